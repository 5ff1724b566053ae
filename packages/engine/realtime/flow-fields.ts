import { MAX_PATH_WORK, MAX_SEATS } from '../limits.js';
import type { Column } from '../match/column.js';
import { FlowField } from '../pathing/flow-field.js';
import type { MoveGraph } from '../pathing/move-graph.js';
import type { Bodies } from './bodies.js';
import type { Charts } from './charts.js';

/** All fields together hold about this many cells, within the two counts below for each team. */
const CELLS_KEPT = 12_000_000;
const [FEWEST_KEPT, MOST_KEPT] = [4, 128];
/** Ages count in periods of 32 ticks, which spares the state a change on every tick. */
const PERIOD_BITS = 5;
/** A team that has so many fields gives up an idle one rather than allocate another, as each is the size of the board. */
const AMPLE = 24;
export const NUMBERS_PER_FIELD = 6;
/** In place of a stored radius. */
export const WHOLE = -2;

/** What a field leads to, and for whom. */
export interface Destination {
  readonly team: number;
  readonly kind: number;
  /** The index of its top left tile. */
  readonly tile: number;
  /** A width and a height, a byte each, to get beside those tiles; 0 to get onto the one. */
  readonly size: number;
}

export interface FieldEntry extends Destination {
  readonly field: FlowField;
  period: number;
}

/**
 * The flow fields of a match, which all who go to one place share. Work on them is capped, so which exist and how far
 * each has grown decides who waits. That much is part of the state, and a loaded match grows them again. Under fog each
 * team has its own share of the work and the room, or a delay would tell it of another's orders.
 */
export class FlowFields {
  /** By team plus 1: the cells that may still be taken in during this tick. */
  private readonly budgets = new Int32Array(MAX_SEATS + 1);
  private period = 0;
  private readonly entries = new Map<number, FieldEntry>();
  private readonly capacity: number;
  private readonly stored: Column;
  /** By kind: the first that moves alike. */
  private readonly firstAlike: readonly number[];
  private hasChanged = false;
  /** True until what the state lists has been grown. */
  private isBehind = true;

  constructor(
    private readonly bodies: Bodies,
    private readonly charts: Charts,
  ) {
    const { builds, state } = bodies;
    this.stored = state.column('engine.flowFields');
    const share = CELLS_KEPT / new Set(state.fog?.teams ?? [0]).size;
    this.capacity = Math.max(FEWEST_KEPT, Math.min(MOST_KEPT, Math.floor(share / charts.layout.cellCount)));
    this.firstAlike = builds.map(({ mover, width, height }) =>
      builds.findIndex((other) => other.mover === mover && other.width === width && other.height === height),
    );
    charts.onChange = (graph, cell) => this.repair(graph, cell);
  }

  startTick(tick: number): void {
    this.budgets.fill(MAX_PATH_WORK);
    this.period = tick >> PERIOD_BITS;
  }

  canWork(team: number): boolean {
    return this.budgets[team + 1] > 0;
  }

  charge(team: number, cells: number): void {
    this.budgets[team + 1] -= cells;
  }

  /** Whether a team goes to more places than it can keep fields for. */
  isCrowded(team: number): boolean {
    return this.entriesOf(team).filter(({ period }) => period >= this.period - 1).length >= this.capacity;
  }

  /** The cells that a field starts from. */
  goalsOf({ kind, tile, size }: Omit<Destination, 'team'>): number[] {
    const { origin, stride, layout } = this.charts;
    const [x, y] = [tile % layout.width, Math.floor(tile / layout.width)];
    if (size === 0) return [origin + x + y * stride];
    const { width, height } = this.bodies.builds[kind];
    const cells: number[] = [];
    for (let row = Math.max(0, y - height); row <= Math.min(layout.height - 1, y + (size >> 8)); row++) {
      for (let column = Math.max(0, x - width); column <= Math.min(layout.width - 1, x + (size & 0xff)); column++) {
        cells.push(origin + column + row * stride);
      }
    }
    return cells;
  }

  /** For a `Probe`: looking is no use of a field, and so leaves the state as it is. */
  list(): FieldEntry[] {
    this.open();
    return [...this.entries.values()];
  }

  /** As `list`, for one. */
  find(destination: Destination): FieldEntry | undefined {
    this.open();
    return this.entries.get(this.keyOf(destination));
  }

