import { own } from '../../../json.js';
import type { Random } from '../../../match/random.js';
import { FIXED, FREE, type Draft } from './draft.js';
import { noiseField } from './landscape.js';

/** What cutting through a wall costs beside a step, which costs from 1 to 7. */
const WALL_COST = 16;
const [OPEN, WALLED, BARRED] = [0, 1, 2];

/** A crossing stays one, and so does what the recipe has put down. */
function isPavable(draft: Draft, cell: number): boolean {
  const { ground, crossings = {} } = draft.plan;
  const terrain = draft.terrainAt(cell);
  return draft.use[cell] === FREE ? !Object.values(crossings).includes(terrain) : terrain === ground;
}

/** The cheapest ways from one start for a mover that is `width` wide, which is known by its top left cell. */
class Ways {
  /** What the mover meets at each cell. */
  private readonly room: Uint8Array;
  private readonly previous: Int32Array;
  /** The cells that a way can be cut to, cheapest first. */
  private readonly found: number[] = [];

  constructor(
    private readonly draft: Draft,
    private readonly width: number,
    start: number,
    roughness: Float32Array,
  ) {
    const { cells, use } = draft;
    const alone = use.map((held, cell) => (held === FIXED ? BARRED : draft.isWall(cell) ? WALLED : OPEN));
    this.room =
      width === 1
        ? alone
        : alone.map((_, cell) => Math.max(...this.covered(cell).map((part) => (part < 0 ? BARRED : alone[part]))));
    this.previous = new Int32Array(cells.count).fill(-1);
    const first =
      this.near(start).find((cell) => this.room[cell] === OPEN) ??
      this.near(start).find((cell) => this.room[cell] === WALLED);
    if (first === undefined) return;
    this.previous[first] = first;
    // A step's cost depends only on where it ends, so the first way to a cell is the cheapest.
    const byCost: (number[] | undefined)[] = [[first]];
    for (let cost = 0; cost < byCost.length; cost++) {
      for (const cell of byCost[cost] ?? []) {
        this.found.push(cell);
        for (const side of cells.sides) {
          const next = cells.next(cell, side);
          if (next < 0 || this.room[next] === BARRED || this.previous[next] >= 0) continue;
          this.previous[next] = cell;
          const step = Math.max(1, Math.min(7, Math.round(4 + 4 * roughness[next])));
          (byCost[cost + step + this.room[next] * WALL_COST] ??= []).push(next);
        }
      }
    }
  }

  /** Opens the way to a cell, or to beside it, and paves it if given a `road`. */
  cutTo(goal: number, road?: string): void {
    const { draft, previous } = this;
    let cell = this.near(goal).find((near) => previous[near] >= 0);
    for (; cell !== undefined; cell = previous[cell] === cell ? undefined : previous[cell]) {
      for (const part of this.covered(cell)) {
        const terrain = draft.terrainAt(part);
        if (draft.isWall(part)) draft.paint(part, own(draft.plan.crossings, terrain) ?? road ?? draft.plan.ground);
        else if (road !== undefined && isPavable(draft, part)) draft.paint(part, road);
      }
    }
  }

  /** Cuts a way to each part of the map that the start had none to, and says whether there was any. */
  joinAll(): boolean {
    const { labels } = this.draft.cells.regions(this.room.map((room) => Number(room === OPEN)));
    const joined = new Set([0, labels[this.found[0]]]);
    const before = joined.size;
    for (const cell of this.found) {
      if (joined.has(labels[cell])) continue;
      joined.add(labels[cell]);
      this.cutTo(cell);
    }
    return joined.size > before;
  }

  private near(cell: number): number[] {
    return this.draft.cells.grown([cell], this.room[cell] === BARRED || this.previous[cell] < 0 ? 4 : 0);
  }

  private covered(cell: number): number[] {
    const { cells } = this.draft;
    const { x, y } = cells.tileOf(cell);
    return cells.box({ x, y, width: this.width, height: this.width });
  }
}

/** Lays the roads, and cuts through walls until all open ground is one, for the largest mover and the smallest. */
export function connect(draft: Draft, start: number, sites: readonly number[], random: Random): void {
  const { cells, plan } = draft;
  const roughness = noiseField(draft, random);
  const ways = new Ways(draft, plan.wayWidth, start, roughness);
  const middle = cells.at((cells.width - plan.wayWidth) >> 1, (cells.height - plan.wayWidth) >> 1);
  // Allies start in the middle, so their roads lead outwards.
  const paved = plan.game.seats.together ? sites.slice(0, 4 / draft.order) : [Math.max(0, middle)];
  for (const goal of paved) ways.cutTo(goal, plan.road);
  for (const goal of [...draft.imagesOf(start).slice(2), ...sites]) ways.cutTo(goal);
  for (const width of new Set([plan.wayWidth, 1])) {
    // On a shifted grid, the image of a way need not be a way, and can leave new pockets.
    while (new Ways(draft, width, start, roughness).joinAll());
  }
}
