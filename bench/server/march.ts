// The small game that every contender plays: seats take turns to step one of their units to a free tile beside it.

export const WIDTH = 20;
export const HEIGHT = 12;
export const ROWS: readonly string[] = new Array<string>(HEIGHT).fill('.'.repeat(WIDTH));
export const UNITS = Array.from({ length: WIDTH }, (_, x) => ({ id: x + 1, seat: x % 2, x, y: 0, health: 10 }));

export interface Step {
  readonly seat: number;
  readonly unit: number;
  readonly to: { readonly x: number; readonly y: number };
}

/** Each unit walks up and down its own column. */
export function stepNumber(count: number): Step {
  const { id, seat, x } = UNITS[count % UNITS.length];
  const lap = 2 * (HEIGHT - 1);
  const along = (Math.floor(count / UNITS.length) + 1) % lap;
  return { seat, unit: id, to: { x, y: Math.min(along, lap - along) } };
}
