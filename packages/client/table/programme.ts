import { storyOf, type EngineEvent, type Game, type Showing, type View } from 'tilewright/engine';
import type { Bookend } from '../scene/stagecraft.js';
import type { Session } from '../session/session.js';

/** A match that is further on than this, or than its first round, has no opening for whoever comes to it. */
const YOUNG_TICKS = 100;
/** More that come while so many wait are left out, so that a map cannot keep a player from the board. */
const MOST_WAITING = 4;
const RETRY_MS = 1000;

/** A cutscene with the view that it plays on. */
export interface Booking extends Showing {
  readonly view: View;
  readonly bookend: Bookend | undefined;
}

/** The cutscenes that a player is yet to see. A match in real time waits for them, unless that would hold up a rival. */
export class Programme {
  isOn = false;
  hasShownEnding = false;
  private readonly waiting: Booking[] = [];
  private awaitsStart = false;
  private owesResume = false;
  private pausing: Promise<unknown> | undefined;

  constructor(
    private readonly session: Session,
    private readonly game: Game,
    private readonly onChange: () => void,
  ) {}

  get current(): Booking | undefined {
    return this.waiting.at(0);
  }

  /** Books the map's opening, for when the match has started. */
  open(): void {
    this.awaitsStart = true;
    this.hear(this.session.view, []);
  }

  hear(view: View, events: readonly EngineEvent[]): void {
    const { round, tick = 0 } = view.turn;
    if (this.awaitsStart && this.session.canAct) {
      this.awaitsStart = false;
      const isYoung = !view.outcome && round <= 1 && tick < YOUNG_TICKS;
      for (const showing of isYoung ? storyOf(view).openingCutscenes : [])
        this.book({ ...showing, view, bookend: 'opening' });
    }
    for (const event of events)
      if (event.type === 'cutscene') this.book({ ...event, view, bookend: view.outcome ? 'ending' : undefined });
  }

  /** Lets a paused match go on, once no cutscene is left. */
  resumeAfter(): void {
    this.owesResume = this.current !== undefined;
    if (!this.owesResume) void this.resume();
  }

  finish(booking: Booking): void {
    if (booking !== this.current) return;
    this.waiting.shift();
    this.hasShownEnding ||= booking.bookend === 'ending';
    if (this.owesResume) this.resumeAfter();
    this.onChange();
  }

  skipAll(): void {
    for (const booking of [...this.waiting]) this.finish(booking);
  }

  private async resume(): Promise<void> {
    const { session } = this;
    if (session.pace?.speedFixed) {
      // A pause that is a friend's by now is theirs to end. Whose it is shows once ours is answered.
      await this.pausing;
      if (session.pace.pausedBy !== session.view.seat) return;
    }
    const result = await session.setPace?.({ paused: false });
    // A server counts changes of pace, and several short cutscenes can use them up.
    if (result && !result.ok && result.code === 'rateLimited') setTimeout(() => this.resumeAfter(), RETRY_MS);
  }

  private book(booking: Booking): void {
    const { session, waiting } = this;
    if (!this.isOn || waiting.length >= MOST_WAITING) return;
    waiting.push(booking);
    const { pace } = session;
    const mayPause = pace?.pausedBy === null && session.canAct && (!pace.speedFixed || this.game.seats.together);
    if (mayPause && !this.owesResume && !booking.view.outcome) {
      this.owesResume = true;
      this.pausing = session.setPace?.({ paused: true });
    }
    this.onChange();
  }
}
