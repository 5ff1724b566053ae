/** A place on a board, in columns and rows from the top left. */
export interface Tile {
  readonly x: number;
  readonly y: number;
}

/** A position in pixels, from the board's top left. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The sides of a box. */
export interface Size {
  readonly width: number;
  readonly height: number;
}
