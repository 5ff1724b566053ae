import { placeOfId, type ActorView } from '../actors/actor.js';
import { footprint } from '../actors/footprint.js';
import { frozenJson, sameJson, type Json } from '../json.js';
import { buildActorView } from '../match/build-view.js';
import type { Column } from '../match/column.js';
import type { State } from '../match/state.js';
import { bitOf } from '../match/viewer.js';
import type { Fog } from './fog.js';
import { asLastSeen, type LastSeen } from './last-seen.js';
import { IN_SIGHT } from './sight-bits.js';

/** Keeps, in the state, what each seat last saw of the tiles and buildings that it no longer sees. */
export class Memory {
  readonly lastSeen: Column;
  readonly memories: Column;
  /** The tiles that have an entry in `lastSeen`. */
  readonly staleTiles = new Set<number>();
  private readonly viewers: readonly (number | null)[];
  /** By kind. */
  private readonly isKept: readonly boolean[];
  private readonly covered: { readonly of: unknown; readonly tiles: Map<number, number> }[] = [];
  /** The seats that saw a tile, or the actor of a slot, at some moment of the running command. */
  private readonly glimpsedTiles = new Map<number, number>();
  private readonly glimpsedActors = new Map<number, number>();

  constructor(
    private readonly state: State,
    private readonly fog: Fog,
  ) {
    const lastSeen = (this.lastSeen = state.column('layer.lastSeen'));
    this.memories = state.column('seat.memories');
    this.viewers = [...fog.teams.keys(), null];
    this.isKept = Object.values(state.game.pieces.actors).map(({ remembered }) => remembered === true);
    const note = (tile: number): unknown =>
      lastSeen.get(tile) ? this.staleTiles.add(tile) : this.staleTiles.delete(tile);
    for (let tile = 0; tile < lastSeen.size; tile++) if (lastSeen.get(tile)) note(tile);
    lastSeen.observe(note);
  }

  /** In the order of their ids. */
  actorsOf(seat: number): readonly ActorView[] {
    return this.memories.get(seat) as unknown as readonly ActorView[];
  }

  actorOf(seat: number, id: number): ActorView | undefined {
    const actors = this.actorsOf(seat);
    const found = actors[placeOfId(actors, id)] as ActorView | undefined;
    return found?.id === id ? found : undefined;
  }

  /** The id of the remembered solid actor on each tile that has one. */
  coveredFor(seat: number): ReadonlyMap<number, number> {
    const actors = this.actorsOf(seat);
    if (this.covered[seat]?.of !== actors) {
      const solid = actors.filter(({ kind }) => this.state.kindSchema(kind).occupies);
      const entries = solid.flatMap((actor) => this.tilesOf(actor).map((tile) => [tile, actor.id] as const));
      this.covered[seat] = { of: actors, tiles: new Map(entries) };
    }
    return this.covered[seat].tiles;
  }

  /** Call it after a look that is not the command's last, with the journal's length before that look. */
  noteGlimpses(mark: number): void {
    const { columns, indexes, oldValues, length } = this.state.journal;
    for (let entry = mark; entry < length; entry++) {
      const column = columns[entry];
      if (column !== this.fog.sightBits) continue;
      const seats = column.numbers[indexes[entry]] & ~(oldValues[entry] as number) & IN_SIGHT;
      this.glimpsedTiles.set(indexes[entry], seats | (this.glimpsedTiles.get(indexes[entry]) ?? 0));
    }
  }

  forgetGlimpses(): void {
    this.glimpsedTiles.clear();
  }

  /** Follows all that the journal holds from `mark` on, once the fog has looked. */
  update(mark: number): void {
    const { state, fog, staleTiles, glimpsedActors } = this;
    const { columns, indexes, oldValues, length } = state.journal;
    /** By tile: what its changed columns held at the mark. */
    const changed = new Map<number, Map<Column, Json>>();
    const born = new Set<number>();
    for (let entry = mark; entry < length; entry++) {
      const column = columns[entry];
      const index = indexes[entry];
      const { scope, field } = column.spec;
      if (column === state.alive) {
        if (oldValues[entry]) continue;
        // Whoever saw the slot before saw another actor.
        born.add(index);
        glimpsedActors.delete(index);
      } else if (column === fog.seenBy) {
        if (!this.isKept[state.kind.numbers[index]]) continue;
        glimpsedActors.set(index, (oldValues[entry] as number) | (glimpsedActors.get(index) ?? 0));
      } else if (column === fog.sightBits) {
        if (staleTiles.has(index) && !changed.has(index)) changed.set(index, new Map());
      } else if ((scope === 'terrain' || scope === 'layer') && field.visibility === 'public') {
        const old = changed.get(index) ?? new Map<Column, Json>();
        changed.set(index, old.has(column) ? old : old.set(column, oldValues[entry]));
      }
    }
    for (const [tile, old] of changed) this.updateTile(tile, old);
    for (let seat = 0; seat < state.seatCount; seat++) this.updateActors(seat, mark, born);
    glimpsedActors.clear();
    this.forgetGlimpses();
  }

