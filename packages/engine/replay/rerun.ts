import { hashJson } from '../match/hash.js';
import { loadMatch } from '../match/load-match.js';
import type { Match } from '../match/match.js';
import type { Save } from '../match/save-format.js';
import type { Game } from '../rules/game.js';
import type { Refusal } from '../rules/refusal.js';
import type { Keyframe, TimedCommand } from './format.js';

/** The hash that the saved match had. */
export function hashOfSave({
  game,
  map,
  settings,
  terrain,
  layers,
  actors,
  seats,
  state,
  turn,
  outcome,
  engine,
}: Save): string {
  return hashJson({ game, map, settings, terrain, layers, actors, seats, state, turn, outcome, engine });
}

/** The tick at which a keyframe was taken. */
export const tickOf = ({ save }: Keyframe): number => save.turn.tick ?? 0;

/** A match in real time, played again from a keyframe by its commands. */
export class Rerun {
  readonly match: Match;
  /** How many of the match's commands have been given. */
  seq: number;

  /** `commands` are all of the match's, or those from the keyframe's seq on if `firstSeq` says so. */
  constructor(
    game: Game,
    { seq, save }: Keyframe,
    private readonly commands: readonly TimedCommand[],
    private readonly firstSeq = 0,
  ) {
    this.match = loadMatch(game, save);
    this.seq = seq;
  }

  /**
   * Goes on to a tick, and gives the commands of that tick too, up to a seq. Returns the first refusal, which only other
   * rules or a damaged record can cause; the command is passed over.
   */
  runTo(tick: number, seq = Infinity): (Refusal & { readonly seq: number }) | undefined {
    const { match } = this;
    let refused;
    for (;;) {
      const next = this.seq < seq ? this.commands.at(this.seq - this.firstSeq) : undefined;
      if (next && next.tick <= match.tick) {
        const result = match.submit(next.seat, next.command);
        this.seq++;
        if (!result.ok) refused ??= { ...result, seq: this.seq };
      } else if (match.tick < tick && !match.outcome) match.step();
      else return refused;
    }
  }
}
