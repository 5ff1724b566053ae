import type { MoveGraph } from './move-graph.js';

/** One mover setting out. */
export interface Trip {
  readonly graph: MoveGraph;
  /** A spot. */
  readonly start: number;
  /** No path may cost more. */
  readonly limit: number;
  /** Whether an occupant keeps the mover off a cell. */
  readonly occupied: ((cell: number) => boolean) | undefined;
}
