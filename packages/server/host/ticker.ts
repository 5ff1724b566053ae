import { botCommands, type Game, type PaceRequest } from 'tilewright/engine';
import { Metronome, refusal } from '#engine';
import { serverRandom } from '../random.js';
import { FencedOut } from '../store/fence.js';
import type { PaceRecord } from '../store/records.js';
import type { Context } from './context.js';
import type { Verdict } from './desk.js';
import type { Run, StoredMatch } from './stored-match.js';
import { TickMatch } from './tick-match.js';

const SECONDS_PER_KEYFRAME = 30;
/** Bots that nobody watches play for this long at most, or a game that they cannot finish would run for ever. */
const UNWATCHED_SECONDS = 3600;
const RETRY_MS = 500;
/** A rule that fails on every tick is logged once in so many. */
const TICKS_PER_LOG = 200;

/** Runs the ticks and the bots of a match in real time, each tick as a task of the match's queue. */
export class Ticker {
  private readonly metronome: Metronome;
  private readonly ticksPerSecond: number;
  private timer: NodeJS.Timeout | undefined;
  private isQueued = false;
  private notBefore = 0;
  /** The match as it was opened, and how far the database knows it to have come. */
  private followed: TickMatch | undefined;
  private storedTick = 0;
  private loggedAt = -Infinity;

  constructor(
    private readonly context: Context,
    private readonly stored: StoredMatch,
    game: Game,
    private readonly run: Run,
  ) {
    this.ticksPerSecond = game.turns.realTime?.ticksPerSecond ?? 1;
    this.metronome = new Metronome(this.ticksPerSecond);
  }

  /** Call it whenever anything about the match may have changed. */
  schedule(): void {
    const { metronome, stored } = this;
    if (this.isQueued) return;
    clearTimeout(this.timer);
    if (stored.isRetired) return;
    const isDue = this.isWanted();
    const now = performance.now();
    metronome.speed = stored.record.pace?.speed ?? 1;
    if (isDue) metronome.resume(now);
    else metronome.pause();
    const wait = Math.max(this.changedPace() ? 0 : metronome.waitMs(now), this.notBefore - now);
    if (wait < Infinity && !this.context.draining) this.timer = setTimeout(() => this.wake(), wait).unref();
  }

  /** Any player who is still in may pause and resume. Only one who plays against bots alone sets the speed. */
  async setPace(seat: number, { paused, speed }: PaceRequest): Promise<Verdict> {
    const { stored } = this;
    await stored.refresh();
    const { pace, status, active } = stored.record;
    if (!pace || status !== 'running')
      return refusal(status === 'finished' ? 'finished' : 'notStarted', 'The match is not running.');
    if (!active.includes(seat) && stored.humans.length > 0) return refusal('notYourTurn', 'You are out of the match.');
    if (speed !== undefined && speed !== pace.speed && stored.humans.length > 1) {
      return refusal('illegal', 'The speed is fixed in a match between people.');
    }
    const pausedBy = paused === undefined ? pace.pausedBy : paused ? seat : null;
    await stored.update({ pace: { ...pace, pausedBy, speed: speed ?? pace.speed } });
    if (paused === false) stored.awaited.clear();
    stored.announce();
    return { ok: true };
  }

  /** Whether ticks would have to run again to open the match, which the rules of a later release may do differently. */
  get needsKeyframe(): boolean {
    const { live, record } = this.stored;
    return live instanceof TickMatch && record.status === 'running' && !live.isKeyframed;
  }

  /** Before the match leaves memory, so that it goes on from this very tick. */
  async leaveKeyframe(): Promise<void> {
    const { live } = this.stored;
    if (live instanceof TickMatch && this.needsKeyframe) await this.stored.keyframe(live);
  }

  async stop(): Promise<void> {
    clearTimeout(this.timer);
    await this.leaveKeyframe();
  }

