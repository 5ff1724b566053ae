import { copyJson } from '../json.js';
import { createMatch, type MatchOptions } from '../match/create-match.js';
import { loadMatch } from '../match/load-match.js';
import type { Match } from '../match/match.js';
import { createRandom, type Random } from '../match/random.js';
import type { Save } from '../match/save-format.js';
import { messageOf } from '../message-of.js';
import type { Game } from '../rules/game.js';
import type { Pieces } from '../rules/pieces.js';
import { demandSame } from './difference.js';
import { findCopiedSecret, findNamedActor, shownBy } from './leaks.js';

/** In real time, so many ticks pass between two commands. */
const TICKS_PER_STEP = 10;

/** How much `checkGame` plays, and what the game shows on purpose. */
export interface CheckOptions extends Pick<MatchOptions, 'map' | 'seats'> {
  /** Default 5. */
  readonly matches?: number;
  /** The most in each match. Default 60. */
  readonly commands?: number;
  /** The first match's. Default 1. */
  readonly seed?: number;
  /** Names of secret fields, and types of events, by which the game shows a secret on purpose. */
  readonly reveals?: readonly string[];
}

/** How much was checked. */
export interface CheckReport {
  commands: number;
  undone: number;
  finished: number;
}

interface Step {
  readonly name: string;
  take(match: Match): boolean;
  /** The seat that could undo it. */
  readonly seat?: number;
}

function demandSound(result: { failures?: readonly unknown[]; cause?: unknown; ok?: boolean }): boolean {
  if (result.failures ?? result.cause) throw result.failures?.[0] ?? result.cause;
  return result.ok !== false;
}

function nextSteps(match: Match, random: Random): Step[] {
  const { realTime } = match.game.turns;
  const seat = random.pick(match.activeSeats);
  const command = match.sampleCommand(seat, random);
  if (!command && !realTime)
    throw new Error(`Seat ${seat} is to act, but has no legal command, so the match is stuck.`);
  const ticks = {
    name: `${TICKS_PER_STEP} ticks`,
    take: (on: Match) => Array.from({ length: TICKS_PER_STEP }, () => demandSound(on.step())).every(Boolean),
  };
  const given = {
    name: `${JSON.stringify(command)} by seat ${seat}`,
    take: (on: Match) => demandSound(on.submit(seat, command)),
    seat,
  };
  return [...(command ? [given] : []), ...(realTime ? [ticks] : [])];
}

/** Two undo histories can differ in writes that change nothing. */
const stateOf = ({ undo: _undo, ...state }: Save): object => state;

/** Plays one match at random beside a twin, and beside a copy that is loaded afresh for each step. */
class Trial {
  private readonly match: Match;
  private readonly twin: Match;
  private readonly random: Random;

  constructor(
    private readonly options: MatchOptions & Pick<CheckOptions, 'reveals'>,
    private readonly report: CheckReport,
  ) {
    [this.match, this.twin] = [createMatch(options), createMatch(options)];
    this.random = createRandom(`check ${options.seed}`);
    demandSame(this.match.save(), this.twin.save(), 'Not deterministic. Two matches with one seed start differently');
  }

  run(commands: number, note: (step: string) => void): void {
    const { match, random, report } = this;
    for (let count = 0; count < commands && !match.outcome; count++, report.commands++) {
      for (const step of nextSteps(match, random)) {
        note(`at command ${count + 1}, ${step.name}`);
        this.check(step);
      }
    }
    if (match.outcome) report.finished++;
  }

  private check(step: Step): void {
    const { match, twin, random } = this;
    const { game, reveals = [] } = this.options;
    const before = copyJson(match.save()) as unknown as Save;
    const views = before.seats.map((_, seat) => match.view(seat));
    const loaded = loadMatch(game, before);
    demandSame(before, loaded.save(), 'Save and load. The loaded match differs from the saved one');

    const shown = shownBy(match, step.take);
    if (!shown) throw new Error('A command that was listed as legal is refused.');
    const after = match.save();
    const advice = 'Keep all state in the world, and draw only from world.random';
    step.take(twin);
    demandSame(after, twin.save(), `Not deterministic. ${advice}. The same commands gave another match`);
    step.take(loaded);
    demandSame(stateOf(after), stateOf(loaded.save()), `Save and load. ${advice}. A loaded match went on differently`);

    if (step.seat !== undefined && loaded.turn.undoable > 0) {
      loaded.undo(step.seat);
      demandSame(stateOf(before), stateOf(loaded.save()), 'Undo. It did not bring the match back');
      step.take(loaded);
      demandSame(
        stateOf(after),
        stateOf(loaded.save()),
        `Undo. ${advice}. The command went differently the second time`,
      );
      this.report.undone++;
    }

    if (!game.schema.hasSecrets) return;
    const named = shown.map((each, seat) => findNamedActor(after.actors, views[seat], each, reveals)).find(Boolean);
    const disguised = (on: Match): boolean => {
      try {
        return step.take(on);
      } catch {
        // The changed secret may be one that the rules never make.
        return false;
      }
    };
    const leak = named ?? findCopiedSecret(game, before, disguised, shown, { random, reveals });
    if (leak) throw new Error(`Leak. ${leak}. If that is meant, list the field or the event in "reveals".`);
  }
}

/**
 * Plays a game at random, and throws an error that names the first fault: a rule that throws, a stuck match, or a breach
 * of determinism, undo, save and load, or secrecy.
 */
export function checkGame<D extends Pieces>(game: Game<D>, options: CheckOptions = {}): CheckReport {
  const { map, seats, matches = 5, commands = 60, seed: firstSeed = 1, reveals } = options;
  const report = { commands: 0, undone: 0, finished: 0 };
  for (let seed = firstSeed; seed < firstSeed + matches; seed++) {
    let moment = 'at the start';
    try {
      new Trial({ game: game as unknown as Game, map, seats, seed, reveals }, report).run(
        commands,
        (step) => (moment = step),
      );
    } catch (cause) {
      throw new Error(`In the game "${game.name}", with seed ${seed}, ${moment}:\n${messageOf(cause)}`, { cause });
    }
  }
  return report;
}
