import { grown } from './grow.js';
import type { MoveGraph } from './move-graph.js';

/** What a straight step over terrain of cost 1 adds to a distance. Whole numbers make a field the same however it grew. */
export const STEP = 20;
const DIAGONAL = 28;
/** Terrain counts in tenths of its cost, up to this. */
const DEAREST = 200;
const BUCKETS = 1024;
/** Distances take 16 bits until one might not fit. */
const NARROW_LIMIT = 0xffff - BUCKETS;
const NONE = -1;

// What all fields share while one grows: a ring of buckets by distance, which is empty between calls; its entries, each
// a cell and the entry below; and the cells taken in.
let tops: Int32Array | undefined;
let queued: Int32Array = new Int32Array(1024);
let settled: Int32Array = new Int32Array(1024);

/** By kind of terrain: what a straight step adds, then what a diagonal one does. */
function weightsOf({ costs }: MoveGraph): number[] {
  return costs.flatMap((cost) => {
    const tenths = cost === Infinity ? 0 : Math.max(1, Math.min(DEAREST, Math.round(cost * 10)));
    return [(tenths * STEP) / 10, Math.round((tenths * DIAGONAL) / 10)];
  });
}

/**
 * Each cell's distance from a goal, worked out from the goal outwards and only as far as asked. Its content follows from
 * the graph, the goal and `radius` alone.
 */
export class FlowField {
  /** Every cell this near is known, and no other. Infinity once all that can be reached are. */
  radius = -1;
  /** By cell: its distance plus 1, or 0 while unknown. */
  known: Uint16Array | Int32Array;
  /** The known cells that may have unknown neighbours, from which it grows on. Undefined when they have to be found. */
  private rim: Int32Array | undefined;
  /** No known cell lies outside these. */
  private low: number;
  private high = -1;
  private goals: readonly number[] = [];

  constructor(public graph: MoveGraph) {
    this.known = new Uint16Array(graph.layout.cellCount);
    this.low = this.known.length;
  }

  /** Starts afresh, on a graph of the same layout. Blocked goals count once they are opened. */
  aim(graph: MoveGraph, goals: readonly number[]): void {
    this.cutBack(-1);
    this.graph = graph;
    this.goals = goals;
  }

  /** After a cell's cost has changed, forgets what that may have changed: all that is no nearer than its neighbours. */
  repair(cell: number): void {
    let nearest = this.goals.includes(cell) ? 1 : this.known[cell] || Infinity;
    for (const step of this.graph.layout.cellSteps) nearest = Math.min(nearest, this.known[cell + step] || Infinity);
    if (nearest < Infinity) this.cutBack(nearest - 2);
  }

