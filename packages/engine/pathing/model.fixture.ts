import { Playground } from '../playground/index.js';
import type { CornerRule, Cost, GridSpec, MoveOptions, Tile } from '../playground/index.js';

export interface Board {
  grid: GridSpec;
  width: number;
  height: number;
  corners: CornerRule;
  diagonalCost: number;
  /** Row by row. */
  costs: Cost[];
  occupants: number[];
}

interface Step {
  to: Tile;
  /** The two tiles beside a diagonal. */
  sides?: Tile[];
}

export function build(board: Board): Playground {
  const palette = [...new Set(board.costs)];
  const playground = new Playground({
    ...board,
    costs: palette,
    terrain: board.costs.map((cost) => palette.indexOf(cost)),
  });
  board.occupants.forEach((id, index) => id && playground.setOccupant(playground.tileAt(index), id));
  return playground;
}

/** The steps from a tile, written out in rows and columns, with none of the engine's geometry. */
export function stepsFrom(spec: GridSpec, tile: Tile): Step[] {
  const full = (typeof spec === 'string' ? { type: spec } : spec) as Record<string, string>;
  const turned = full.top === 'flat' || full.axis === 'x';
  const at = (along: number, across: number): Tile =>
    turned ? { x: tile.x + across, y: tile.y + along } : { x: tile.x + along, y: tile.y + across };
  const right = Math.abs((turned ? tile.x : tile.y) % 2) === (full.shift === 'even' ? 0 : 1) ? 1 : 0;
  const square = full.type.startsWith('square');
  const straights = square
    ? [at(0, -1), at(1, 0), at(0, 1), at(-1, 0)]
    : [at(right, -1), at(right, 1), at(right - 1, 1), at(right - 1, -1)];
  if (full.type === 'square4') return straights.map((to) => ({ to }));
  if (full.type === 'hex') return [...straights, at(1, 0), at(-1, 0)].map((to) => ({ to }));
  const diagonals = square ? [at(1, -1), at(1, 1), at(-1, 1), at(-1, -1)] : [at(1, 0), at(0, 2), at(-1, 0), at(0, -2)];
  return [
    ...straights.map((to) => ({ to })),
    ...diagonals.map((to, index) => ({ to, sides: [straights[index], straights[(index + 1) % 4]] })),
  ];
}

/** The rules of movement stated as plainly as possible, for one mover setting out from one tile. */
export class Model {
  constructor(
    private readonly board: Board,
    private readonly from: Tile,
    private readonly options: MoveOptions,
  ) {}

  indexOf = ({ x, y }: Tile): number => y * this.board.width + x;
  tileAt = (index: number): Tile => ({ x: index % this.board.width, y: Math.floor(index / this.board.width) });

  footprint({ x, y }: Tile): Tile[] {
    const { size = 1 } = this.options;
    const { width, height } = typeof size === 'number' ? { width: size, height: size } : size;
    const tiles: Tile[] = [];
    for (let dy = 0; dy < height; dy++) for (let dx = 0; dx < width; dx++) tiles.push({ x: x + dx, y: y + dy });
    return tiles;
  }

  /** Infinity for an illegal path. */
  costOfPath(tiles: readonly Tile[]): number {
    return tiles.slice(1).reduce((total, { x, y }, index) => {
      const step = stepsFrom(this.board.grid, tiles[index]).find(({ to }) => to.x === x && to.y === y);
      return total + (step ? this.costOfStep(step) : Infinity);
    }, 0);
  }

  /** The least cost of each reachable tile, by index. */
  dijkstra(): Map<number, number> {
    const done = new Map<number, number>();
    const waiting = new Map([[this.indexOf(this.from), 0]]);
    while (waiting.size > 0) {
      let [index, cost] = [-1, Infinity];
      waiting.forEach((total, tile) => {
        if (total >= cost) return;
        index = tile;
        cost = total;
      });
      waiting.delete(index);
      done.set(index, cost);
      for (const step of stepsFrom(this.board.grid, this.tileAt(index))) {
        const next = this.indexOf(step.to);
        if (done.has(next)) continue;
        const total = cost + this.costOfStep(step);
        if (total < (waiting.get(next) ?? Infinity)) waiting.set(next, total);
      }
    }
    return done;
  }

  private costOfStep({ to, sides }: Step): number {
    const cost = this.costOfStanding(to);
    if (cost === Infinity || this.footprint(to).some((tile) => this.isAvoided(tile))) return Infinity;
    if (!sides) return cost;
    const needed = { strict: 2, loose: 1, cut: 0 }[this.options.corners ?? this.board.corners];
    const open = sides.filter((side) => this.costOfStanding(side) < Infinity).length;
    return open >= needed ? cost * this.board.diagonalCost : Infinity;
  }

  private costOfStanding(position: Tile): number {
    const { width, height, costs } = this.board;
    let dearest = 0;
    for (const tile of this.footprint(position)) {
      if (tile.x < 0 || tile.y < 0 || tile.x >= width || tile.y >= height) return Infinity;
      const cost = costs[this.indexOf(tile)];
      dearest = Math.max(dearest, typeof cost === 'number' ? cost : (cost[this.options.mover ?? 'walk'] ?? Infinity));
    }
    return dearest;
  }

  private isAvoided(tile: Tile): boolean {
    const { avoid } = this.options;
    const occupant = this.board.occupants[this.indexOf(tile)];
    if (!occupant || !avoid) return false;
    return avoid === true ? occupant !== this.board.occupants[this.indexOf(this.from)] : avoid(occupant);
  }
}
