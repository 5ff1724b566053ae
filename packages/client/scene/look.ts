import type { ActorView, Board, CommandJson, Game, GameEvent, Pieces, Tile, View } from 'tilewright/engine';
import type { Art } from './art.js';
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
  button?(begun: CommandJson, actor: ActorView<D> | undefined): ButtonLook;
}

export interface ButtonLook {
  readonly label: string;
  /** For a stylesheet to draw. */
  readonly icon?: string;
  readonly cost?: number;
  readonly hint?: string;
}

/** A figure that says how a seat stands. */
export interface Standing {
  /** Also its `data-icon`. */
  readonly name: string;
  readonly value: number;
}

export interface Narrator<D extends Pieces = Pieces> {
  seat(seat: number): string;
  /** As it was before the command, or after it if it is new. */
  actor(id: number): ActorView<D> | undefined;
}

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
  readonly art?: Art<D>;
  readonly seatNames?: readonly string[];
  readonly help?: readonly HelpSection[];
  /** The standing that buttons' costs are paid in. */
  readonly currency?: string;
  readonly commands?: Readonly<Record<string, CommandLook<D>>>;
  standings?(board: Board<D>): Standing[][];
  /** Without its seat: "guardian, 1 action left". */
  describeActor?(actor: ActorView<D>, view: View<D>): string;
  describeGround?(view: View<D>, tile: Tile, seatName: (seat: number) => string): string;
  /** A line for the log: nothing leaves it to the default, and an empty text leaves it out. */
  narrate?(event: GameEvent<D>, narrator: Narrator<D>): string | undefined;
  /** Nothing leaves it to the default. */
  effects?(event: GameEvent<D>): readonly Effect[] | undefined;
}

/** Types a look's functions by its game. */
export function defineLook<D extends Pieces>(look: Look<D>): Look {
  // The client hands a look only its own game's views and events.
  return look as unknown as Look;
}
