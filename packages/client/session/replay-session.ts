import { applyPatch, type GameEvent, type View, type ViewReplay } from 'tilewright/engine';
import { Playback } from './playback.js';
import type { Update } from './session.js';

/** A recorded match in turns, at any of its commands. */
export class ReplaySession extends Playback {
  readonly start = 0;
  /** Views share what did not change, so keeping all of them is cheap and makes any seek one step. */
  private readonly frames: { readonly view: View; readonly update: Update }[] = [];

  constructor(replay: ViewReplay) {
    super();
    if ('hash' in replay) {
      throw new TypeError(
        'This is a whole replay, with every secret. Give ReplaySession what viewReplay(game, replay, eyes) makes of it; one in real time needs TickReplaySession.',
      );
    }
    for (const { start, steps } of replay.parts) {
      // A later part starts from the same moment that the one before ends on, in the game's newer shape.
      const events = this.frames.pop()?.update.events ?? [];
      let view = start;
      this.frames.push({ view, update: { patch: null, events } });
      for (const update of steps) this.frames.push({ view: (view = applyPatch(view, update.patch)), update });
    }
  }

  get end(): number {
    return this.frames.length - 1;
  }

  get view(): View {
    return this.frames[this.position].view;
  }

  /** @internal The events of the last commands up to a position. */
  eventsUpTo(position: number, commands: number): GameEvent[] {
    return this.frames.slice(Math.max(0, position - commands + 1), position + 1).flatMap(({ update }) => update.events);
  }

  /** @internal */
  protected moveTo(target: number): Update | undefined {
    return target === this.position + 1 ? this.frames[target].update : undefined;
  }
}
