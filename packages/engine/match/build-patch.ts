import { sameJson, type Json } from '../json.js';
import { buildActorView } from './build-view.js';
import type { Column } from './column.js';
import { ALL, type State, type Viewer } from './state.js';
import type { Edit, Patch } from './view.js';

/** By column id: for each column written since a mark, what its written cells held then. */
type OldValues = (Map<number, Json> | undefined)[];

/** Reads the journal once, and makes each viewer's patch from it. Valid until the state changes again. */
export function patchBuilder(state: State, mark: number): (viewer: Viewer) => Patch {
  const { columns, indexes, oldValues, length } = state.journal;
  const old: OldValues = new Array<undefined>(state.columns.length);
  const touchedSlots = new Set<number>();
  for (let entry = mark; entry < length; entry++) {
    const column = columns[entry];
    const cells = (old[column.spec.id] ??= new Map<number, Json>());
    if (!cells.has(indexes[entry])) cells.set(indexes[entry], oldValues[entry]);
    if (column.spec.scope === 'actor') touchedSlots.add(indexes[entry]);
  }
  // In the schema's order, so that a patch does not tell in which order a rule did things.
  const written = state.columns.filter((column) => old[column.spec.id]);

  const now = (column: Column, index: number): Json => column.get(index);
  const then = (column: Column, index: number): Json => {
    const value = old[column.spec.id]?.get(index);
    return value === undefined ? column.get(index) : value;
  };

  /** How much of an actor the viewer sees: nothing, what is public, or its secrets too. */
  function insight(read: typeof now, slot: number, viewer: Viewer): 'none' | 'public' | 'secret' {
    if (!read(state.alive, slot)) return 'none';
    if (state.areAllies(viewer, read(state.owner, slot) as number)) return 'secret';
    return state.concealed && read(state.concealed, slot) ? 'none' : 'public';
  }

  function build(viewer: Viewer): Patch {
    const edits: Edit[] = [];
    const editedInPlace = new Set<number>();
    for (const slot of touchedSlots) {
      const [before, after] = [insight(then, slot, viewer), insight(now, slot, viewer)];
      const id = state.actors.idOf(slot);
      if (before !== after) edits.push(['actor', id, after === 'none' ? null : buildActorView(state, id, viewer)]);
      else if (after !== 'none') editedInPlace.add(slot);
    }
    for (const column of written) {
      const { spec } = column;
      old[spec.id]?.forEach((oldValue, index) => {
        if (spec.scope === 'actor' && !editedInPlace.has(index)) return;
        const value = column.get(index);
        if (!state.shows(spec, index, viewer) || sameJson(value, oldValue)) return;
        edits.push([spec.name, spec.scope === 'actor' ? state.actors.idOf(index) : index, value]);
      });
    }
    return edits;
  }

  // Where nothing is secret, all players get the very same patch.
  let shared: Patch | undefined;
  return (viewer) => (viewer === ALL || state.schema.hasSecrets ? build(viewer) : (shared ??= build(null)));
}
