import { checkOneOf, refuse } from './checks.js';

/** A way of getting about; each has its own cost on each tile. */
export type Mover = 'walk' | 'fly' | 'swim';

/** What entering a tile costs: one number for every mover, or one for each that can enter. Infinity blocks. */
export type Cost = number | Partial<Record<Mover, number>>;

export const MOVERS: readonly Mover[] = ['walk', 'fly', 'swim'];

/** A mover's place in MOVERS. */
export function moverIndex(mover: Mover): number {
  return MOVERS.indexOf(checkOneOf('mover', mover, MOVERS));
}

/** A cost as one checked number for each of MOVERS. */
export function costsByMover(cost: Cost): number[] {
  if (typeof cost !== 'object' || !cost) return [checkCost(cost), cost, cost];
  for (const mover of Object.keys(cost)) checkOneOf<string>('mover', mover, MOVERS);
  return MOVERS.map((mover) => checkCost(cost[mover] ?? Infinity));
}

function checkCost(cost: number): number {
  return typeof cost === 'number' && cost > 0 ? cost : refuse('A cost', 'above 0 (Infinity blocks)', cost);
}
