import { FACINGS, type Facing } from 'tilewright/engine';

/** Frames of a sheet in the order of play, and their rate. */
export interface SpriteAnimation {
  /** Columns, from 0. */
  readonly frames: readonly number[];
  readonly fps: number;
  /** False stays on the last frame. Default true. */
  readonly loop?: boolean;
}

/** How an image is cut into equal frames. */
export interface SpriteSheet {
  readonly columns: number;
  /** The direction that each row faces, such as the engine's `FACINGS`, or just how many there are. Default 1. */
  readonly rows?: readonly Facing[] | number;
  readonly animations?: Readonly<Record<string, SpriteAnimation>>;
}

export const rowCountOf = ({ rows = 1 }: SpriteSheet): number => (typeof rows === 'number' ? rows : rows.length);

/** The row that faces most nearly that way; between two, the one seen from the side. */
export function rowOf({ rows = 1 }: SpriteSheet, facing: Facing): number {
  if (typeof rows === 'number') return 0;
  const misses = rows.map((row) => {
    const eighths = Math.abs(FACINGS.indexOf(row) - FACINGS.indexOf(facing));
    return Math.min(eighths, 8 - eighths) - (row === 'e' || row === 'w' ? 0.1 : 0);
  });
  return misses.indexOf(Math.min(...misses));
}

/** The column that shows so long after an animation began. */
export function columnAt({ frames, fps, loop = true }: SpriteAnimation, ms: number): number {
  const count = Math.floor((Math.max(0, ms) * fps) / 1000);
  return frames[loop ? count % frames.length : Math.min(count, frames.length - 1)];
}
