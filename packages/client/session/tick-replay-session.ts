import { applyPatch, type Change, type Eyes, type Game, type TickReplay, type View } from 'tilewright/engine';
import { hashOfSave, Rerun, tickOf } from '#engine';
import { Playback } from './playback.js';
import type { Update } from './session.js';

/** A seek of no more ticks than this is played, with its events; a longer one is a jump. */
const LONGEST_PLAYED = 16;

/** A recorded match in real time, at any of its ticks. A seek runs the rules from the last keyframe before it. */
export class TickReplaySession extends Playback {
  /** The first tick, which is 0 unless the recording began later. */
  readonly start: number;
  /** The last tick. Under other rules the match may end early, and then the view's tick stays behind `position`. */
  readonly end: number;
  private shown: View;
  private rerun: Rerun;
  /** The place of the keyframe that has last been passed. */
  private keyframe = 0;

  constructor(
    private readonly game: Game,
    private readonly replay: TickReplay,
    private readonly eyes: Eyes,
  ) {
    super();
    this.start = tickOf(replay.keyframes[0]);
    this.end = tickOf(replay.keyframes[replay.keyframes.length - 1]);
    this.rerun = new Rerun(game, replay.keyframes[0], replay.commands);
    this.shown = this.rerun.match.view(eyes);
  }

  get view(): View {
    return this.shown;
  }

  /** @internal */
  protected moveTo(target: number): Update | undefined {
    const { keyframes, commands } = this.replay;
    const place = Math.max(
      0,
      keyframes.findLastIndex((keyframe) => tickOf(keyframe) <= target),
    );
    const isAhead = target > this.position;
    const changes = isAhead && target - this.position <= LONGEST_PLAYED ? this.play(target, place) : undefined;
    if (changes) {
      const patch = changes.flatMap((change) => change.patch);
      this.shown = applyPatch(this.shown, patch);
      return { patch, events: changes.flatMap(({ events }) => events) };
    }
    if (!isAhead || place !== this.keyframe) this.rerun = new Rerun(this.game, keyframes[place], commands);
    this.keyframe = place;
    this.rerun.runTo(target);
    this.shown = this.rerun.match.view(this.eyes);
    return undefined;
  }

  /** Undefined when it passes a keyframe and disagrees with it, as under rules that have changed. */
  private play(target: number, place: number): Change[] | undefined {
    const { rerun } = this;
    const keyframe = this.replay.keyframes[place];
    const changes: Change[] = [];
    const stop = rerun.match.watch(this.eyes, (change) => changes.push(change));
    if (place !== this.keyframe) {
      rerun.runTo(tickOf(keyframe), keyframe.seq);
      if (rerun.match.hash() !== hashOfSave(keyframe.save)) return void stop();
      this.keyframe = place;
    }
    rerun.runTo(target);
    stop();
    return changes;
  }
}