  private updateTile(tile: number, old: ReadonlyMap<Column, Json>): void {
    const { state } = this;
    const lastSeen = this.lastSeen.get(tile);
    const inSight = this.fog.sightBits.numbers[tile] & IN_SIGHT;
    const glimpsed = this.glimpsedTiles.get(tile) ?? 0;
    const earlier = ((lastSeen as LastSeen) ?? []).map(([, name]) => state.column(name));
    const entries: [number, string, Json][] = [];
    for (const column of state.columns.filter((each) => old.has(each) || earlier.includes(each))) {
      const { name } = column.spec;
      const atMark = old.has(column) ? (old.get(column) ?? null) : column.get(tile);
      for (const viewer of this.viewers) {
        const bit = bitOf(viewer);
        const known = glimpsed & bit ? atMark : asLastSeen(lastSeen, name, viewer, atMark);
        if (inSight & bit || sameJson(known, column.get(tile))) continue;
        const shared = entries.find(([, field, value]) => field === name && sameJson(value, known));
        if (shared) shared[0] |= bit;
        else entries.push([bit, name, known]);
      }
    }
    const next = entries.length > 0 ? frozenJson(entries) : null;
    if (!sameJson(next, lastSeen)) state.write(this.lastSeen, tile, next);
  }

  private updateActors(seat: number, mark: number, born: ReadonlySet<number>): void {
    const { state, fog } = this;
    const bit = bitOf(seat);
    const lost: ActorView[] = [];
    for (const [slot, seats] of this.glimpsedActors) {
      if (!(seats & bit) || !state.alive.numbers[slot] || fog.seenBy.numbers[slot] & bit) continue;
      // One that has just hidden itself, or been captured, is not where it was seen.
      const seen = this.asItWas(slot, seat, born.has(slot) ? Infinity : mark);
      if (!state.concealed?.numbers[slot] && !this.isLookedAt(seen, bit, false)) lost.push(seen);
    }
    const before = this.actorsOf(seat);
    if (lost.length === 0 && before.length === 0) return;
    const kept = before.filter(
      (actor) =>
        !this.isLookedAt(actor, bit, true) &&
        !lost.some(({ id }) => id === actor.id) &&
        !(state.actors.get(actor.id) && state.showsActor(actor.id, seat)),
    );
    if (lost.length === 0 && kept.length === before.length) return;
    state.write(this.memories, seat, Object.freeze([...kept, ...lost].sort((a, b) => a.id - b.id)) as Json);
  }

  private isLookedAt(actor: ActorView, bit: number, countsGlimpses: boolean): boolean {
    if (this.fog.onlookersOf(this.state.kindSchema(actor.kind).code, actor.x, actor.y) & bit) return true;
    if (!countsGlimpses || this.glimpsedTiles.size === 0) return false;
    return this.tilesOf(actor).some((tile) => (this.glimpsedTiles.get(tile) ?? 0) & bit);
  }

  /** As it was at the mark, since whatever has changed after that may have done so unseen. */
  private asItWas(slot: number, seat: number, mark: number): ActorView {
    const { journal, actors } = this.state;
    const view: Record<string, Json> = { ...(buildActorView(this.state, actors.idOf(slot), seat) as object) };
    for (let entry = journal.length - 1; entry >= mark; entry--) {
      const { scope, key } = journal.columns[entry].spec;
      if (journal.indexes[entry] === slot && scope === 'actor' && key in view) view[key] = journal.oldValues[entry];
    }
    return frozenJson({ ...view, remembered: true }) as unknown as ActorView;
  }

  private tilesOf(actor: ActorView): number[] {
    const { playground } = this.state;
    return footprint(this.state.kindSchema(actor.kind).spec, actor).map((tile) => playground.indexOf(tile));
  }
}
