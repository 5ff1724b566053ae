import {
  applyPatch,
  OBSERVER,
  type CommandJson,
  type GameEvent,
  type Match,
  type Pieces,
  type View,
} from 'tilewright/engine';
import { refusal } from '#engine';
import { thrownBy } from './faults.js';
import { Listeners } from './listeners.js';
import { LocalBots, type BotOptions } from './local-bots.js';
import { CLOSED, type Listener, type SendResult, type Session } from './session.js';

/** Which seats of a `HotSeatSession` are bots', and where they think. */
export interface HotSeatOptions extends BotOptions {
  /** Whose eyes to begin with, unless only other people are to act. Default: the first person's. */
  readonly seat?: number;
}

/** A match in this process, shown to whichever person is to act. While bots move, it stays with the last. */
export class HotSeatSession<D extends Pieces = Pieces> implements Session<D> {
  /** @internal */
  readonly bots: LocalBots;
  /** @internal Where there are secrets: what the person who was last handed the match had missed. */
  missed: readonly GameEvent<D>[] = [];
  private shown: View<D>;
  private isClosed = false;
  /** Undefined where all seats are bots, and the match is shown to an observer. */
  private seat: number | undefined;
  private seq = 0;
  private stopWatching: () => void;
  private readonly unheard = new Map<number, GameEvent<D>[]>();
  private readonly stopNoting: readonly (() => void)[];
  private readonly listeners = new Listeners<Parameters<Listener<D>>>();

  constructor(
    readonly match: Match<D>,
    options: HotSeatOptions = {},
  ) {
    this.bots = new LocalBots(match as unknown as Match, options);
    const { people } = this.bots;
    const waiting = match.activeSeats.filter((seat) => people.includes(seat));
    const candidates = waiting.length > 0 ? waiting : people;
    this.seat = candidates.find((seat) => seat === options.seat) ?? candidates.at(0);
    this.shown = match.view(this.seat ?? OBSERVER);
    // First, so that the command that hands the match on is noted by then.
    this.stopNoting = match.game.schema.hasSecrets ? people.map((seat) => this.noteUnheard(seat)) : [];
    this.stopWatching = this.watch();
  }

  get view(): View<D> {
    return this.shown;
  }

  get canAct(): boolean {
    return this.seat !== undefined && !this.isClosed;
  }

  legalCommands(): CommandJson[] {
    return this.seat === undefined || this.isClosed ? [] : [...this.match.legalCommands(this.seat)];
  }

  send(command: CommandJson): Promise<SendResult> {
    if (this.seat === undefined) return Promise.resolve(refusal('spectator', 'Bots play all seats of this match.'));
    if (this.isClosed) return Promise.resolve(refusal('unavailable', CLOSED));
    const result = this.match.submit(this.seat, command);
    for (const error of thrownBy(result)) this.bots.onFailure(error);
    return Promise.resolve(result.ok ? { ok: true, seq: ++this.seq } : result);
  }

  subscribe(listener: Listener<D>): () => void {
    return this.listeners.add(listener);
  }

  close(): void {
    this.isClosed = true;
    this.bots.close();
    for (const stop of [this.stopWatching, ...this.stopNoting]) stop();
    this.listeners.clear();
  }

  private noteUnheard(seat: number): () => void {
    const unheard: GameEvent<D>[] = [];
    this.unheard.set(seat, unheard);
    return this.match.watch(seat, ({ events }) => void (seat !== this.seat && unheard.push(...events)));
  }

  private watch(): () => void {
    return this.match.watch(this.seat ?? OBSERVER, (change) => {
      const view = (this.shown = applyPatch(this.view, change.patch));
      const waiting = view.turn.active.filter((seat) => this.bots.players[seat] === null);
      const passesOn = waiting.length > 0 && !waiting.some((seat) => seat === this.seat);
      if (passesOn) {
        this.stopWatching();
        this.seat = waiting[0];
        this.missed = this.unheard.get(this.seat)?.splice(0) ?? [];
        this.shown = this.match.view(this.seat);
        this.stopWatching = this.watch();
      }
      const handedOver = this.view;
      this.listeners.notify(view, change);
      if (passesOn) this.listeners.notify(handedOver, { patch: null, events: [] });
    });
  }
}
