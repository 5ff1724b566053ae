import { createRandom, type Match } from 'tilewright/engine';
import { Metronome, Probe, type Playhead, type Recording } from '#engine';
import { faultOf, type Faults } from '../session/faults.js';
import { Listeners } from '../session/listeners.js';
import { LocalBots, type Players } from '../session/local-bots.js';
import { runTick } from '../session/run-tick.js';
import { Chronicle } from './chronicle.js';

/** In turns, at speed 1. */
const COMMANDS_PER_SECOND = 2;

interface InspectionOptions {
  readonly recording: Recording;
  readonly faults: Faults;
  /** In real time the player's; in turns, that of the person who last had the screen. */
  readonly seat: number | undefined;
  readonly bots: Players | undefined;
  readonly worker: (() => Worker) | undefined;
}

interface Head {
  readonly match: Match;
  readonly bots: LocalBots | undefined;
  close(): void;
}

/** A match under the inspector: it runs on the page, and any moment of its past can be shown in place of its present. */
export class Inspection {
  /** Of the match at the moment that is shown. */
  probe: Probe;
  isPlaying = false;
  /** Rises whenever what is shown changes. */
  revision = 0;
  /** Whether the match has been played on. */
  hasChanged = false;
  /** Why the last moment that was asked for cannot be shown. */
  problem: string | undefined;
  /** Playing waits while it holds. */
  isBusy: () => boolean = () => false;
  readonly chronicle: Chronicle;
  /** Told when `probe` is replaced. */
  readonly jumps = new Listeners<[]>();
  /** Told of all else but single steps, which the probe tells of. */
  readonly news = new Listeners<[]>();
  private head: Head;
  /** Undefined in the present. */
  private playhead: Playhead | undefined;
  private mayBotMove = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly metronome: Metronome;
  private readonly random = createRandom(Math.random());

  constructor(
    match: Match,
    readonly options: InspectionOptions,
  ) {
    this.metronome = new Metronome(match.game.turns.realTime?.ticksPerSecond ?? COMMANDS_PER_SECOND);
    this.chronicle = new Chronicle(options.recording, () => this.news.notify());
    this.head = this.takeOver(match);
    this.probe = new Probe(match);
  }

  /** The match in the present. */
  get match(): Match {
    return this.head.match;
  }

  get bots(): LocalBots | undefined {
    return this.head.bots;
  }

  get moment(): number {
    return this.playhead?.moment ?? this.options.recording.last;
  }

  get isInPast(): boolean {
    return this.playhead !== undefined;
  }

  get speed(): number {
    return this.metronome.speed;
  }

  /** The seats that a person plays. */
  get people(): number[] {
    return this.bots?.people ?? [this.options.seat ?? 0];
  }

  /** False where only a person can make the next move. */
  get canStep(): boolean {
    const { match, bots, people } = this;
    return this.isInPast || (!match.outcome && (!bots || match.activeSeats.some((seat) => !people.includes(seat))));
  }

  setPace({ paused = !this.isPlaying, speed = this.speed }: { paused?: boolean; speed?: number }): void {
    this.metronome.speed = speed;
    this.isPlaying = !paused;
    this.mayBotMove = false;
    if (paused) this.metronome.pause();
    else this.metronome.resume(performance.now());
    this.schedule();
    this.news.notify();
  }

  /** Pauses, and shows a moment. Nothing of the match is lost by it. */
  seek(wanted: number): void {
    const { first, last } = this.options.recording;
    const moment = Math.max(first, Math.min(last, Math.floor(wanted)));
    this.setPace({ paused: true });
    if (moment !== this.moment && !Number.isNaN(moment)) this.goTo(moment);
  }

  /** Pauses, and goes on by one moment: in the present by a tick, or by one command of a bot. */
  step(): void {
    this.setPace({ paused: true });
    this.advance();
    this.news.notify();
  }

  /** Makes the moment that is shown the present, and drops all that came after it. */
  playOnFromHere(): void {
    const { playhead, moment, options } = this;
    if (!playhead) return;
    this.setPace({ paused: true });
    this.head.close();
    for (const past of [options.recording, options.faults, this.chronicle]) past.cutAfter(moment);
    this.head = this.takeOver(playhead.match);
    this.hasChanged = true;
    this.show(undefined);
  }

  readonly fail = (error: unknown): void => {
    this.options.faults.add(faultOf(error, this.options.recording.last));
    this.news.notify();
  };

  close(): void {
    clearTimeout(this.timer);
    this.head.close();
    this.chronicle.close();
    this.jumps.clear();
    this.news.clear();
  }

  private takeOver(match: Match): Head {
    const { recording, bots: players, worker } = this.options;
    const { realTime } = match.game.turns;
    const stopRecording = recording.follow(match);
    const stopWatching = new Probe(match).watchSteps((step) => {
      if (realTime) recording.reach(match.tick, () => match.save());
      this.chronicle.add(recording.last, step);
      this.revision++;
      this.hasChanged = true;
      this.mayBotMove = false;
    });
    const bots = realTime ? undefined : new LocalBots(match, { bots: players, worker, onFailure: this.fail });
    if (bots) bots.isHeld = () => !this.mayBotMove;
    return { match, bots, close: () => (stopRecording(), stopWatching(), bots?.close()) };
  }

  private advance(): void {
    const { match, bots, options } = this;
    if (this.playhead) this.goTo(this.moment + 1);
    else if (bots) this.mayBotMove = true;
    else runTick(match, options.seat ?? 0, this.random).forEach(this.fail);
  }

  private goTo(moment: number): void {
    const { playhead } = this;
    const { recording } = this.options;
    const isNext = playhead !== undefined && moment === playhead.moment + 1;
    this.problem = undefined;
    this.revision++;
    try {
      if (isNext) playhead.runTo(moment);
      // Under rules that have changed, the match may end before the recording does.
      if (moment === recording.last || (isNext && playhead.moment < moment)) this.show(undefined);
      else if (!isNext) this.show(recording.playheadAt(moment));
    } catch (error) {
      this.problem = `That moment cannot be shown. ${String(error)}`;
      this.show(undefined);
    }
    // The present must not run away from one who was watching the past.
    if (!this.playhead) this.setPace({ paused: true });
  }

  private show(playhead: Playhead | undefined): void {
    this.playhead = playhead;
    this.probe = new Probe(playhead?.match ?? this.match);
    this.revision++;
    this.jumps.notify();
    this.news.notify();
  }

  private schedule(): void {
    clearTimeout(this.timer);
    if (!this.isPlaying) return;
    this.timer = setTimeout(() => {
      for (const now = performance.now(); this.isPlaying && this.metronome.take(now);)
        if (!this.isBusy()) this.advance();
      if (this.match.outcome && !this.playhead) this.setPace({ paused: true });
      this.schedule();
    }, this.metronome.waitMs(performance.now()));
  }
}
