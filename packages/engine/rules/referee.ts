import { isObject, own, show, type Json } from '../json.js';
import type { Random } from '../match/random.js';
import type { Tile } from '../playground/index.js';
import { suggest } from '../suggest.js';
import type { Earlier } from './choice.js';
import type { CommandRule } from './command.js';
import type { Game } from './game.js';
import { refusal, type CommandJson, type Refusal } from './refusal.js';
import type { Board } from './world.js';

/** A command whose choices, as far as they are made, have passed. */
interface Accepted {
  readonly ok: true;
  readonly type: string;
  readonly rule: CommandRule;
  readonly chosen: Earlier;
}

type Found = Omit<Accepted, 'chosen'> & { readonly given: Readonly<Record<string, unknown>> };

/** How many times a sampled choice is drawn before, in turns, its options are searched in full. */
const SAMPLE_TRIES = 8;

/** Says what a board's acting seat may do. Every answer comes from the commands' choices, and from that board alone. */
export class Referee {
  private readonly types: readonly (readonly [string, CommandRule])[];

  constructor(
    private readonly game: Game,
    private readonly board: Board,
    /** Generators are resumed at any time, so each step says again whose choices it tests. */
    private readonly actAs: (seat: number) => void,
  ) {
    this.types = [...game.commands];
  }

  /** Whether the seat may give any command now. */
  refuseSeat(seat: number): Refusal | undefined {
    const { outcome, seats, turn } = this.board;
    if (!Number.isInteger(seat) || !seats[seat]) return refusal('malformed', `There is no seat ${show(seat)}.`);
    if (outcome) return refusal('finished', 'The match is over.');
    if (turn.active.includes(seat)) return undefined;
    if (seats[seat].out) return refusal('notYourTurn', 'You are out of the match.');
    return refusal('notYourTurn', this.game.turns.sealed ? 'Your orders are sealed.' : 'It is not your turn.');
  }

  /** Tests a command. With `partial`, its later choices may be left out. */
  judge(seat: number, command: unknown, partial = false): Accepted | Refusal {
    const found = this.refuseSeat(seat) ?? this.lookUp(command);
    if (!found.ok) return found;
    const reason = this.refuseTiming(seat, found.rule);
    return reason ? refusal('illegal', reason) : this.testChoices(seat, found, partial);
  }

  /** Tests a command, whoever's turn it is and whatever points are left. */
  judgeChoices(seat: number, command: unknown): Accepted | Refusal {
    const found = this.lookUp(command);
    return found.ok ? this.testChoices(seat, found, false) : found;
  }

  private testChoices(seat: number, { type, rule, given }: Found, partial: boolean): Accepted | Refusal {
    this.actAs(seat);
    const ruledOut = rule.refuseAll?.(this.board);
    if (ruledOut) return refusal('illegal', ruledOut);

    const chosen: Record<string, unknown> = {};
    for (const { name, rule: choice } of rule.choices) {
      const json = own(given, name) ?? choice.fallback;
      if (json === undefined && partial) return { ok: true, type, rule, chosen };
      const value = choice.read(this.board, json);
      if (value === undefined) return refusal('malformed', `"${name}" must be ${choice.expected}.`);
      const reason = choice.refuse(this.board, value, chosen);
      if (reason) return refusal('illegal', reason);
      chosen[name] = value;
    }
    const reason = rule.refuse?.(this.board, chosen);
    return reason ? refusal('illegal', reason) : { ok: true, type, rule, chosen };
  }

  *legalCommands(seat: number): Generator<CommandJson> {
    for (const type of this.game.commands.keys()) yield* this.completions(seat, { type });
  }

  /** The legal commands that begin with the given choices. */
  *completions(seat: number, begun: CommandJson): Generator<CommandJson> {
    const verdict = this.judge(seat, begun, true);
    if (verdict.ok) yield* this.extend(seat, verdict);
  }

  /** The values for the next choice that lead to a legal command. */
  nextOptions(seat: number, begun: CommandJson): Json[] {
    const verdict = this.judge(seat, begun, true);
    const next = verdict.ok && verdict.rule.choices[Object.keys(verdict.chosen).length];
    if (!next) return [];
    const leadsOn = (value: unknown): boolean => {
      return !this.extend(seat, withChoice(verdict, next.name, value)).next().done;
    };
    return [...next.rule.options(this.board, verdict.chosen)].filter(leadsOn).map((value) => next.rule.write(value));
  }

  /** A random legal command, without listing them all: first its type, then each choice. */
  sample(seat: number, random: Random): CommandJson | undefined {
    if (this.refuseSeat(seat)) return undefined;
    for (const untried = this.types.slice(); untried.length > 0;) {
      const [type, rule] = takeAny(untried, random);
      if (this.refuseTiming(seat, rule) || rule.refuseAll?.(this.board)) continue;
      const chosen = {};
      if (this.draw(rule, chosen, 0, random)) return toJson({ ok: true, type, rule, chosen });
    }
    return undefined;
  }