  /** The field, if it exists and knows the cell. That takes no work. */
  peek(destination: Destination, cell: number): FlowField | undefined {
    const entry = this.entries.get(this.keyOf(destination));
    if (!entry || entry.field.known[cell] === 0) return undefined;
    if (entry.period !== this.period) this.hasChanged = true;
    entry.period = this.period;
    return entry.field;
  }

  /** The field grown as far as the cell; undefined when this tick's work is done before that. */
  reach(destination: Destination, cell: number): FlowField | undefined {
    const ready = this.peek(destination, cell);
    if (ready || !this.canWork(destination.team)) return ready;
    const entry = this.entries.get(this.keyOf(destination)) ?? this.add(destination, this.period - 1);
    entry.period = this.period;
    this.hasChanged = true;
    if (entry.field.radius < Infinity) this.charge(entry.team, entry.field.grow(cell, this.budgets[entry.team + 1]));
    return entry.field.known[cell] === 0 ? undefined : entry.field;
  }

  /** Call it before each command and tick. */
  open(): void {
    if (!this.isBehind) return;
    this.isBehind = false;
    this.entries.clear();
    this.charts.catchUp();
    const numbers = this.stored.get(0) as readonly number[];
    for (let at = 0; at < numbers.length; at += NUMBERS_PER_FIELD) {
      const [team, kind, tile, size, radius, period] = numbers.slice(at, at + NUMBERS_PER_FIELD);
      // Rules of another version may lack the kind; a field is only ever a saving.
      if (!this.bodies.builds[kind] || team >= this.bodies.state.seatCount) continue;
      const entry = this.add({ team: this.charts.teamOf(team), kind, tile, size });
      entry.period = period;
      if (radius !== -1) entry.field.grow(-1, Infinity, radius === WHOLE ? Infinity : radius);
      // An edit may have left a field that has nothing more to take in, and does not know it yet.
      if (radius !== WHOLE) entry.field.radius = radius;
    }
  }

  /** Call it after each command and tick. */
  close(): void {
    this.charts.catchUp();
    if (!this.hasChanged) return;
    this.hasChanged = false;
    const numbers: number[] = [];
    for (const { team, kind, tile, size, field, period } of this.entries.values()) {
      numbers.push(team, kind, tile, size, field.radius === Infinity ? WHOLE : field.radius, period);
    }
    this.stored.set(0, Object.freeze(numbers));
  }

  /** After a rollback, goes back to what the state lists. */
  abandon(): void {
    this.isBehind ||= this.hasChanged;
    this.hasChanged = false;
  }

  private keyOf({ team, kind, tile, size }: Destination): number {
    return (
      ((size * this.firstAlike.length + this.firstAlike[kind]) * 32 + team + 1) * this.charts.layout.cellCount + tile
    );
  }

  private entriesOf(team: number): FieldEntry[] {
    return [...this.entries.values()].filter((entry) => entry.team === team);
  }

  /** Fields that were last used before the period `idleBefore` count as idle. */
  private add(destination: Destination, idleBefore = 0): FieldEntry {
    const graph = this.charts.graph(destination.team, destination.kind);
    const rivals = this.entriesOf(destination.team);
    const hasSpare = rivals.length >= AMPLE && rivals.some(({ period }) => period < idleBefore);
    const field = rivals.length < this.capacity && !hasSpare ? new FlowField(graph) : this.evict(rivals);
    field.aim(graph, this.goalsOf(destination));
    const { team, kind, tile, size } = destination;
    const entry = { team, kind, tile, size, field, period: this.period };
    this.entries.set(this.keyOf(entry), entry);
    return entry;
  }

  /** The one unused for longest, and of those the cheapest to grow again. */
  private evict(entries: readonly FieldEntry[]): FlowField {
    const isLess = (a: FieldEntry, b: FieldEntry): boolean =>
      a.period === b.period ? a.field.radius < b.field.radius : a.period < b.period;
    const least = entries.reduce((found, entry) => (isLess(entry, found) ? entry : found));
    this.entries.delete(this.keyOf(least));
    return least.field;
  }

  private repair(graph: MoveGraph, cell: number): void {
    for (const { field } of this.entries.values()) {
      if (field.graph !== graph) continue;
      const { radius } = field;
      field.repair(cell);
      this.hasChanged ||= field.radius !== radius;
    }
  }
}
