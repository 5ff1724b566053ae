import type { Match } from '../match/match.js';
import type { Step } from '../match/view.js';
import type { Game } from '../rules/game.js';
import type { Keyframe, TimedCommand } from './format.js';
import { Rerun } from './rerun.js';

/** A recorded match at one of its moments. It goes forward by patches in turns, and by the rules in real time. */
export class Playhead {
  readonly match: Match;
  private readonly rerun: Rerun;

  /** `commands` are those from `firstSeq` on. */
  constructor(
    game: Game,
    keyframe: Keyframe,
    private readonly commands: readonly (Step | TimedCommand)[],
    private readonly firstSeq: number,
  ) {
    this.rerun = new Rerun(game, keyframe, commands as readonly TimedCommand[], firstSeq);
    this.match = this.rerun.match;
  }

  get seq(): number {
    return this.rerun.seq;
  }

  get moment(): number {
    return this.match.game.turns.realTime ? this.match.tick : this.seq;
  }

  /** In real time, `seq` can stop it among the commands of that tick. */
  runTo(moment: number, seq = Infinity): void {
    const { match, rerun } = this;
    if (match.game.turns.realTime) rerun.runTo(moment, seq);
    else while (rerun.seq < moment) match.redo(this.commands[rerun.seq++ - this.firstSeq] as Step);
  }
}
