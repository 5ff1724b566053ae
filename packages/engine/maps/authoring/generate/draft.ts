import { createGrid, type Point } from '../../../playground/index.js';
import { MAP_FORMAT, type GameMap, type MapActor, type MapLayer } from '../../format.js';
import { freeSymbol } from '../../legend.js';
import { mirrorsOf } from '../../symmetry.js';
import { Cells } from '../cells.js';
import type { Plan } from './plan.js';

/** How firmly a cell is spoken for. `KEPT` stays open; an actor stands on `TAKEN`; no way leads over `FIXED`. */
export const [FREE, KEPT, TAKEN, FIXED] = [0, 1, 2, 3];

/** A map in the making. What is done to a cell is done to its mirror images too, so it is always symmetric. */
export class Draft {
  readonly cells: Cells;
  /** How many images a cell has, itself included. */
  readonly order: number;
  readonly use: Uint8Array;
  readonly actors: MapActor[] = [];
  /** The seat of each claimed cell. */
  readonly claims = new Map<number, number>();
  /** A cell's place on a plane on which neighbours are about 1 apart. */
  readonly pointOf: (cell: number) => Point;
  private readonly names: readonly string[];
  private readonly terrain: Uint16Array;
  /** `order` for each cell; -1 where a shifted row leaves it without an image. */
  private readonly images: Int32Array;

  constructor(readonly plan: Plan) {
    const { grid, game, ground } = plan;
    const cells = (this.cells = new Cells(grid, plan));
    this.order = plan.seats > 2 ? 4 : 2;
    this.use = new Uint8Array(cells.count);
    this.names = Object.keys(game.pieces.terrain);
    this.terrain = new Uint16Array(cells.count).fill(this.names.indexOf(ground));
    const { name, toPixel } = createGrid(grid);
    const side = name === 'staggered' ? Math.SQRT2 : name === 'hex' ? 1.1 : 1;
    this.pointOf = (cell) => toPixel(cells.tileOf(cell), { width: side, height: side });

    this.images = new Int32Array(cells.count * this.order);
    const mirrors = mirrorsOf(grid, plan, 'both');
    for (let cell = 0; cell < cells.count; cell++) {
      const others =
        this.order === 2
          ? [cells.count - 1 - cell]
          : mirrors(cells.tileOf(cell)).map((tile) => (tile ? cells.at(tile.x, tile.y) : -1));
      this.images.set([cell, ...others], cell * this.order);
    }
  }

  /** The cell itself for `which` 0, and the opposite one for 1. */
  image(cell: number, which: number): number {
    return this.images[cell * this.order + which];
  }

  imagesOf(cell: number): number[] {
    const images: number[] = [];
    for (let which = 0; which < this.order; which++)
      if (this.image(cell, which) >= 0) images.push(this.image(cell, which));
    return images;
  }

  hasAllImages(cell: number): boolean {
    return cell >= 0 && this.imagesOf(cell).length === this.order;
  }

  terrainAt(cell: number): string {
    return this.names[this.terrain[cell]];
  }

  isWall(cell: number): boolean {
    return this.plan.walls.includes(this.terrainAt(cell));
  }

  /** Lays terrain, and holds the cell at least as firmly as `use`. */
  paint(cell: number, terrain: string, use = FREE): void {
    for (const image of this.imagesOf(cell)) {
      this.terrain[image] = this.names.indexOf(terrain);
      this.use[image] = Math.max(this.use[image], use);
    }
  }

  toMap(name: string): GameMap {
    const { game, seats, grid, claims } = this.plan;
    // All of the game's terrain is listed, with the symbols of its own maps, ready for editing by hand.
    const [sample] = game.maps.values();
    const legend: Record<string, string> = { ...sample?.legend };
    const symbols = this.names.map((terrain) => {
      const symbol = Object.keys(legend).find((key) => legend[key] === terrain) ?? freeSymbol(terrain, legend);
      legend[symbol] = terrain;
      return symbol;
    });
    const terrain = this.rows((cell) => symbols[this.terrain[cell]]);
    const layers = claims === undefined ? undefined : { [claims]: this.claimLayer() };
    const actors = this.actors.toSorted((a, b) => (a.seat ?? seats) - (b.seat ?? seats));
    return {
      format: MAP_FORMAT,
      name,
      game: game.name,
      seats,
      grid,
      legend,
      terrain,
      ...(layers && { layers }),
      actors,
    };
  }

  private claimLayer(): MapLayer {
    const seats = Array.from(
      { length: this.plan.seats },
      (_, seat) => [(seat + 10).toString(36).toUpperCase(), seat] as const,
    );
    return {
      legend: { '.': null, ...Object.fromEntries(seats) },
      rows: this.rows((cell) => seats[this.claims.get(cell) ?? -1]?.[0] ?? '.'),
    };
  }

  private rows(symbolAt: (cell: number) => string): string[] {
    const { width, height } = this.cells;
    return Array.from({ length: height }, (_, y) => this.cells.box({ x: 0, y, width }).map(symbolAt).join(''));
  }
}
