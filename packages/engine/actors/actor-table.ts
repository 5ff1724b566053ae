import type { Column } from '../match/column.js';
import type { Schema } from '../match/schema.js';
import type { Playground, Tile } from '../playground/index.js';
import { placeOfId, type Actor } from './actor.js';
import { footprint } from './footprint.js';

const FIRST_CAPACITY = 16;
const NOWHERE: readonly Tile[] = [];

interface Slot {
  /** The last handle made, kept so that a rollback brings back the very same object. */
  handle?: Actor;
  occupied: readonly Tile[];
  stale: boolean;
}

interface Dependencies {
  readonly schema: Schema;
  readonly playground: Playground;
  readonly columns: readonly Column[];
  readonly alive: Column;
  readonly kind: Column;
  createHandle(id: number, kind: string, slot: number): Actor;
}

/**
 * Gives each actor a slot in the actor columns, and keeps what follows from those columns: the list of the living, and
 * who stands where. Slots are never part of a match's state; only ids are.
 */
export class ActorTable {
  /** In the order of their ids. */
  readonly living: Actor[] = [];
  /** The slots of the living, in that order. */
  readonly livingSlots: number[] = [];
  /** Called when the actor columns have been replaced by longer ones. */
  onGrow: (() => void) | undefined;
  /** Called for each tile that an actor takes or leaves. */
  onOccupancy: ((tile: Tile) => void) | undefined;
  private readonly slots: Slot[] = [];
  // By slot too, but apart from the rest: a tick reads these for every actor, and waits for each object that it touches.
  private readonly ids: number[] = [];
  /** Set while the actor is listed as living. */
  private readonly listed: (Actor | undefined)[] = [];
  /** The slot last taken by `inSlot`. Its actor's rules ask for it by id several times. */
  private atHand = 0;
  private readonly slotById = new Map<number, number>();
  private readonly free: number[] = [];
  private readonly stale: number[] = [];
  private readonly dead = new Set<number>();
  private capacity = 0;

  constructor(private readonly state: Dependencies) {}

  get(id: number): Actor | undefined {
    const slot = this.findSlot(id);
    return slot === undefined ? undefined : this.listed[slot];
  }

  /** Slots in use, or once used, are below this. */
  get slotCount(): number {
    return this.slots.length;
  }

  inSlot(slot: number): Actor | undefined {
    this.atHand = slot;
    return this.listed[slot];
  }

  /** Also true for an actor that the running command removed. */
  has(id: number): boolean {
    return this.findSlot(id) !== undefined;
  }

  /** Also for an actor that the running command removed. */
  findSlot(id: number): number | undefined {
    return this.ids[this.atHand] === id && this.listed[this.atHand] ? this.atHand : this.slotById.get(id);
  }

  idOf(slot: number): number {
    return this.ids[slot];
  }

  /** The id's slot; a new one if it has none. */
  slotOf(id: number): number {
    let slot = this.findSlot(id);
    if (slot === undefined) {
      slot = this.free.pop() ?? this.slots.length;
      if (slot === this.capacity) this.grow();
      this.slots[slot] = { handle: undefined, occupied: NOWHERE, stale: false };
      this.ids[slot] = id;
      this.listed[slot] = undefined;
      this.slotById.set(id, slot);
      this.dead.add(slot);
    }
    return slot;
  }

  /** Notes that the slot's life, kind or position changed. */
  markStale(slot: number): void {
    if (this.slots[slot].stale) return;
    this.slots[slot].stale = true;
    this.stale.push(slot);
  }

  /** Catches up with the columns. All leave before any arrive, since one may have taken another's tile. */
  settle(): void {
    if (this.stale.length === 0) return;
    const { playground, schema } = this.state;
    for (const index of this.stale) {
      const slot = this.slots[index];
      // In a view, an actor may stand where another is remembered.
      for (const tile of slot.occupied) if (playground.occupantAt(tile) === this.ids[index]) this.occupy(tile, 0);
      slot.occupied = NOWHERE;
      slot.stale = false;
      this.updateListing(index);
    }
    for (const index of this.stale.splice(0)) {
      const slot = this.slots[index];
      const actor = this.listed[index];
      const kind = actor && schema.kinds.get(actor.kind);
      if (!actor || !kind?.occupies) continue;
      slot.occupied = footprint(kind.spec, actor);
      for (const tile of slot.occupied) this.occupy(tile, actor.id);
    }
  }

  /** Frees the slots of the removed. Only safe while no journal entry could bring one back. */
  releaseDead(): void {
    if (this.dead.size === 0) return;
    for (const slot of this.dead) {
      this.slotById.delete(this.ids[slot]);
      this.free.push(slot);
    }
    this.dead.clear();
  }

  private occupy(tile: Tile, id: number): void {
    this.state.playground.setOccupant(tile, id);
    this.onOccupancy?.(tile);
  }

  private updateListing(index: number): void {
    const slot = this.slots[index];
    const kind = this.state.alive.get(index) ? (this.state.kind.get(index) as string) : undefined;
    if (this.listed[index]?.kind === kind) return;
    const position = placeOfId(this.living, this.ids[index]);
    if (this.listed[index]) for (const list of [this.living, this.livingSlots]) list.splice(position, 1);
    if (kind === undefined) {
      this.listed[index] = undefined;
      this.dead.add(index);
      return;
    }
    if (slot.handle?.kind !== kind) slot.handle = this.state.createHandle(this.ids[index], kind, index);
    this.listed[index] = slot.handle;
    this.living.splice(position, 0, slot.handle);
    this.livingSlots.splice(position, 0, index);
    this.dead.delete(index);
  }

  private grow(): void {
    this.capacity = Math.max(FIRST_CAPACITY, this.capacity * 2);
    for (const column of this.state.columns) if (column.spec.scope === 'actor') column.grow(this.capacity);
    this.onGrow?.();
  }
}
