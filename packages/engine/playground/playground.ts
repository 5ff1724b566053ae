import type { CornerRule } from '../pathing/corners.js';
import type { MoveOptions, Path, PathOptions, ReachedTile } from '../pathing/options.js';
import { Pathfinder } from '../pathing/pathfinder.js';
import { checkBoardSize, checkWhole } from './checks.js';
import { moverIndex, type Cost, type Mover } from './cost.js';
import { createGrid, latticeOf, type Grid, type GridSpec } from './grid.js';
import { createLayer, type TileLayer } from './layer.js';
import { Layout } from './layout.js';
import { parseRows } from './rows.js';
import { Terrain } from './terrain.js';
import type { Point, Size, Tile } from './tile.js';

interface BoardRules {
  grid: GridSpec;
  /** When a diagonal step may pass blocked tiles. Default: `'strict'`. */
  corners?: CornerRule;
  /** What a diagonal step multiplies the entered tile's cost by; at least 1. Default: √2. */
  diagonalCost?: number;
}

/** A board's size and grid, with a palette of costs and each tile's index into it. */
export interface PlaygroundOptions extends BoardRules {
  width: number;
  height: number;
  /** The palette that `terrain` points into. Default: `[1]`. */
  costs?: readonly Cost[];
  /** An index into `costs` for each tile, row by row. Default: all 0. */
  terrain?: ArrayLike<number>;
}

/** For `Playground.fromRows`: the grid, and what each character costs. */
export interface RowsOptions extends BoardRules {
  /** The cost of each character. */
  costs: Readonly<Record<string, Cost>>;
}

const MAX_OCCUPANT = 0xffffffff;

/**
 * V8 drops a class's optimised code when its last instance is collected, and searches then run many times slower for a
 * while. One tiny playground that has used both searches, made along with the first real one, prevents that.
 */
let specimen: Playground | null | undefined;

function makeSpecimen(): void {
  specimen = null;
  specimen = new Playground({ grid: 'square8', width: 2, height: 1 });
  for (const search of ['auto', 'weighted'] as const) specimen.findPath({ x: 0, y: 0 }, { x: 1, y: 0 }, { search });
}

/** A board of tiles: their geometry, what they cost, who stands on them, and the ways between them. */
export class Playground {
  // Here and in the classes behind it, `declare` leaves a field to the constructor, which helps the bundle stay under 10 KB.
  /** The same geometry without the board's edges. */
  declare readonly grid: Grid;
  declare readonly width: number;
  declare readonly height: number;
  readonly #layout: Layout;
  readonly #terrain: Terrain;
  readonly #pathfinder: Pathfinder;
  #layers: Map<string, unknown> | undefined;

  constructor({ grid, width, height, costs = [1], terrain, corners, diagonalCost }: PlaygroundOptions) {
    checkBoardSize(width, height);
    if (specimen === undefined) makeSpecimen();
    this.grid = createGrid(grid);
    this.width = width;
    this.height = height;
    this.#layout = new Layout(latticeOf(grid), width, height);
    this.#terrain = new Terrain(this.#layout, costs, terrain);
    this.#pathfinder = new Pathfinder(this.grid, this.#layout, this.#terrain, corners, diagonalCost);
  }

  /** Builds a playground from one string for each row and one character for each tile. */
  static fromRows(rows: readonly string[], options: RowsOptions): Playground {
    return new Playground({ ...options, ...parseRows(rows, options.costs) });
  }

  /** False for a tile that is off the board or not whole, for which other methods throw. */
  contains(tile: Tile): boolean {
    return this.#layout.contains(tile);
  }

  /** The tile's number, counting row by row from 0. */
  indexOf(tile: Tile): number {
    const { x, y } = this.#layout.check(tile);
    return y * this.width + x;
  }

  /** The opposite of `indexOf`. */
  tileAt(index: number): Tile {
    checkWhole('index', index, 0, this.width * this.height - 1);
    return { x: index % this.width, y: Math.floor(index / this.width) };
  }

  /** The board's tiles one step away, blocked or not. */
  neighbours(tile: Tile): Tile[] {
    return this.#clip(this.grid.neighbours(this.#layout.check(tile)));
  }

