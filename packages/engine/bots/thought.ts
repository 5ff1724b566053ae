import { isList, isObject, show } from '../json.js';
import { createRandom, type Seed } from '../match/random.js';
import type { View } from '../match/view.js';
import type { Game } from '../rules/game.js';
import type { Pieces } from '../rules/pieces.js';
import type { CommandJson } from '../rules/refusal.js';
import { suggest } from '../suggest.js';
import { GreedySearch } from './greedy-search.js';
import { Sandbox, type Move } from './sandbox.js';
import { BOT_NAMES, BUDGETS, DEFAULT_BOT, type Bot } from './strengths.js';
import { TreeSearch } from './tree-search.js';
import type { Search } from './tree.js';
import { TurnSearch } from './turn-search.js';

/** So many random commands tell whether a turn has room for several. */
const PROBES = 12;

/** Which bot thinks, and the seed that makes its plan repeatable. */
export interface PlanOptions {
  /** Default `'medium'`. */
  readonly bot?: Bot;
  /** The same view, bot and seed give the same plan. Default 0. */
  readonly seed?: Seed;
}

/** Throws unless it names a bot. */
export function checkBot(bot: unknown): Bot {
  if (BOT_NAMES.some((name) => name === bot) || (isObject(bot) && typeof bot.budget === 'number' && bot.budget >= 1))
    return bot as Bot;
  const advice = typeof bot === 'string' ? suggest(bot, BOT_NAMES) : 'Give a name, or a { budget } from 1.';
  throw new RangeError(`There is no bot ${show(bot)}. ${advice}`);
}

function hasLongTurn(sandbox: Sandbox): boolean {
  const { number } = sandbox.world.turn;
  return Array.from({ length: PROBES }).some(() => {
    const command = sandbox.sample();
    const goesOn =
      command !== undefined && sandbox.play(command) && !sandbox.isOver && sandbox.world.turn.number === number;
    sandbox.takeBack(0);
    return goesOn;
  });
}

/** A bot's thinking about one view, a step at a time, so that its host can share its time out or cut it short. */
export class Thought<D extends Pieces = Pieces> {
  private readonly sandbox: Sandbox;
  private readonly search: Search | undefined;
  private readonly budget: number;
  private readonly knownIds: ReadonlySet<unknown>;
  private steps = 0;

  constructor(game: Game<D>, view: View<D>, { bot: given = DEFAULT_BOT, seed = 0 }: PlanOptions = {}) {
    const bot = checkBot(given);
    const sandbox = (this.sandbox = new Sandbox(game, view as unknown as View, createRandom(seed)));
    this.knownIds = new Set(view.actors.map(({ id }) => id));
    this.budget =
      typeof bot === 'object' ? bot.budget : bot === 'random' ? 0 : bot === 'greedy' ? Infinity : BUDGETS[bot];
    if (bot === 'greedy') this.search = new GreedySearch(sandbox);
    else if (bot === 'random' || sandbox.list(1)) this.search = undefined;
    else
      this.search =
        game.evaluate && !game.turns.sealed && hasLongTurn(sandbox) ? new TurnSearch(sandbox) : new TreeSearch(sandbox);
  }

  /** Commands that it tried, of which the last made a rule throw. It plans round those. */
  get wayToThrow(): readonly Move[] | undefined {
    return this.sandbox.wayToThrow;
  }

  /** Thinks a little. Says whether there is more to think. */
  step(): boolean {
    const { search, sandbox, budget } = this;
    if (!search || (search instanceof GreedySearch && search.isDone)) return false;
    search.step();
    return Math.max(sandbox.work, ++this.steps) < budget;
  }

  /** The best commands so far, to be given in this order while nobody else acts. Empty if none is legal. */
  plan(): CommandJson[] {
    const { sandbox } = this;
    const planned = this.search?.plan() ?? [];
    // Any command may bring a secret to light, and the ids of actors that are yet to come are unknown.
    const unsure = planned.findIndex(
      (command, place) => place > 0 && (sandbox.game.schema.hasSecrets || this.namesNewActor(command)),
    );
    const first = planned.at(0) ?? sandbox.sample();
    return first ? [first, ...planned.slice(1, unsure < 0 ? undefined : unsure)] : [];
  }

  private namesNewActor(command: CommandJson): boolean {
    const choices = this.sandbox.game.commands.get(command.type)?.choices ?? [];
    return choices
      .filter(({ rule }) => rule.picks === 'actor' || rule.picks === 'actors')
      .flatMap(({ name }): readonly unknown[] => (isList(command[name]) ? command[name] : [command[name]]))
      .some((id) => !this.knownIds.has(id));
  }
}

/** What a bot would do in a seat's view of a game in turns: one command, or several to give in a row. */
export function planCommands<D extends Pieces>(game: Game<D>, view: View<D>, options?: PlanOptions): CommandJson[] {
  const thought = new Thought(game, view, options);
  while (thought.step());
  return thought.plan();
}
