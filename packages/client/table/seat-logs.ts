import type { GameEvent, View } from 'tilewright/engine';
import type { Look } from '../scene/look.js';
import type { Update } from '../session/session.js';
import { extendLog, logOfPast, type LogLine } from './log.js';

/** The logs of people who share a screen and have secrets from each other, while another has it. */
export class SeatLogs {
  private readonly kept = new Map<View['seat'], { readonly view: View; readonly log: readonly LogLine[] }>();

  /** `missed` gives what the seat that has just been handed the match was not told of. */
  constructor(
    private readonly look: Look,
    private readonly missed: () => readonly GameEvent[],
  ) {}

  of({ seat }: View): readonly LogLine[] | undefined {
    return this.kept.get(seat)?.log;
  }

  keep(view: View, log: readonly LogLine[]): void {
    this.kept.set(view.seat, { view, log });
  }

  follow(view: View, update: Update): void {
    const events = update.patch ? update.events : this.missed();
    const last = this.kept.get(view.seat);
    this.keep(
      view,
      last ? extendLog(last.log, this.look, last.view, view, events) : logOfPast(this.look, view, events),
    );
  }
}
