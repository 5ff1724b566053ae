/** A compass direction on screen; north is up. */
export type Facing = 'n' | 'ne' | 'e' | 'se' | 's' | 'sw' | 'w' | 'nw';

/** The eight facings, clockwise from north. */
export const FACINGS: readonly Facing[] = ['n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw'];

/** The tangent of 22.5°, where one facing gives way to the next. */
const BORDER_SLOPE = Math.SQRT2 - 1;

/** The facing nearest to a direction on screen; south when there is no direction. */
export function facingOf({ x, y }: { readonly x: number; readonly y: number }): Facing {
  return facingAlong(x, y);
}

/** As `facingOf`, with no object to make. */
export function facingAlong(right: number, down: number): Facing {
  if (Math.abs(right) <= Math.abs(down) * BORDER_SLOPE) return down < 0 ? 'n' : 's';
  if (Math.abs(down) <= Math.abs(right) * BORDER_SLOPE) return right < 0 ? 'w' : 'e';
  if (down < 0) return right < 0 ? 'nw' : 'ne';
  return right < 0 ? 'sw' : 'se';
}

/** One step that way: -1, 0 or 1 along each axis. */
export function directionOf(facing: Facing): { x: number; y: number } {
  return { x: +facing.includes('e') - +facing.includes('w'), y: +facing.includes('s') - +facing.includes('n') };
}
