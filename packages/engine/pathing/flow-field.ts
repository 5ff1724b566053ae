import type { MoveGraph } from './move-graph.js';

/** What a straight step over terrain of cost 1 adds to a distance. Whole numbers make a field the same however it grew. */
export const STEP = 100;
const DIAGONAL = 141;
/** Terrain counts in tenths of its cost, up to this. */
const DEAREST = 200;
const BUCKETS = 32_768;
const NONE = -1;

// A ring of buckets by distance, which all fields share. Each is empty between calls.
let tops: Int32Array | undefined;
let queued = new Int32Array(1024);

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
  readonly known: Int32Array;
  /** The known cells, nearest first. */
  private cells = new Int32Array(256);
  private count = 0;
  private goals: readonly number[] = [];

  constructor(public graph: MoveGraph) {
    this.known = new Int32Array(graph.layout.cellCount);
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
    const { graph, known, radius } = this;
    const { exits, kinds } = graph;
    const steps = graph.layout.cellSteps;
    const weights = weightsOf(graph);
    const ring = (tops ??= new Int32Array(BUCKETS).fill(NONE));
    const first = this.count;
    let used = 0;
    let waiting = 0;

    const offer = (cell: number, distance: number): void => {
      if (used === queued.length) queued = doubled(queued);
      known[cell] = distance + 1;
      queued[used] = cell;
      queued[used + 1] = ring[distance & (BUCKETS - 1)];
      ring[distance & (BUCKETS - 1)] = used;
      used += 2;
      waiting++;
    };
    const spread = (cell: number, distance: number): void => {
      const straight = distance + weights[2 * kinds[cell]];
      const diagonal = distance + weights[2 * kinds[cell] + 1];
      for (let open = exits[cell], direction = 0; open !== 0; open >>= 1, direction++) {
        if ((open & 1) === 0) continue;
        const next = cell + steps[direction];
        const through = direction < 4 ? straight : diagonal;
        if (known[next] === 0 || known[next] > through + 1) offer(next, through);
      }
    };

    if (radius < 0) for (const goal of this.goals) if (graph.open[goal]) offer(goal, 0);
    const rim = radius - Math.max(...weights);
    for (let place = first - 1; place >= 0 && known[this.cells[place]] > rim; place--) {
      spread(this.cells[place], known[this.cells[place]] - 1);
    }

    let distance = radius;
    let last = limit;
    while (waiting > 0 && distance < last && this.count - first < budget) {
      const bucket = ++distance & (BUCKETS - 1);
      for (let entry = ring[bucket]; entry !== NONE; entry = queued[entry + 1], waiting--) {
        const cell = queued[entry];
        if (known[cell] !== distance + 1) continue;
        if (this.count === this.cells.length) this.cells = doubled(this.cells);
        this.cells[this.count++] = cell;
        if (cell === wanted) last = Math.min(last, distance + 4 * STEP);
        spread(cell, distance);
      }
      ring[bucket] = NONE;
    }

    // What was only offered is forgotten, so that nothing depends on where earlier calls stopped.
    let isWhole = true;
    for (let ahead = distance + 1; waiting > 0; ahead++) {
      for (let entry = ring[ahead & (BUCKETS - 1)]; entry !== NONE; entry = queued[entry + 1], waiting--) {
        if (known[queued[entry]] <= distance + 1) continue;
        known[queued[entry]] = 0;
        isWhole = false;
      }
      ring[ahead & (BUCKETS - 1)] = NONE;
    }
    this.radius = isWhole ? Infinity : distance;
    return this.count - first;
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

  private cutBack(radius: number): void {
    const { cells, known } = this;
    while (this.count > 0 && known[cells[this.count - 1]] > radius + 1) known[cells[--this.count]] = 0;
    this.radius = Math.min(this.radius, radius);
  }
}

function doubled(array: Int32Array): Int32Array<ArrayBuffer> {
  const copy = new Int32Array(2 * array.length);
  copy.set(array);
  return copy;
}