  /** The fewest steps between two tiles, whatever lies between. */
  distance(a: Tile, b: Tile): number {
    return this.grid.distance(this.#layout.check(a), this.#layout.check(b));
  }

  /** The board's tiles exactly `radius` steps away. */
  ring(centre: Tile, radius: number): Tile[] {
    this.#layout.check(centre);
    if (checkWhole('radius', radius, 0) > this.width + this.height) return [];
    return this.#clip(this.grid.ring(centre, radius));
  }

  /** The board's tiles at most `radius` steps away, from the centre outwards. */
  within(centre: Tile, radius: number): Tile[] {
    const last = Math.min(checkWhole('radius', radius, 0), this.width + this.height);
    const { x, y } = this.#layout.check(centre);
    const tiles: Tile[] = [{ x, y }];
    for (let steps = 1; steps <= last; steps++) {
      for (const tile of this.grid.ring(tiles[0], steps))
        if (tile.x >= 0 && tile.y >= 0 && tile.x < this.width && tile.y < this.height) tiles.push(tile);
    }
    return tiles;
  }

  /** The straightest shortest chain of neighbours, both ends included. */
  line(a: Tile, b: Tile): Tile[] {
    const tiles = this.grid.line(this.#layout.check(a), this.#layout.check(b));
    // Along a zigzag edge a line runs between two hexes; drawn from the other end it takes the inner one.
    return tiles.every((tile) => this.contains(tile)) ? tiles : this.grid.line(b, a).reverse();
  }

  /** The tile's centre, where `size` is one tile's bounding box. */
  toPixel(tile: Tile, size: Size): Point {
    return this.grid.toPixel(this.#layout.check(tile), size);
  }

  /** The tile under a point, or null off the board. */
  fromPixel(point: Point, size: Size): Tile | null {
    const tile = this.grid.fromPixel(point, size);
    return this.contains(tile) ? tile : null;
  }

  /** What the mover pays to enter the tile by a straight step; Infinity when it cannot. */
  costAt(tile: Tile, mover: Mover = 'walk'): number {
    return this.#terrain.costs[moverIndex(mover)][this.#terrain.kinds[this.#cellOf(tile)]];
  }

  /** Replaces the tile's cost for every mover. The next search sees it. */
  setCost(tile: Tile, cost: Cost): void {
    this.#terrain.set(this.#cellOf(tile), cost);
    this.#pathfinder.costChanged(tile);
  }

  /** The id of whoever stands on the tile, or 0. */
  occupantAt(tile: Tile): number {
    const cell = this.#cellOf(tile);
    return this.#pathfinder.occupants?.[cell] ?? 0;
  }

  /** Puts an id on the tile in place of any other; 0 clears it. */
  setOccupant(tile: Tile, id: number): void {
    checkWhole('An occupant', id, 0, MAX_OCCUPANT);
    (this.#pathfinder.occupants ??= new Uint32Array(this.#layout.cellCount))[this.#cellOf(tile)] = id;
  }

  /** The layer of that name. The first call makes it, with `initial` on every tile. */
  layer<Value>(name: string, initial: Value): TileLayer<Value> {
    this.#layers ??= new Map();
    if (!this.#layers.has(name)) {
      const indexOf = (tile: Tile): number => this.indexOf(tile);
      this.#layers.set(name, createLayer(indexOf, initial));
    }
    return this.#layers.get(name) as TileLayer<Value>;
  }

  /** The cheapest path to a tile, or to any of several; null when there is none. */
  findPath(from: Tile, to: Tile | readonly Tile[], options: PathOptions = {}): Path | null {
    return this.#pathfinder.findPath(from, 'x' in to ? [to] : to, options);
  }

  /** Every tile that can be reached for at most `budget`, cheapest first, beginning with the start at cost 0. */
  reach(from: Tile, budget: number, options: MoveOptions = {}): ReachedTile[] {
    return this.#pathfinder.reach(from, budget, options);
  }

  /** Whether a path leads from `a` to `b`. It takes no search unless occupants are avoided. */
  connected(a: Tile, b: Tile, options: MoveOptions = {}): boolean {
    return this.#pathfinder.connected(a, b, options);
  }

  #cellOf(tile: Tile): number {
    return this.#layout.cellOf(this.#layout.check(tile));
  }

  #clip(tiles: Tile[]): Tile[] {
    return tiles.filter((tile) => this.contains(tile));
  }
}
