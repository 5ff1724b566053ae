import type { ActorView } from '../actors/actor.js';
import type { Json } from '../json.js';
import type { Column, ColumnSpec, Scope } from './column.js';
import { ALL, type State, type Viewer } from './state.js';
import type { Rows, Snapshot, View } from './view.js';

function record(state: State, specs: readonly ColumnSpec[], index: number, viewer: Viewer): Record<string, Json> {
  const values: Record<string, Json> = {};
  for (const spec of specs) if (state.shows(spec, index, viewer)) values[spec.key] = state.columns[spec.id].get(index);
  return values;
}

function inScope(state: State, scope: Scope): ColumnSpec[] {
  return state.schema.columns.filter((spec) => spec.scope === scope);
}

function rows({ map: { width, height } }: State, column: Column): Rows<Json> {
  return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => column.get(y * width + x)));
}

export function buildActorView(state: State, id: number, viewer: Viewer): ActorView {
  const slot = state.actors.slotOf(id);
  const { columns } = state.kindSchema(state.kind.get(slot) as string);
  return { id, ...record(state, columns, slot, viewer) } as ActorView;
}

/** Lists what the viewer may see; nothing is ever copied and then struck out. */
function buildVisible(state: State, viewer: Viewer): Omit<View, 'seat'> {
  const layers = inScope(state, 'layer').filter((spec) => state.shows(spec, 0, viewer));
  const seatColumns = inScope(state, 'seat');
  const visible = {
    game: state.game.name,
    map: state.map,
    settings: state.settings,
    terrain: rows(state, state.terrain),
    layers: Object.fromEntries(layers.map(({ id, key }) => [key, rows(state, state.columns[id])])),
    actors: state.actors.living
      .filter(({ id }) => state.showsActor(id, viewer))
      .map(({ id }) => buildActorView(state, id, viewer)),
    seats: Array.from({ length: state.seatCount }, (_, seat) => record(state, seatColumns, seat, viewer)),
    state: record(state, inScope(state, 'state'), 0, viewer),
    turn: record(state, inScope(state, 'turn'), 0, viewer),
    outcome: state.column('outcome').get(0),
  };
  // The schema's columns are what the view's type describes.
  return visible as unknown as Omit<View, 'seat'>;
}

export function buildView(state: State, seat: number | null): View {
  return { seat, ...buildVisible(state, seat) };
}

export function buildSnapshot(state: State): Snapshot {
  return { ...buildVisible(state, ALL), engine: record(state, inScope(state, 'engine'), 0, ALL) };
}
