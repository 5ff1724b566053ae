import type { Actor } from '../actors/actor.js';
import type { MapRecipe } from '../maps/authoring/recipe.js';
import type { GameMap } from '../maps/format.js';
import type { MapProblem } from '../maps/problems.js';
import type { Random } from '../match/random.js';
import type { OldSave } from '../match/save-format.js';
import type { Schema } from '../match/schema.js';
import type { View } from '../match/view.js';
import type { CornerRule, GridName } from '../playground/index.js';
import type { Contact } from '../realtime/api.js';
import type { OrderRule } from '../realtime/order.js';
import type { StoryRules } from '../story/story.js';
import type { TurnOrder } from '../turns/turn-order.js';
import type { Command, CommandRule } from './command.js';
import type { Pieces } from './pieces.js';
import type { CommandJson } from './refusal.js';
import type { Board, Done, World } from './world.js';

/** A sealed command whose time has come. */
export interface SealedOrder {
  readonly seat: number;
  readonly command: CommandJson;
  /** Whether its choices still hold, after the orders that ran before it. */
  isLegal(): boolean;
  /** Runs it with the actors that it named when the resolution began, legal or not. It fails if one was gone by then. */
  run(): void;
  /** Tells its seat that it came to nothing. */
  fail(): void;
}

export interface Hooks<D extends Pieces = Pieces> {
  /** Once, after the map is laid out. */
  setup?(world: World<D>): Done;
  /** For each seat whose turn starts; `world.seat` names it. */
  onTurnStart?(world: World<D>): Done;
  onPhaseStart?(world: World<D>): Done;
  onTurnEnd?(world: World<D>): Done;
  /** After each command, or once after sealed orders are resolved: the place to see who has won. */
  afterCommand?(world: World<D>): Done;
  /** Resolves sealed orders. By default each runs if it is still legal, and the seat that goes first rotates. */
  resolve?(world: World<D>, orders: readonly SealedOrder[]): Done;
  /** When `world.seat` has resigned and is out: the place to clear away what it had. */
  onResign?(world: World<D>): Done;
  /** When the clock of `world.seat` runs out. By default its turn ends, and the third time in a row it resigns. */
  onTimeout?(world: World<D>, timeout: { readonly inARow: number }): Done;
  /** In real time, at the end of each tick: the place to see who has won. */
  onTick?(world: World<D>): Done;
  /** In real time, when a hitbox meets, stays on or leaves one of a layer that it `touches`. */
  onContact?(world: World<D>, contact: Contact<D>): Done;
  /** In real time, an actor for which this holds runs neither orders nor traits, such as a building site. */
  isDormant?(board: Board<D>, actor: Actor<D>): boolean;
}

interface Particulars {
  /** Lower case, as in addresses and maps. */
  readonly name: string;
  /** With `together`, all seats are always one team. */
  readonly seats: { readonly min: number; readonly max: number; readonly together?: boolean };
  /** What `story()` makes: it lets maps have areas and triggers. */
  readonly story?: StoryRules;
  readonly turns: TurnOrder;
  /** The one kind of grid that its maps may use. Default: any. */
  readonly grid?: GridName;
  readonly movement?: { readonly corners?: CornerRule; readonly diagonalCost?: number };
  /**
   * `import.meta.url` of a module that exports this game and starts nothing. With it, a server's bots think on another
   * thread. The `tilewright` command sets it for the games that it loads.
   */
  readonly source?: string;
  /** False makes every command final. */
  readonly undo?: boolean;
  /** Reshapes a save of an earlier `version` for the present one. It gets a copy, and may change and return that. */
  migrate?(save: OldSave, fromVersion: number): OldSave;
  /** The game's own demands on a map, for `map check` and `createMatch`. */
  checkMap?(map: GameMap): MapProblem[];
  /** How maps are generated for it, and what `map check` should know of its play. */
  readonly mapRecipe?: MapRecipe;
  /** Turns the art layers of an imported map into terrain and actors. */
  adoptMap?(map: GameMap, warn: (warning: string) => void): GameMap;
}

export interface Rules<D extends Pieces> extends Particulars, Hooks<D> {
  /** Raise it when the shape of the game's state changes. Default 1. */
  readonly version?: number;
  readonly commands: Readonly<Record<string, Command<D>>>;
  /** In real time: the game's own kinds of order, beside those of the engine and of traits. */
  readonly orders?: readonly OrderRule[];
  /** False lets every seat see all, even though kinds have `sight`. */
  readonly fog?: boolean;
  /** In real time, plays a seat from its view alone. It is asked twice a second; what is refused is dropped. */
  bot?(view: View<D>, random: Random): readonly CommandJson[];
  /** For bots in turns: how good the board is for a seat, on any scale with 0 for even. Without it they go by wins alone. */
  evaluate?(board: Board<D>, seat: number): number;
  /** For bots in turns: fills in what the seat's view leaves out, such as rivals under fog, before they think. */
  imagine?(world: World<D>, seat: number): Done;
  /** The maps that come with the game, as parsed JSON, by name. The first that suits the seats is the default. */
  readonly maps?: Readonly<Record<string, unknown>>;
}

/** A checked game, as `defineGame` returns it. */
export interface Game<D extends Pieces = Pieces> extends Particulars {
  readonly version: number;
  readonly pieces: D;
  /** @internal */
  readonly commands: ReadonlyMap<string, CommandRule>;
  /** @internal */
  readonly hooks: Hooks;
  /** @internal */
  readonly orders: readonly OrderRule[];
  /** @internal */
  readonly bot?: Rules<Pieces>['bot'];
  /** @internal */
  readonly evaluate?: Rules<Pieces>['evaluate'];
  /** @internal */
  readonly imagine?: Rules<Pieces>['imagine'];
  readonly maps: ReadonlyMap<string, GameMap>;
  /** @internal */
  readonly schema: Schema;
}

/** Several games, as a list or by name (`import * as games`). */
export type Games = readonly Game[] | Readonly<Record<string, Game>>;

/** The games as a list, in whichever form they were given. */
export function listGames(games: Games): Game[] {
  return Object.values<Game>(games);
}
