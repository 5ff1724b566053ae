import type { ActorView } from '../actors/actor.js';
import type { Json } from '../json.js';
import { knownValue } from '../sight/last-seen.js';
import { sightingIn } from '../sight/sight-bits.js';
import type { Column, ColumnSpec, Scope } from './column.js';
import type { KindSchema } from './schema.js';
import type { State } from './state.js';
import type { Rows, Snapshot, View } from './view.js';
import { ALL, isBoundByFog, type Eyes, type Viewer } from './viewer.js';

function record(state: State, specs: readonly ColumnSpec[], index: number, viewer: Viewer): Record<string, Json> {
  const values: Record<string, Json> = {};
  for (const spec of specs) if (state.shows(spec, index, viewer)) values[spec.key] = state.columns[spec.id].get(index);
  return values;
}

function inScope(state: State, scope: Scope): ColumnSpec[] {
  return state.schema.columns.filter((spec) => spec.scope === scope);
}

function rows({ map: { width, height } }: State, valueAt: (tile: number) => Json): Rows<Json> {
  const all: Json[][] = [];
  for (let y = 0; y < height; y++) {
    const row: Json[] = [];
    for (let x = 0; x < width; x++) row.push(valueAt(y * width + x));
    all.push(row);
  }
  return all;
}

/** The fields of a kind that one sort of viewer is shown. */
interface Form {
  readonly specs: readonly ColumnSpec[];
  /** Has every key. V8 would keep an object that gets so many by assignment as a slow dictionary. */
  readonly blank: Readonly<Record<string, Json>>;
}

/** For a stranger, an ally, and `ALL`. */
const FORMS = new WeakMap<KindSchema, (Form | undefined)[]>();

function formOf(state: State, slot: number, viewer: Viewer): Form {
  const kind = state.kindSchema(state.kind.get(slot) as string);
  let forms = FORMS.get(kind);
  if (!forms) FORMS.set(kind, (forms = []));
  const sort = viewer === ALL ? 2 : Number(state.areAllies(viewer, state.owner.numbers[slot]));
  const known = forms[sort];
  if (known) return known;
  const specs = kind.columns.filter((spec) => state.shows(spec, slot, viewer));
  const blank = { id: 0, ...Object.fromEntries(specs.map(({ key }) => [key, null])) };
  return (forms[sort] = { specs, blank });
}

export function buildActorView(state: State, id: number, viewer: Viewer): ActorView {
  const slot = state.actors.slotOf(id);
  const { specs, blank } = formOf(state, slot, viewer);
  const view = { ...blank };
  view.id = id;
  for (const spec of specs) view[spec.key] = state.columns[spec.id].get(slot);
  return view as ActorView;
}

function buildActors(state: State, viewer: Viewer): ActorView[] {
  const seen = state.actors.living
    .filter(({ id }) => state.showsActor(id, viewer))
    .map(({ id }) => buildActorView(state, id, viewer));
  const remembered = typeof viewer === 'number' ? (state.memory?.actorsOf(viewer) ?? []) : [];
  return remembered.length > 0 ? [...seen, ...remembered].sort((a, b) => a.id - b.id) : seen;
}

function buildTurn(state: State, viewer: Viewer): Record<string, Json> {
  const turn = record(state, inScope(state, 'turn'), 0, viewer);
  const { actor: id } = turn;
  const isKept = typeof id === 'number' && state.schema.hasSecrets && viewer !== ALL;
  return isKept && !(state.actors.get(id) && state.showsActor(id, viewer)) ? { ...turn, actor: null } : turn;
}

/** Lists what the viewer may see; nothing is ever copied and then struck out. */
function buildVisible(state: State, viewer: Viewer): Omit<View, 'seat'> {
  const layers = inScope(state, 'layer').filter((spec) => state.shows(spec, 0, viewer));
  const seatColumns = inScope(state, 'seat');
  const known = (column: Column): Rows<Json> => rows(state, (tile) => knownValue(state, column, tile, viewer));
  const sightBits = state.fog?.sightBits.numbers;
  const visible = {
    game: state.game.name,
    map: state.map,
    settings: state.settings,
    terrain: known(state.terrain),
    layers: Object.fromEntries(layers.map(({ id, key }) => [key, known(state.columns[id])])),
    ...(sightBits && isBoundByFog(viewer) && { fog: rows(state, (tile) => sightingIn(sightBits[tile], viewer)) }),
    actors: buildActors(state, viewer),
    seats: Array.from({ length: state.seatCount }, (_, seat) => record(state, seatColumns, seat, viewer)),
    state: record(state, inScope(state, 'state'), 0, viewer),
    turn: buildTurn(state, viewer),
    outcome: state.column('outcome').get(0),
  };
  // The schema's columns are what the view's type describes.
  return visible as unknown as Omit<View, 'seat'>;
}

export function buildView(state: State, eyes: Eyes): View {
  return { seat: typeof eyes === 'number' ? eyes : null, ...buildVisible(state, eyes) };
}

export function buildSnapshot(state: State): Snapshot {
  return { ...buildVisible(state, ALL), engine: record(state, inScope(state, 'engine'), 0, ALL) };
}
