import fc from 'fast-check';
import { GRID_SPECS } from '../playground/grids.fixture.js';
import type { CornerRule, Cost, GridSpec, PathOptions, Playground, Tile } from '../playground/index.js';
import { build, type Board } from './model.fixture.js';

const CORNERS: CornerRule[] = ['strict', 'strict', 'loose', 'cut'];
const PALETTES: Cost[][] = [
  [1],
  [0.3],
  [1, 1, 2, 3],
  [0.25, 1, 1.7, 9],
  [1, 1.00001, 1.00002],
  [0.001, 1, 5000],
  [1, { walk: 1 }, { fly: 1, swim: 0.5 }, { walk: 2, fly: 1 }],
];

/** A seeded random board with its playground, and random edits and questions for it. */
export class Scenario {
  readonly board: Board;
  readonly playground: Playground;
  private readonly palette: Cost[];
  private readonly wallShare: number;

  constructor(
    private state: number,
    grid: GridSpec,
    uniform: boolean,
  ) {
    const [long, short] = [this.pick([1, 7, 12, 16, 30, 31, 33, 63, 70]), 1 + this.below(12)];
    const [width, height] = this.below(2) ? [long, short] : [short, long];
    this.palette = this.pick(uniform ? PALETTES.slice(0, 2) : PALETTES);
    this.wallShare = this.pick([0, 3, 10, 20, 30, 45]);
    this.board = {
      grid,
      width,
      height,
      corners: uniform ? 'strict' : this.pick(CORNERS),
      diagonalCost: this.pick(uniform ? [Math.SQRT2, Math.SQRT2, 1.5, 1] : [Math.SQRT2, Math.SQRT2, 1, 2, 3]),
      costs: Array.from({ length: width * height }, () => this.cost()),
      occupants: Array.from({ length: width * height }, () => this.occupant()),
    };
    this.playground = build(this.board);
  }

  below(bound: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * bound);
  }

  tile(): Tile {
    return { x: this.below(this.board.width), y: this.below(this.board.height) };
  }

  goals(): Tile[] {
    return Array.from({ length: this.pick([1, 1, 1, 1, 2, 3, 12]) }, () => this.tile());
  }

  /** Edits the model and the playground alike. */
  edit(): void {
    for (let left = this.pick([0, 1, 1, 3, 20]); left > 0; left--) {
      const tile = this.tile();
      const index = this.playground.indexOf(tile);
      const cost = this.below(40) === 0 ? 0.1 : this.below(4) === 0 ? Infinity : this.cost();
      this.playground.setCost(tile, (this.board.costs[index] = cost));
      this.playground.setOccupant(tile, (this.board.occupants[index] = this.occupant()));
    }
  }

  options(): PathOptions {
    const sometimes = <Value>(...values: Value[]): Value | undefined => (this.below(4) ? undefined : this.pick(values));
    const square = this.playground.grid.name.startsWith('square');
    return {
      mover: sometimes('fly', 'swim'),
      size: square ? sometimes<PathOptions['size']>(2, { width: 3, height: 1 }, { width: 1, height: 2 }) : undefined,
      corners: sometimes(...CORNERS),
      avoid: sometimes<PathOptions['avoid']>(true, (id) => id % 2 === 1),
      within: sometimes(0, 1, 2, 5),
      nearest: sometimes(true),
      maxCost: sometimes(0, 3, 10, 25),
      search: sometimes('weighted'),
    };
  }

  private pick<Value>(values: readonly Value[]): Value {
    return values[this.below(values.length)];
  }

  private cost(): Cost {
    return this.below(100) < this.wallShare ? Infinity : this.pick(this.palette);
  }

  private occupant(): number {
    return this.below(10) === 0 ? 1 + this.below(6) : 0;
  }
}

/** Runs a check several times on each of many scenarios, with edits in between. */
export function underEdits(numRuns: number, check: (scenario: Scenario) => void, grids = GRID_SPECS): void {
  const property = fc.property(fc.noBias(fc.nat()), fc.constantFrom(...grids), fc.boolean(), (seed, grid, uniform) => {
    const scenario = new Scenario(seed, grid, uniform);
    for (let round = 0; round < 8; round++) {
      check(scenario);
      scenario.edit();
    }
  });
  fc.assert(property, { seed: 2024, numRuns });
}
