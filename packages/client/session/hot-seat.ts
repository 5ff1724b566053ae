import { applyPatch, refusal, type CommandJson, type Match, type Pieces, type View } from 'tilewright/engine';
import { Listeners } from './listeners.js';
import type { Listener, SendResult, Session } from './session.js';

/** A match in this process, shown to whichever seat is to act. */
export class HotSeatSession<D extends Pieces = Pieces> implements Session<D> {
  view: View<D>;
  canAct = true;
  private seat: number;
  private seq = 0;
  private stopWatching: () => void;
  private readonly listeners = new Listeners<Parameters<Listener<D>>>();

  constructor(readonly match: Match<D>) {
    this.seat = match.activeSeats[0] ?? 0;
    this.view = match.view(this.seat);
    this.stopWatching = this.watch();
  }

  legalCommands(): CommandJson[] {
    return [...this.match.legalCommands(this.seat)];
  }

  send(command: CommandJson): Promise<SendResult> {
    if (!this.canAct) return Promise.resolve(refusal('unavailable', 'This session is closed.'));
    const result = this.match.submit(this.seat, command);
    return Promise.resolve(result.ok ? { ok: true, seq: ++this.seq } : result);
  }

  subscribe(listener: Listener<D>): () => void {
    return this.listeners.add(listener);
  }

  close(): void {
    this.canAct = false;
    this.stopWatching();
    this.listeners.clear();
  }

  private watch(): () => void {
    return this.match.watch(this.seat, (change) => {
      const view = (this.view = applyPatch(this.view, change.patch));
      const { active } = view.turn;
      const passesOn = active.length > 0 && !active.includes(this.seat);
      if (passesOn) {
        this.stopWatching();
        this.seat = active[0];
        this.view = this.match.view(this.seat);
        this.stopWatching = this.watch();
      }
      const handedOver = this.view;
      this.listeners.notify(view, change);
      if (passesOn) this.listeners.notify(handedOver, { patch: null, events: [] });
    });
  }
}
