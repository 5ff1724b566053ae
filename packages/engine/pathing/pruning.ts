import type { MoveGraph } from './move-graph.js';

/** Stands for the direction in which a search entered its first cell. */
export const NO_STEP = 8;

/**
 * By the direction a cell was entered in: a bit for each direction in which a cheapest path may go on. The others lead
 * back, or to a straight neighbour of the cell before, which reached it more cheaply.
 */
export const ONWARD: readonly number[] = [0x9b, 0x37, 0x6e, 0xcd, 0xb3, 0x76, 0xec, 0xd9, 0xff];

let evenGroundTable: Uint8Array | undefined;

/**
 * Like ONWARD, but fewer, for a cell whose neighbours all cost what it does; by the direction it was entered in
 * times 256, plus the exits of the cell before. It drops each step for which the cell before has a cheaper way, or an
 * equal one that ends in a straight step. So of a cell's cheapest ways in, one is always kept: a straight one if there
 * is any. Diagonals must cost less than two straight steps.
 */
export function onwardOnEvenGround(): Uint8Array {
  return (evenGroundTable ??= Uint8Array.from({ length: 9 << 8 }, (_, key) => stepsKept(key >> 8, key & 0xff)));
}

function stepsKept(entered: number, exitsBefore: number): number {
  if (entered === NO_STEP) return 0xff;
  const straight = (turns: number): number => 1 << ((entered + turns) & 3);
  const diagonal = (turns: number): number => straight(turns) << 4;
  const unless = (exit: number, steps: number): number => (exitsBefore & exit ? 0 : steps);
  if (entered < 4) {
    // A side, and the diagonal ahead of it, matter only if the cell before could not step diagonally to that side.
    return (
      straight(0) | unless(diagonal(0), straight(1) | diagonal(0)) | unless(diagonal(3), straight(3) | diagonal(3))
    );
  }
  // A right-angled turn matters only if the tile inside the bend is blocked.
  return diagonal(0) | straight(0) | straight(1) | unless(straight(1), diagonal(1)) | unless(straight(0), diagonal(3));
}

/** Whether every step from the cell leads to its own kind of terrain. */
export function isEvenAround({ exits, kinds, layout }: MoveGraph, cell: number): boolean {
  for (let direction = 0; direction < 8; direction++) {
    if (exits[cell] & (1 << direction) && kinds[cell + layout.cellSteps[direction]] !== kinds[cell]) return false;
  }
  return true;
}
