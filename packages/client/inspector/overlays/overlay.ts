import type { ActorView, Board, Tile, View } from 'tilewright/engine';
import type { Probe } from '#engine';
import type { Pen } from './pen.js';

/** What is picked on the board: an actor, which it then follows, or a tile. */
export interface Pick {
  readonly actor?: number;
  readonly tile?: Tile;
}

/** All that overlays are drawn from. They show only the actors that the chosen eyes see. */
export interface Subject {
  readonly probe: Probe;
  readonly view: View;
  /** The view, as rules read it. */
  readonly board: Board;
  readonly actors: readonly ActorView[];
  readonly picked: ActorView | undefined;
  /** Under the pointer, or the keyboard's cursor. */
  readonly pointed: Tile | undefined;
  /** In turns: the paths that the last command walked. */
  readonly walks: readonly (readonly Tile[])[];
  seatColour(seat: number): string;
}

export interface LegendKey {
  readonly shape: 'line' | 'dashes' | 'ring' | 'area';
  /** Any CSS background. */
  readonly colour: string;
  readonly text: string;
}

export interface Overlay {
  readonly name: string;
  /** Its keys, and in words what it is showing or why it shows nothing. */
  legend(subject: Subject): { readonly keys: readonly LegendKey[]; readonly note?: string };
  draw(pen: Pen, subject: Subject): void;
}