  /** Makes the choices from `place` on at random, going back where one leads nowhere. Says whether it found a way. */
  private draw(rule: CommandRule, chosen: Record<string, unknown>, place: number, random: Random): boolean {
    if (place === rule.choices.length) return !rule.refuse?.(this.board, chosen);
    const { name, rule: choice } = rule.choices[place];
    for (let tries = 0; choice.sample && tries < SAMPLE_TRIES; tries++) {
      const value = (chosen[name] = choice.sample(this.board, chosen, random));
      if (value !== undefined && this.draw(rule, chosen, place + 1, random)) return true;
    }
    // A full search of groups times tiles would hold up the ticks.
    if (choice.sample && this.game.turns.realTime) return false;
    // Most candidates of most choices need never be tested.
    const untried = choice.candidates?.(this.board, chosen).slice() ?? [...choice.options(this.board, chosen)];
    while (untried.length > 0) {
      const value = takeAny(untried, random);
      if (choice.candidates && choice.refuse(this.board, value, chosen)) continue;
      chosen[name] = value;
      if (this.draw(rule, chosen, place + 1, random)) return true;
    }
    return false;
  }

  /** The path that a command would walk. */
  path(seat: number, command: CommandJson): readonly Tile[] | undefined {
    const verdict = this.judge(seat, command, true);
    if (!verdict.ok) return undefined;
    const made = verdict.rule.choices.filter(({ name }) => name in verdict.chosen);
    return made.map(({ name, rule }) => rule.path?.(this.board, verdict.chosen[name], verdict.chosen)).find(Boolean);
  }

  private *extend(seat: number, begun: Accepted): Generator<CommandJson, undefined> {
    const { rule, chosen } = begun;
    const next = rule.choices[Object.keys(chosen).length];
    this.actAs(seat);
    if (!next) {
      if (!rule.refuse?.(this.board, chosen)) yield toJson(begun);
      return;
    }
    const isLast = next === rule.choices.at(-1);
    for (const value of next.rule.options(this.board, chosen)) {
      // Most values are last ones, and a generator for each would double the time.
      const whole = isLast ? withChoice(begun, next.name, value) : undefined;
      this.actAs(seat);
      if (!whole) yield* this.extend(seat, withChoice(begun, next.name, value));
      else if (!rule.refuse?.(this.board, whole.chosen)) yield toJson(whole);
    }
  }

  private lookUp(given: unknown): Found | Refusal {
    if (!isObject(given) || typeof given.type !== 'string') {
      return refusal('malformed', 'A command must be an object with a "type".');
    }
    const { type } = given;
    const { commands } = this.game;
    const rule = commands.get(type);
    if (!rule) return refusal('malformed', `There is no command ${show(type)}. ${suggest(type, [...commands.keys()])}`);
    for (const key in given) {
      if (key === 'type' || rule.choices.some(({ name }) => name === key)) continue;
      const names = rule.choices.map(({ name }) => name);
      return refusal('malformed', `"${type}" has no choice ${show(key)}. ${suggest(key, names)}`);
    }
    return { ok: true, type, rule, given };
  }

  private refuseTiming(seat: number, { phase, points: cost = 1 }: CommandRule): string | undefined {
    const current = this.board.turn.phase;
    const phases = typeof phase === 'string' ? [phase] : phase;
    if (phases && !phases.some((name) => name === current)) return `That is for the ${phases.join(' or ')} phase.`;
    this.actAs(seat);
    const { points } = this.board.seats[seat];
    if (points === undefined || cost === 'all' || cost <= points) return undefined;
    return `That takes ${cost} action points, and you have ${points}.`;
  }
}

/** Removes a random item, and gives it. */
function takeAny<T>(items: T[], random: Random): T {
  const place = items.length > 1 ? Math.floor(random.next() * items.length) : 0;
  const item = items[place];
  items[place] = items[items.length - 1];
  items.pop();
  return item;
}

function withChoice({ type, rule, chosen: earlier }: Accepted, name: string, value: unknown): Accepted {
  const chosen: Record<string, unknown> = Object.assign({}, earlier);
  chosen[name] = value;
  return { ok: true, type, rule, chosen };
}

/** The command in its one stored form, whatever else the sender put in its values. */
export function toJson({ type, rule, chosen }: Accepted): CommandJson {
  const command: { type: string } & Record<string, Json> = { type };
  for (const choice of rule.choices) {
    const json = choice.rule.write(chosen[choice.name]);
    if (json !== choice.rule.fallback) command[choice.name] = json;
  }
  return command;
}

/** The values that a legal command names, on another board than the one that it was judged on. */
export function readChoices(board: Board, rule: CommandRule, command: CommandJson, judged?: Earlier): Earlier {
  const chosen: Record<string, unknown> = {};
  for (const { name, rule: choice } of rule.choices) {
    chosen[name] = judged && choice.isAsSeen ? judged[name] : choice.read(board, command[name] ?? choice.fallback);
  }
  return chosen;
}