  private isWanted(): boolean {
    const { isRunning, humans, audience, live } = this.stored;
    const isForsaken =
      humans.length === 0 && audience.size === 0 && (live?.match.tick ?? 0) >= UNWATCHED_SECONDS * this.ticksPerSecond;
    return isRunning && !isForsaken;
  }

  /** Who is there is stored, so that after a restart the match knows whom to wait for. */
  private changedPace(): PaceRecord | undefined {
    const { record, audience, humans, awaited } = this.stored;
    const { pace, status } = record;
    const present = humans.filter((seat) => audience.isConnected(seat) || awaited.has(seat));
    return pace && status === 'running' && present.join() !== pace.present.join() ? { ...pace, present } : undefined;
  }

  private wake(): void {
    this.isQueued = true;
    this.run(() => this.advance())
      .catch((error: unknown) => {
        if (!this.context.draining && !this.stored.isRetired)
          this.context.log.error({ matchId: this.stored.record.id, err: error }, 'a tick could not run');
        this.notBefore = performance.now() + RETRY_MS;
      })
      .finally(() => {
        this.isQueued = false;
        this.schedule();
      })
      .catch(() => undefined);
  }

  private async advance(): Promise<void> {
    const { stored, metronome } = this;
    await stored.refresh();
    const pace = this.changedPace();
    if (pace) await stored.update({ pace });
    const live = this.isWanted() && (stored.live ?? (await stored.open()));
    if (!(live instanceof TickMatch) || !metronome.take(performance.now())) return;
    const { match } = live;
    if (live !== this.followed) [this.followed, this.storedTick] = [live, match.tick];
    // It stands still rather than show more than a second that a crash would take back.
    if (match.tick - this.storedTick >= this.ticksPerSecond * Math.max(1, metronome.speed)) return this.noteTick(live);

    const startedAt = performance.now();
    const { failures } = match.step();
    this.context.metrics.tickSeconds.observe((performance.now() - startedAt) / 1000);
    if (failures) this.logFailure(live, failures[0]);
    await stored.tellTick(live);
    // However heavy one match is, it leaves half of the thread to the others.
    this.notBefore = 2 * performance.now() - startedAt;
    if (match.outcome) return;
    this.noteTick(live);
    await this.playBots(live);
    if (stored.live !== live) return;
    if (match.tick - live.keyframeTick >= SECONDS_PER_KEYFRAME * this.ticksPerSecond) await stored.keyframe(live);
    if (!this.isWanted() && stored.record.dueAt !== null) await stored.update({ dueAt: null });
  }

  private noteTick(live: TickMatch): void {
    const { tick } = live.match;
    this.context.store.keyframes.noteTick(this.stored.record, tick).then(
      () => live === this.followed && (this.storedTick = Math.max(this.storedTick, tick)),
      // The next task then asks the database whose the match is.
      (error: unknown) => error instanceof FencedOut && live === this.stored.live && this.stored.forget(),
    );
  }

  private async playBots(live: TickMatch): Promise<void> {
    const { stored } = this;
    for (const [seat, { kind }] of stored.record.seats.entries()) {
      for (const command of kind === 'bot' ? this.think(live, seat) : []) {
        const result = live.match.submit(seat, command);
        if (result.ok) await stored.commit(live, null);
        else if (result.code === 'ruleFailed') this.logFailure(live, result.cause);
      }
    }
  }

  private think(live: TickMatch, seat: number): ReturnType<typeof botCommands> {
    try {
      return botCommands(live.match, seat, serverRandom);
    } catch (error) {
      this.logFailure(live, error);
      return [];
    }
  }

  private logFailure({ match: { tick } }: TickMatch, err: unknown): void {
    if (tick - this.loggedAt < TICKS_PER_LOG) return;
    this.loggedAt = tick;
    this.context.log.error({ matchId: this.stored.record.id, tick, err }, 'a rule failed in a tick');
  }
}