  /** Grows until `wanted` is known and a little beyond, or to a radius, or by about `budget` cells. Returns how many. */
  grow(wanted: number, budget: number, limit = Infinity): number {
    const { graph, radius } = this;
    let { known } = this;
    const { exits, kinds } = graph;
    const steps = graph.layout.cellSteps;
    const weights = Int32Array.from(weightsOf(graph));
    const widest = Math.max(...weights);
    const ring = (tops ??= new Int32Array(BUCKETS).fill(NONE));
    const seeds =
      radius < 0 ? this.goals.filter((goal) => graph.open[goal]) : (this.rim ?? this.knownBeyond(radius - widest));
    while (settled.length <= seeds.length) settled = grown(settled);
    settled.set(seeds);
    if (radius < 0) for (const goal of seeds) known[goal] = 1;

    let [entries, cells] = [queued, settled];
    let [count, done, used, waiting] = [seeds.length, 0, 0, 0];
    let distance = Math.max(0, radius);
    let last = radius < 0 && known[wanted] === 1 ? 0 : Math.min(limit, 0x3fffffff);
    const most = Math.min(count + budget, 0x3fffffff);
    for (;;) {
      for (; done < count; done++) {
        const cell = cells[done];
        const straight = known[cell] + weights[2 * kinds[cell]];
        const diagonal = known[cell] + weights[2 * kinds[cell] + 1];
        if (used + 16 > entries.length) entries = queued = grown(entries);
        for (let open = exits[cell], direction = 0; open !== 0; open >>= 1, direction++) {
          const next = cell + steps[direction];
          const through = direction < 4 ? straight : diagonal;
          if ((open & 1) === 0 || (known[next] !== 0 && known[next] <= through)) continue;
          known[next] = through;
          entries[used] = next;
          entries[used + 1] = ring[through & (BUCKETS - 1)];
          ring[through & (BUCKETS - 1)] = used;
          used += 2;
          waiting++;
        }
      }
      if (waiting === 0 || distance >= last || count >= most) break;
      if (distance === NARROW_LIMIT) known = this.known = Int32Array.from(known);
      const bucket = (++distance + 1) & (BUCKETS - 1);
      for (let entry = ring[bucket]; entry !== NONE; entry = entries[entry + 1], waiting--) {
        const cell = entries[entry];
        if (known[cell] !== distance + 1) continue;
        if (count === cells.length) cells = settled = grown(cells);
        cells[count++] = cell;
        if (cell === wanted) last = Math.min(last, distance + 4 * STEP);
      }
      ring[bucket] = NONE;
    }
    this.radius = this.dropOffers(ring, distance, waiting) ? distance : Infinity;
    this.keep(cells.subarray(0, count), distance - widest);
    return count - (radius < 0 ? 0 : seeds.length);
  }

  /** The next cell on a cheapest way from a known cell to the goal; the cell itself at the goal. */
  next(cell: number): number {
    const { known, graph } = this;
    const { costs, kinds } = graph;
    const steps = graph.layout.cellSteps;
    let best = cell;
    let least = Infinity;
    for (let open = graph.exits[cell], direction = 0; open !== 0; open >>= 1, direction++) {
      const next = cell + steps[direction];
      if ((open & 1) === 0 || known[next] === 0 || known[next] >= known[cell]) continue;
      const total = known[next] + costs[kinds[next]] * (direction < 4 ? STEP : DIAGONAL);
      if (total >= least) continue;
      best = next;
      least = total;
    }
    return best;
  }

  /** Forgets what was only offered, so that nothing depends on where earlier calls stopped. Returns whether there was any. */
  private dropOffers(ring: Int32Array, distance: number, waiting: number): boolean {
    const { known } = this;
    let hadAny = false;
    for (let ahead = distance + 2; waiting > 0; ahead++) {
      for (let entry = ring[ahead & (BUCKETS - 1)]; entry !== NONE; entry = queued[entry + 1], waiting--) {
        if (known[queued[entry]] <= distance + 1) continue;
        known[queued[entry]] = 0;
        hadAny = true;
      }
      ring[ahead & (BUCKETS - 1)] = NONE;
    }
    return hadAny;
  }

  private keep(cells: Int32Array, inner: number): void {
    const rim: number[] = [];
    let { low, high } = this;
    for (let place = 0; place < cells.length; place++) {
      const cell = cells[place];
      if (cell < low) low = cell;
      if (cell > high) high = cell;
      if (this.known[cell] > inner) rim.push(cell);
    }
    [this.low, this.high, this.rim] = [low, high, Int32Array.from(rim)];
  }

  private knownBeyond(distance: number): number[] {
    const cells: number[] = [];
    for (let cell = this.low; cell <= this.high; cell++) if (this.known[cell] > Math.max(0, distance)) cells.push(cell);
    return cells;
  }

  private cutBack(radius: number): void {
    if (radius >= this.radius) return;
    const { known, low, high } = this;
    if (radius >= 0)
      for (let cell = low; cell <= high; cell++) known[cell] = known[cell] > radius + 1 ? 0 : known[cell];
    else {
      known.fill(0, low, high + 1);
      [this.low, this.high] = [known.length, -1];
    }
    this.radius = radius;
    this.rim = undefined;
  }
}
