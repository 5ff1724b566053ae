import { NEUTRAL } from '../actors/actor.js';
import { footprint } from '../actors/footprint.js';
import type { State } from '../match/state.js';
import { MoveGraph } from '../pathing/move-graph.js';
import { costsByMover } from '../playground/cost.js';
import { latticeOf } from '../playground/grid.js';
import type { Cost } from '../playground/index.js';
import { Layout } from '../playground/layout.js';
import { Terrain } from '../playground/terrain.js';
import { knownValue } from '../sight/last-seen.js';
import type { Bodies } from './bodies.js';

/** In place of a team: the board as it really is. */
export const TRUTH = NEUTRAL;

interface Chart {
  readonly terrain: Terrain;
  /** By tile: its place in `palette`. */
  readonly codes: Uint8Array;
  /** By kind; kinds of the same mover and size share one. */
  readonly graphs: (MoveGraph | undefined)[];
}

/**
 * The board with its structures, as it is and as each team knows it. Walls stop an actor by the first, and it finds its
 * way by the second, so that its path gives away nothing unseen.
 */
export class Charts {
  readonly layout: Layout;
  /** A tile's cell is `origin + x + y * stride`. */
  readonly origin: number;
  readonly stride: number;
  /** Told of each cell whose cost on a graph may have changed. */
  onChange: ((graph: MoveGraph, cell: number) => void) | undefined;
  private readonly state: State;
  /** By team plus 1. */
  private readonly charts: (Chart | undefined)[] = [];
  /** Each terrain's cost, then the same under a structure. */
  private readonly palette: readonly Cost[];
  private readonly codeByName: ReadonlyMap<unknown, number>;
  private readonly dirty = new Set<number>();
  private readonly covered: ReadonlyMap<number, number>[] = [];

  constructor(private readonly bodies: Bodies) {
    const state = (this.state = bodies.state);
    const { map, schema, playground, fog, memory } = state;
    this.layout = new Layout(latticeOf('square8'), map.width, map.height);
    this.origin = this.layout.cellOf({ x: 0, y: 0 });
    this.stride = this.layout.cellSteps[1];
    const costs = [...schema.terrainCosts.values()];
    this.palette = [...costs, ...costs.map((cost) => ({ fly: costsByMover(cost)[1] }))];
    this.codeByName = new Map([...schema.terrainCosts.keys()].map((name, code) => [name, code]));

    const markDirty = (tile: number): unknown => this.dirty.add(tile);
    state.terrain.observe(markDirty);
    state.actors.onOccupancy = (tile) => markDirty(playground.indexOf(tile));
    if (!fog || !memory) return;
    memory.lastSeen.observe(markDirty);
    fog.teams.forEach((_, seat) => (this.covered[seat] = memory.coveredFor(seat)));
    memory.memories.observe((seat) => {
      for (const tile of [...this.covered[seat].keys(), ...memory.coveredFor(seat).keys()]) markDirty(tile);
      this.covered[seat] = memory.coveredFor(seat);
    });
    fog.seenBy.observe((slot) => {
      const actor = bodies.buildOf(slot).step === 0 && state.actors.inSlot(slot);
      const tiles = actor ? footprint(state.kindSchema(actor.kind).spec, actor) : [];
      for (const tile of tiles) if (playground.contains(tile)) markDirty(playground.indexOf(tile));
    });
  }

  /** Whose chart a seat's actors go by. */
  teamOf(seat: number): number {
    return seat === NEUTRAL || !this.state.fog ? TRUTH : this.state.fog.teams[seat];
  }

  /** Call `catchUp` first. */
  graph(team: number, kind: number): MoveGraph {
    const chart = (this.charts[team + 1] ??= this.draw(team));
    return (chart.graphs[kind] ??= this.graphFor(chart, kind));
  }

  /** Brings every chart up to date with the state. */
  catchUp(): void {
    if (this.dirty.size === 0) return;
    this.charts.forEach((chart, place) => {
      if (chart) for (const tile of this.dirty) this.redraw(chart, place - 1, tile);
    });
    this.dirty.clear();
  }

  private graphFor({ terrain, graphs }: Chart, kind: number): MoveGraph {
    const { builds } = this.bodies;
    const { mover, width, height } = builds[kind];
    const alike = builds.findIndex(
      (other, place) => graphs[place] && other.mover === mover && other.width === width && other.height === height,
    );
    return graphs[alike] ?? new MoveGraph(this.layout, terrain, mover, { width, height }, 'strict', Math.SQRT2);
  }

  private draw(team: number): Chart {
    const codes = new Uint8Array(this.state.terrain.size);
    for (let tile = 0; tile < codes.length; tile++) codes[tile] = this.codeAt(team, tile);
    return { terrain: new Terrain(this.layout, this.palette, codes), codes, graphs: [] };
  }

  private redraw({ terrain, codes, graphs }: Chart, team: number, index: number): void {
    const code = this.codeAt(team, index);
    if (code === codes[index]) return;
    codes[index] = code;
    const tile = this.state.playground.tileAt(index);
    const cell = this.layout.cellOf(tile);
    terrain.set(cell, this.palette[code]);
    for (const graph of new Set(graphs)) {
      if (!graph) continue;
      graph.costChanged(tile);
      for (const offset of graph.covered) this.onChange?.(graph, cell - offset);
    }
  }

  private codeAt(team: number, tile: number): number {
    const { state } = this;
    const { playground, memory, terrain } = state;
    const isStale = team !== TRUTH && memory?.staleTiles.has(tile);
    const ground = isStale ? (this.codeByName.get(knownValue(state, terrain, tile, team)) ?? 0) : terrain.numbers[tile];
    const occupant = playground.occupantAt({ x: tile % playground.width, y: Math.floor(tile / playground.width) });
    const isBuiltOn =
      team === TRUTH
        ? occupant !== 0
        : (occupant !== 0 && state.showsActor(occupant, team)) || this.covered[team].has(tile);
    return isBuiltOn ? ground + this.codeByName.size : ground;
  }
}
