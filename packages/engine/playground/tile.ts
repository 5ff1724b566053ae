// Aliases, since an interface would not count as JSON.

/** A place on a board, in columns and rows from the top left. */
export type Tile = {
  readonly x: number;
  readonly y: number;
};

/** A position from the board's top left: in pixels, or in real time in tiles and their fractions. */
export type Point = {
  readonly x: number;
  readonly y: number;
};

/** The sides of a box. */
export interface Size {
  readonly width: number;
  readonly height: number;
}
