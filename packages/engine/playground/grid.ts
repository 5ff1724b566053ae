import { checkOneOf, checkWhole } from './checks.js';
import { facingAlong, type Facing } from './facing.js';
import { Lattice, STEP_U, STEP_V, type GridName } from './lattice.js';
import { projectionOf, type Projection } from './projection.js';
import type { Tile } from './tile.js';

export type { GridName };

/**
 * A grid as plain JSON. `'hex'` alone is pointy and odd; `'staggered'` alone is axis y and odd.
 * As in Tiled, the odd (or even) rows are shifted right, or such columns down.
 */
export type GridSpec =
  | GridName
  | { type: 'hex'; top?: 'pointy' | 'flat'; shift?: 'odd' | 'even' }
  | { type: 'staggered'; axis?: 'x' | 'y'; shift?: 'odd' | 'even' };

/** The geometry of a grid without edges. */
export interface Grid extends Projection {
  readonly name: GridName;
  readonly spec: GridSpec;
  /** The tiles one step away, in order around the tile. */
  neighbours(tile: Tile): Tile[];
  /** The fewest steps between two tiles. */
  distance(a: Tile, b: Tile): number;
  /** The tiles exactly `radius` steps away, in order around the centre. */
  ring(centre: Tile, radius: number): Tile[];
  /** The straightest shortest chain of neighbours, both ends included. */
  line(a: Tile, b: Tile): Tile[];
  /** Where `to` lies from `from`, as seen on screen. */
  facing(from: Tile, to: Tile): Facing;
}

export function latticeOf(spec: GridSpec): Lattice {
  if (typeof spec !== 'object' || !spec) {
    return new Lattice(checkOneOf('grid', spec, ['square4', 'square8', 'hex', 'staggered']), false, 0);
  }
  const name = checkOneOf('grid.type', spec.type, ['hex', 'staggered']);
  const transposed =
    spec.type === 'hex'
      ? checkOneOf('grid.top', spec.top ?? 'pointy', ['pointy', 'flat']) === 'flat'
      : checkOneOf('grid.axis', spec.axis ?? 'y', ['x', 'y']) === 'x';
  const shift = checkOneOf('grid.shift', spec.shift ?? 'odd', ['odd', 'even']);
  return new Lattice(name, transposed, shift === 'even' ? 1 : 0);
}

/** The geometry of a grid, for use without a playground. */
export function createGrid(spec: GridSpec): Grid {
  const lattice = latticeOf(spec);
  const projection = projectionOf(lattice);
  const unit = { width: 1, height: 1 };
  return {
    name: lattice.name,
    spec,
    ...projection,
    neighbours(tile) {
      const u = lattice.u(tile);
      const v = lattice.v(tile);
      return lattice.around.map((direction) => lattice.tileAt(u + STEP_U[direction], v + STEP_V[direction]));
    },
    distance: (a, b) => lattice.steps(lattice.u(b) - lattice.u(a), lattice.v(b) - lattice.v(a)),
    ring: (centre, radius) => ring(lattice, centre, checkWhole('radius', radius, 0)),
    line: (a, b) => line(lattice, a, b),
    facing(from, to) {
      const start = projection.toPixel(from, unit);
      const end = projection.toPixel(to, unit);
      return facingAlong(end.x - start.x, end.y - start.y);
    },
  };
}

/** Walks the sides of the polygon whose corners lie `radius` steps out in each direction. */
function ring(lattice: Lattice, centre: Tile, radius: number): Tile[] {
  if (radius === 0) return [{ x: centre.x, y: centre.y }];
  const { around } = lattice;
  const tiles: Tile[] = [];
  const [centreU, centreV] = [lattice.u(centre), lattice.v(centre)];
  for (let side = 0; side < around.length; side++) {
    const corner = around[side];
    const next = around[(side + 1) % around.length];
    const u = centreU + STEP_U[corner] * radius;
    const v = centreV + STEP_V[corner] * radius;
    const du = STEP_U[next] - STEP_U[corner];
    const dv = STEP_V[next] - STEP_V[corner];
    for (let step = 0; step < radius; step++) tiles.push(lattice.tileAt(u + du * step, v + dv * step));
  }
  return tiles;
}

/** A shortest way mixes two kinds of step; the line spreads them evenly. */
function line(lattice: Lattice, a: Tile, b: Tile): Tile[] {
  const u = lattice.u(a);
  const v = lattice.v(a);
  const du = lattice.u(b) - u;
  const dv = lattice.v(b) - v;
  const steps = lattice.steps(du, dv);
  const minorSteps = Math.min(Math.abs(du), Math.abs(dv));
  const minorAdvancesBoth = lattice.doubleSteps(du, dv) > 0;
  const tiles: Tile[] = [{ x: a.x, y: a.y }];
  for (let step = 1; step <= steps; step++) {
    const minor = Math.round((step * minorSteps) / steps);
    const major = minorAdvancesBoth ? step : step - minor;
    const [alongU, alongV] = Math.abs(du) >= Math.abs(dv) ? [major, minor] : [minor, major];
    tiles.push(lattice.tileAt(u + Math.sign(du) * alongU, v + Math.sign(dv) * alongV));
  }
  return tiles;
}
