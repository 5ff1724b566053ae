import type { ActorView, Board, CommandJson, Game, GameEvent, Pieces, Tile, View } from 'tilewright/engine';
import type { Music, Sound } from '../sound/index.js';
import type { Art } from './art.js';
import { checkLook } from './check-look.js';
import type { HeroLook } from './hero.js';
import type { Bookend, Stagecraft } from './stagecraft.js';
import type { Effect, Mark } from './scene.js';

/** How a command is offered. Each field has a default that follows from its choices. */
export interface CommandLook<D extends Pieces = Pieces> {
  /** A command of an actor and a target is given by picking the two on the board. False gives it a button instead. */
  readonly direct?: boolean;
  /** How the tiles that it can be aimed at are marked. */
  readonly mark?: Mark;
  /** Whether a player who picks this tile in vain probably meant this command, whose refusal is then shown. */
  isMeant?(board: Board<D>, actor: ActorView<D>, tile: Tile): boolean;
  /** The heading of its buttons. `'turn'` puts it beside Undo. */
  readonly group?: string;
  /** A letter that presses its button. */
  readonly key?: string;
  /** In real time: the command that its button gives instead, when it is aimed at an actor. */
  readonly onActor?: string;
  /** In real time: whether a selected actor brings up its button. Default: if it is of a kind that can obey. */
  isShown?(begun: CommandJson, actor: ActorView<D>): boolean;
  button?(begun: CommandJson, actor: ActorView<D> | undefined): ButtonLook;
}

export interface ButtonLook {
  readonly label: string;
  /** For a stylesheet to draw. */
  readonly icon?: string;
  readonly cost?: number;
  readonly hint?: string;
  /** In real time: a letter that presses it, what it takes of each stock, and the kind whose ghost it shows. */
  readonly key?: string;
  readonly price?: Readonly<Record<string, number>>;
  readonly places?: string;
}

/** In real time: a button and a key that select some of the seat's actors. */
export interface Muster<D extends Pieces = Pieces> {
  readonly label: string;
  readonly icon: string;
  readonly key: string;
  /** What is said when nobody matches. */
  readonly whenNone: string;
  /** True selects the next one, and looks at it. */
  readonly isOneByOne?: boolean;
  readonly matches: (actor: ActorView<D>) => boolean;
}

/** A figure that says how a seat stands. */
export interface Standing {
  /** Also its `data-icon`. */
  readonly name: string;
  readonly value: number;
  /** For a stock that has a limit. */
  readonly most?: number;
}

/** Lets a look name the seats and actors that an event speaks of. */
export interface Narrator<D extends Pieces = Pieces> {
  seat(seat: number): string;
  /** Whose view it is; null for a spectator. */
  readonly ownSeat: number | null;
  /** As it was before the command, or after it if it is new. */
  actor(id: number): ActorView<D> | undefined;
}

type ByEvent<D extends Pieces, Event> = string | ((event: Event, narrator: Narrator<D>) => string | undefined);

/** By type of event: the name of a burst, in place of the usual effect, and of a sound. Both play where it happens. */
export type EventLooks<D extends Pieces = Pieces> = string extends keyof D['events']
  ? Readonly<Record<string, { readonly effect?: ByEvent<D, never>; readonly sound?: ByEvent<D, never> } | undefined>>
  : {
      readonly [Event in GameEvent<D> as Event['type']]?: {
        readonly effect?: ByEvent<D, Event>;
        readonly sound?: ByEvent<D, Event>;
      };
    };

/** One headed list in a game's How to play. */
export interface HelpSection {
  readonly heading: string;
  readonly items: readonly { readonly icon?: string; readonly term?: string; readonly text: string }[];
}

/** A game's words, pictures and effects. */
export interface Look<D extends Pieces = Pieces> {
  readonly game: Game<D>;
  readonly title?: string;
  readonly tagline?: string;
  readonly credit?: string;
  /** True for the game that opens the maps which are for none of the others. */
  readonly isForAnyMap?: boolean;
  readonly art?: Art<D>;
  readonly events?: EventLooks<D>;
  /** By name. In real time, those named `order` and `alarm` play for these. */
  readonly sounds?: Readonly<Record<string, Sound>>;
  readonly music?: Readonly<Record<string, Music>>;
  /** Default: the first, until the match is over. */
  musicOf?(view: View<D>, bookend: Bookend | undefined): string | undefined;
  readonly hero?: HeroLook<D>;
  /** Loads what the game shows on a stage: over the board, and before and after a match. */
  stagecraft?(): Promise<Stagecraft<D>>;
  readonly seatNames?: readonly string[];
  readonly help?: readonly HelpSection[];
  /** The standing that buttons' costs are paid in. */
  readonly currency?: string;
  readonly commands?: Readonly<Record<string, CommandLook<D>>>;
  /** By seat. On the board a secret that the viewer cannot see has its starting value; the view lacks it. */
  standings?(board: Board<D>, view: View<D>): Standing[][];
  /** In real time: the commands that a right click tries, in order. Default: those aimed at an actor, then at a tile. */
  readonly inContext?: readonly string[];
  /** In real time: what the board's own seat has, for the top bar. */
  stocks?(board: Board<D>): Standing[];
  readonly musters?: readonly Muster<D>[];
  /** In real time: what a selected actor is making, each with the command that cancels it. */
  queueOf?(
    actor: ActorView<D>,
  ): readonly { readonly icon: string; readonly label: string; readonly cancel: CommandJson }[];
  /** In real time: a line under a selected actor's name. */
  detailsOf?(actor: ActorView<D>): string;
  /** In real time: words that the player must not miss. */
  warn?(event: GameEvent<D>, narrator: Narrator<D>): string | undefined;
  /** Without its seat: "guardian, 1 action left". */
  describeActor?(actor: ActorView<D>, view: View<D>): string;
  describeGround?(view: View<D>, tile: Tile, seatName: (seat: number) => string): string;
  /** A line for the log: nothing leaves it to the default, and an empty text leaves it out. */
  narrate?(event: GameEvent<D>, narrator: Narrator<D>): string | undefined;
  /** Nothing leaves it to the default. */
  effects?(event: GameEvent<D>, narrator: Narrator<D>): readonly Effect[] | undefined;
}

/** Types a look's functions by its game. A key that names nothing of the game's throws an error. */
export function defineLook<D extends Pieces>(look: Look<D>): Look {
  // The client hands a look only its own game's views and events.
  const untyped = look as unknown as Look;
  checkLook(untyped);
  return untyped;
}
