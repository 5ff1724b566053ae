import { MAX_KEYFRAME_GAP } from '../limits.js';
import type { Match } from '../match/match.js';
import type { Save } from '../match/save-format.js';
import type { Step } from '../match/view.js';
import type { Game } from '../rules/game.js';
import { REPLAY_FORMAT, type Keyframe, type Replay, type TickReplay, type TimedCommand } from './format.js';
import { Playhead } from './playhead.js';
import { hashOfSave, tickOf } from './rerun.js';
import type { Pieces } from '../rules/pieces.js';

/** With more, a recording lets go of its oldest part. */
export const MAX_RECORDED_COMMANDS = 20_000;
/** Keyframes are this many moments apart, until there are too many. */
const KEYFRAME_GAP = 200;
/** All keyframes together hold about this many tiles, within the two counts. */
const [TILES_KEPT, FEWEST_KEYFRAMES, MOST_KEYFRAMES] = [1_000_000, 4, 40];
/** A long seek leaves a keyframe this far before its end, so that stepping back from there is quick. */
const BOOKMARK_LEAD = 40;

/** The past of a match, in bounded memory. A _moment_ of it is a count of commands, or in real time a tick with its commands. */
export class Recording {
  private bookmark: Keyframe | undefined;

  private constructor(
    readonly game: Game,
    private keyframes: Keyframe[],
    /** From the first keyframe on: steps in turns, and timed commands in real time. */
    private commands: (Step | TimedCommand)[],
    /** The latest moment. */
    public last: number,
  ) {}

  /** One that starts with the match as it stands. */
  static of<D extends Pieces>(match: Match<D>): Recording {
    return new Recording(match.game, [{ seq: 0, save: match.save() }], [], match.tick);
  }

  /** Goes on with what `toReplay` gave. */
  static from(game: Game, replay: Replay | TickReplay): Recording {
    if ('keyframes' in replay) {
      const { keyframes, commands } = replay;
      return new Recording(game, [...keyframes], [...commands], tickOf(keyframes[keyframes.length - 1]));
    }
    const { start, steps } = replay.parts[replay.parts.length - 1];
    return new Recording(game, [{ seq: 0, save: start }], [...steps], steps.length);
  }

  /** The earliest moment. */
  get first(): number {
    return this.momentOf(this.keyframes[0]);
  }

  /** How many commands the match has had since the recording began. */
  get seq(): number {
    return this.keyframes[0].seq + this.commands.length;
  }

  /** The moment of each command, in order. */
  commandMoments(): number[] {
    return this.commands.map((command, place) => ('tick' in command ? command.tick : this.first + place + 1));
  }

  /** Records the match's commands until the function that it gives is called. After a tick, call `reach`. */
  follow<D extends Pieces>(match: Match<D>): () => void {
    return match.record((step) => {
      const { seat, command } = step;
      this.add(this.game.turns.realTime ? { tick: match.tick, seat, command } : (step as unknown as Step));
      this.reach(this.game.turns.realTime ? match.tick : this.seq, () => match.save());
    });
  }

  add(command: Step | TimedCommand): void {
    this.commands.push(command);
  }

  /** Notes that the match has come so far. It asks for the save when a keyframe is due. */
  reach(moment: number, save: () => Save): void {
    const { keyframes } = this;
    this.last = moment;
    if (moment - this.momentOf(keyframes[keyframes.length - 1]) < KEYFRAME_GAP) return;
    keyframes.push({ seq: this.seq, save: save() });
    const { width, height } = keyframes[0].save.map;
    const most = Math.max(FEWEST_KEYFRAMES, Math.min(MOST_KEYFRAMES, TILES_KEPT / (width * height)));
    if (keyframes.length > most) this.thin();
    while (this.commands.length > MAX_RECORDED_COMMANDS) this.dropOldest();
  }

  /** A match of its own at that moment, which can be played on through the recording. */
  playheadAt(moment: number): Playhead {
    const [from = this.keyframes[0]] = [...this.keyframes, ...(this.bookmark ? [this.bookmark] : [])]
      .filter((keyframe) => this.momentOf(keyframe) <= moment)
      .sort((a, b) => this.momentOf(b) - this.momentOf(a));
    const playhead = this.playheadFrom(from);
    if (moment - playhead.moment > 2 * BOOKMARK_LEAD) {
      playhead.runTo(moment - BOOKMARK_LEAD);
      this.bookmark = { seq: playhead.seq, save: playhead.match.save() };
    }
    playhead.runTo(moment);
    return playhead;
  }

  /** The stretches between keyframes, the oldest first, each with where it ends. */
  stretches(): { open(): Playhead; moment: number; seq: number }[] {
    const frozen = this.copy();
    return this.keyframes.map((keyframe, place) => {
      const next = this.keyframes.at(place + 1);
      const end = next ? { moment: this.momentOf(next), seq: next.seq } : { moment: this.last, seq: this.seq };
      return { open: () => frozen.playheadFrom(keyframe), ...end };
    });
  }

  /** Forgets all that came after a moment. */
  cutAfter(moment: number): void {
    this.commands = this.commands.slice(0, this.commandMoments().filter((each) => each <= moment).length);
    this.keyframes = this.keyframes.filter((keyframe, place) => place === 0 || this.momentOf(keyframe) <= moment);
    this.bookmark = undefined;
    this.last = moment;
  }

  copy(): Recording {
    return new Recording(this.game, [...this.keyframes], [...this.commands], this.last);
  }

  /** `end` is the match at the last moment. */
  toReplay(end: Save, names: readonly string[] = []): Replay | TickReplay {
    const head = { replay: REPLAY_FORMAT, game: this.game.name, names, hash: hashOfSave(end) };
    const [start] = this.keyframes;
    const commands = [...this.commands];
    if (!this.game.turns.realTime) return { ...head, parts: [{ start: start.save, steps: commands as Step[] }] };
    const earlier = this.keyframes.filter((keyframe) => keyframe === start || tickOf(keyframe) < this.last);
    const keyframes = [...earlier, { seq: this.seq, save: end }].map(({ seq, save }) => ({
      seq: seq - start.seq,
      save,
    }));
    return { ...head, keyframes, commands: commands as TimedCommand[] };
  }

  private momentOf(keyframe: Keyframe): number {
    return this.game.turns.realTime ? tickOf(keyframe) : keyframe.seq;
  }

  private playheadFrom(keyframe: Keyframe): Playhead {
    return new Playhead(this.game, keyframe, this.commands, this.keyframes[0].seq);
  }

  /** Drops the keyframe that leaves the smallest gap. */
  private thin(): void {
    const moments = this.keyframes.map((keyframe) => this.momentOf(keyframe));
    const gaps = moments.slice(2).map((moment, place) => moment - moments[place]);
    const least = Math.min(...gaps);
    if (least > MAX_KEYFRAME_GAP) this.dropOldest();
    else this.keyframes.splice(gaps.indexOf(least) + 1, 1);
  }

  private dropOldest(): void {
    const [oldest] = this.keyframes.splice(0, 1);
    // A new list, since a playhead may still be reading the old one.
    this.commands = this.commands.slice(this.keyframes[0].seq - oldest.seq);
    this.bookmark = undefined;
  }
}
