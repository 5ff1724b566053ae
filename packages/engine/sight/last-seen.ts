import { NEUTRAL } from '../actors/actor.js';
import { footprint } from '../actors/footprint.js';
import type { Json } from '../json.js';
import type { Column } from '../match/column.js';
import type { State } from '../match/state.js';
import { bitOf, isBoundByFog, OBSERVER, type Viewer } from '../match/viewer.js';
import type { Tile } from '../playground/index.js';

/** A cell of the layer `lastSeen`: the viewers who have missed a change of the tile, and what they take it to be. */
export type LastSeen = readonly (readonly [viewers: number, field: string, value: Json])[] | null;

export function asLastSeen(lastSeen: Json, field: string, seat: number | null, actual: Json): Json {
  const stale = (lastSeen as LastSeen)?.find(([viewers, name]) => name === field && viewers & bitOf(seat));
  return stale ? stale[2] : actual;
}

/** A tile's terrain, or its value in a layer, as the viewer knows it. */
export function knownValue(state: State, column: Column, tile: number, viewer: Viewer): Json {
  const lastSeen = state.memory && isBoundByFog(viewer) ? state.memory.lastSeen.get(tile) : null;
  return lastSeen === null
    ? column.get(tile)
    : asLastSeen(lastSeen, column.spec.name, viewer as number, column.get(tile));
}

/** Whether a seat sees or remembers an actor. */
export function isKnownTo(state: State, seat: number, id: number): boolean {
  if (seat === NEUTRAL) return state.showsActor(id, OBSERVER);
  return state.memory?.actorOf(seat, id) !== undefined || state.showsActor(id, seat);
}

/** Runs a search on the playground as a seat knows it, so that the result gives away nothing else. */
export function asKnownTo<Result>(state: State, seat: number, search: () => Result): Result {
  const { memory, playground, terrain, schema } = state;
  if (!memory || seat < 0) return search();
  const setCost = (index: number, name: Json): void =>
    playground.setCost(playground.tileAt(index), schema.terrainCosts.get(name as string) ?? Infinity);
  const stale = [...memory.staleTiles].filter((tile) => knownValue(state, terrain, tile, seat) !== terrain.get(tile));
  const covered: [Tile, number][] = [];
  const cover = (tile: Tile, id: number): void => {
    covered.push([tile, playground.occupantAt(tile)]);
    playground.setOccupant(tile, id);
  };
  try {
    for (const tile of stale) setCost(tile, knownValue(state, terrain, tile, seat));
    // One that is remembered may have gone elsewhere.
    for (const { id, x, y } of memory.actorsOf(seat)) {
      const real = state.actors.get(id);
      if (!real || (real.x === x && real.y === y)) continue;
      for (const tile of footprint(state.kindSchema(real.kind).spec, real))
        if (playground.occupantAt(tile) === id) cover(tile, 0);
    }
    for (const [tile, id] of memory.coveredFor(seat)) cover(playground.tileAt(tile), id);
    return search();
  } finally {
    for (const tile of stale) setCost(tile, terrain.get(tile));
    for (const [tile, occupant] of covered.reverse()) playground.setOccupant(tile, occupant);
  }
}
