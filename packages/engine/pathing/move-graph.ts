import type { Layout } from '../playground/layout.js';
import type { CostRange, Kinds, Terrain } from '../playground/terrain.js';
import type { Size, Tile } from '../playground/tile.js';
import { allowedBeside, type CornerRule } from './corners.js';
import { JumpGraph } from './jump-graph.js';
import { Regions } from './regions.js';

const STRAIGHTS = 0x0f;

/** The board as one mover, of one footprint and under one corner rule, meets it. Kept up to date under edits. */
export class MoveGraph {
  /** By cell: the dearest kind of terrain under the footprint. */
  declare readonly kinds: Kinds;
  /** By kind. */
  declare readonly costs: readonly number[];
  /** By cell: 1 where the mover can stand. */
  declare readonly open: Uint8Array;
  /** By cell, blocked ones too: a bit for each direction in which it can be left. */
  declare readonly exits: Uint8Array;
  /** By direction: what a step multiplies the entered cell's cost by. */
  readonly stepLengths = new Float64Array(8).fill(1);
  /** The offsets from the mover's cell to each cell under it. */
  readonly covered: number[] = [];
  /** Objects of the latest searches, held only so that V8 keeps the code it has optimised for their classes. */
  readonly keptAlive: object[] = [];
  readonly #cornersLeft: Uint8Array;
  #regions: Regions | undefined;
  #jumps: JumpGraph | undefined;
  readonly #terrain: Terrain;
  readonly #mover: number;

  constructor(
    readonly layout: Layout,
    terrain: Terrain,
    mover: number,
    readonly size: Size,
    readonly corners: CornerRule,
    readonly diagonalCost: number,
  ) {
    this.#terrain = terrain;
    this.#mover = mover;
    this.costs = terrain.costs[mover];
    this.stepLengths.fill(diagonalCost, 4);
    this.#cornersLeft = Uint8Array.from(
      { length: 16 },
      (_, straights) => allowedBeside(straights, corners) & layout.directions,
    );
    for (let y = 0; y < size.height; y++) {
      for (let x = 0; x < size.width; x++) this.covered.push(x + y * layout.cellSteps[1]);
    }
    this.kinds = this.covered.length === 1 ? terrain.kinds : terrain.kinds.slice();
    if (this.covered.length > 1) {
      for (let y = 0; y < layout.height; y++) for (let x = 0; x < layout.width; x++) this.#measureFootprint({ x, y });
    }
    this.open = new Uint8Array(layout.cellCount);
    this.exits = new Uint8Array(layout.cellCount);
    this.#findOpen();
    this.#findExits(0, layout.cellCount);
  }

  get costRange(): CostRange {
    return this.#terrain.rangeFor(this.#mover);
  }

  get jumpGraph(): JumpGraph {
    return (this.#jumps ??= new JumpGraph(this.layout, this.open, this.exits));
  }

  /** Whether the terrain leaves a way between two different cells. `from` may be blocked. */
  joins(from: number, to: number): boolean {
    const { open, layout } = this;
    if (!open[to]) return false;
    // Unless corners are cut, a diagonal joins nothing that two straight steps do not.
    const linked = this.corners === 'cut' ? layout.directions : STRAIGHTS;
    const regions = (this.#regions ??= new Regions(
      open,
      layout.cellSteps.filter((_, direction) => linked & (1 << direction)),
    ));
    const region = regions.at(to);
    if (open[from]) return regions.at(from) === region;
    return layout.cellSteps.some(
      (step, direction) => this.exits[from] & (1 << direction) && regions.at(from + step) === region,
    );
  }

  costChanged(tile: Tile): void {
    for (let y = Math.max(0, tile.y - this.size.height + 1); y <= tile.y; y++) {
      for (let x = Math.max(0, tile.x - this.size.width + 1); x <= tile.x; x++) this.#refresh({ x, y });
    }
  }

  #refresh(tile: Tile): void {
    if (this.covered.length > 1) this.#measureFootprint(tile);
    const spot = this.layout.spotOf(tile);
    const cell = this.layout.cellAt(spot);
    const open = Number(this.costs[this.kinds[cell]] < Infinity);
    if (open === this.open[cell]) return;
    this.open[cell] = open;
    for (const step of this.layout.cellSteps) this.#findExits(cell + step, cell + step + 1);
    this.#jumps?.flip(spot);
    this.#regions?.update(cell);
    if (this.#regions?.worn) this.#regions = undefined;
  }

  #measureFootprint(tile: Tile): void {
    const { layout, costs, size } = this;
    const { kinds } = this.#terrain;
    const cell = layout.cellOf(tile);
    let dearest = tile.x + size.width <= layout.width && tile.y + size.height <= layout.height ? kinds[cell] : 0;
    for (const offset of this.covered) {
      if (costs[dearest] === Infinity) break;
      if (costs[kinds[cell + offset]] > costs[dearest]) dearest = kinds[cell + offset];
    }
    this.kinds[cell] = dearest;
  }

  #findOpen(): void {
    const { open, kinds, costs } = this;
    for (let cell = 0; cell < open.length; cell++) open[cell] = Number(costs[kinds[cell]] < Infinity);
  }

  #findExits(first: number, end: number): void {
    const { open, exits } = this;
    const cornersLeft = this.#cornersLeft;
    const { cellSteps, margin, cellCount } = this.layout;
    const u = cellSteps[0];
    const v = cellSteps[1];
    const stop = Math.min(end, cellCount - margin);
    for (let cell = Math.max(first, margin); cell < stop; cell++) {
      const straights = open[cell + u] | (open[cell + v] << 1) | (open[cell - u] << 2) | (open[cell - v] << 3);
      const diagonals =
        open[cell + u + v] | (open[cell - u + v] << 1) | (open[cell - u - v] << 2) | (open[cell + u - v] << 3);
      exits[cell] = straights | ((diagonals << 4) & cornersLeft[straights]);
    }
  }
}
