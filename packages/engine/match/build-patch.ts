import type { ActorView } from '../actors/actor.js';
import { sameJson, type Json } from '../json.js';
import { asLastSeen } from '../sight/last-seen.js';
import { sightingIn } from '../sight/sight-bits.js';
import { buildActorView } from './build-view.js';
import type { Column } from './column.js';
import type { State } from './state.js';
import type { Edit, Patch } from './view.js';
import { ALL, bitOf, isBoundByFog, type Viewer } from './viewer.js';
import { Written } from './written.js';

type Read = (column: Column, index: number) => Json;
const now: Read = (column, index) => column.get(index);

/** Makes one viewer's patch. */
class PatchWriter {
  readonly edits: Edit[] = [];
  /** The slots of actors that came or went, and so need no edit of a field. */
  private readonly replaced = new Set<number>();

  constructor(
    private readonly state: State,
    private readonly written: Written,
    private readonly viewer: Viewer,
  ) {
    const { fog, memory } = state;
    const isFogged = memory !== undefined && isBoundByFog(viewer);
    for (const column of [state.alive, state.owner, state.concealed, fog?.seenBy]) {
      for (const slot of written.in(column).indexes) this.addComingOrGoing(slot);
    }
    if (isFogged && viewer !== null) this.addMemories(memory.memories, viewer);
    // In the schema's order, so that a patch does not tell in which order a rule did things.
    for (const column of state.columns) {
      const { scope, field } = column.spec;
      if (field.visibility === 'hidden' && viewer !== ALL) continue;
      if (isFogged && (scope === 'terrain' || scope === 'layer')) this.addKnownTiles(column, memory.lastSeen, viewer);
      else if (column === state.turnActor && state.schema.hasSecrets) this.addTurnActor(column);
      else if (written.has(column)) this.addCells(column);
    }
    if (fog && typeof viewer === 'number') this.addSightings(fog.sightBits, viewer);
  }

  /** How much of an actor the viewer sees: nothing, what is public, or its secrets too. */
  private insight(read: Read, slot: number): 'none' | 'public' | 'secret' {
    const { state, viewer } = this;
    if (!read(state.alive, slot)) return 'none';
    if (state.areAllies(viewer, read(state.owner, slot) as number)) return 'secret';
    if (state.concealed && read(state.concealed, slot)) return 'none';
    if (!state.fog || !isBoundByFog(viewer)) return 'public';
    return (read(state.fog.seenBy, slot) as number) & bitOf(viewer) ? 'public' : 'none';
  }

  private addComingOrGoing(slot: number): void {
    const { state, viewer } = this;
    const after = this.insight(now, slot);
    if (after === this.insight(this.written.before, slot) || this.replaced.has(slot)) return;
    this.replaced.add(slot);
    const id = state.actors.idOf(slot);
    if (after !== 'none') this.edits.push(['actor', id, buildActorView(state, id, viewer)]);
    else if (typeof viewer !== 'number' || !state.memory?.actorOf(viewer, id)) this.edits.push(['actor', id, null]);
  }

  private addMemories(memories: Column, seat: number): void {
    if (!this.written.has(memories)) return;
    const { state } = this;
    const listed = (read: Read): readonly ActorView[] => read(memories, seat) as unknown as readonly ActorView[];
    const forgotten = new Map(listed(this.written.before).map((actor) => [actor.id, actor]));
    for (const actor of listed(now)) {
      if (!sameJson(actor, forgotten.get(actor.id))) this.edits.push(['actor', actor.id, actor]);
      forgotten.delete(actor.id);
    }
    for (const id of forgotten.keys()) {
      if (!state.actors.get(id) || !state.showsActor(id, seat)) this.edits.push(['actor', id, null]);
    }
  }

  private addCells(column: Column): void {
    const { state, viewer, replaced } = this;
    const { spec } = column;
    const { indexes, oldValues } = this.written.in(column);
    const isActor = spec.scope === 'actor';
    for (let place = 0; place < indexes.length; place++) {
      const index = indexes[place];
      if (isActor && (!state.alive.numbers[index] || !state.showsSlot(index, viewer) || replaced.has(index))) continue;
      const value = column.get(index);
      if (!state.shows(spec, index, viewer) || sameJson(value, oldValues[place])) continue;
      this.edits.push([spec.name, isActor ? state.actors.idOf(index) : index, value]);
    }
  }

  private addKnownTiles(column: Column, lastSeen: Column, seat: number | null): void {
    const { written } = this;
    if (!written.has(column) && !written.has(lastSeen)) return;
    const { name } = column.spec;
    const known = (read: Read, tile: number): Json => asLastSeen(read(lastSeen, tile), name, seat, read(column, tile));
    const tiles = new Set([...written.in(column).indexes, ...written.in(lastSeen).indexes]);
    for (const tile of [...tiles].sort((a, b) => a - b)) {
      if (!sameJson(known(written.before, tile), known(now, tile))) this.edits.push([name, tile, known(now, tile)]);
    }
  }

  /** Whose turn it is is told only to those who see that actor. */
  private addTurnActor(column: Column): void {
    const { actors } = this.state;
    const shown = (read: Read): Json => {
      const id = read(column, 0) as number | null;
      const isKept = id !== null && this.viewer !== ALL;
      return isKept && (!actors.has(id) || this.insight(read, actors.slotOf(id)) === 'none') ? null : id;
    };
    if (shown(this.written.before) !== shown(now)) this.edits.push([column.spec.name, 0, shown(now)]);
  }

  private addSightings(sightBits: Column, seat: number): void {
    const { indexes, oldValues } = this.written.in(sightBits);
    for (let place = 0; place < indexes.length; place++) {
      const sighting = sightingIn(sightBits.numbers[indexes[place]], seat);
      if (sighting !== sightingIn(oldValues[place] as number, seat)) this.edits.push(['fog', indexes[place], sighting]);
    }
  }
}

/** Reads the journal once, and makes each viewer's patch from it. Valid until the state changes again. */
export function patchBuilder(state: State, mark: number): (viewer: Viewer) => Patch {
  const written = new Written(state.journal, mark, state.columns.length);
  const build = (viewer: Viewer): Patch => new PatchWriter(state, written, viewer).edits;
  // Where nothing is secret, all players get the very same patch.
  let shared: Patch | undefined;
  return (viewer) => (viewer === ALL || state.schema.hasSecrets ? build(viewer) : (shared ??= build(null)));
}
