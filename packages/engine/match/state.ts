import { ActorTable } from '../actors/actor-table.js';
import { NEUTRAL, type Actor } from '../actors/actor.js';
import { show, type Json, type JsonObject } from '../json.js';
import { MAX_ACTORS } from '../limits.js';
import { Playground, type GridSpec, type Tile } from '../playground/index.js';
import type { Game } from '../rules/game.js';
import type { Fog } from '../sight/fog.js';
import type { Memory } from '../sight/memory.js';
import { suggest } from '../suggest.js';
import { Column, type ColumnSpec } from './column.js';
import type { Cells } from './handles.js';
import { Journal } from './journal.js';
import type { KindSchema, Schema } from './schema.js';
import { ALL, bitOf, isBoundByFog, type Viewer } from './viewer.js';

/** The part of a map that never changes in a match. */
export interface MapOutline {
  readonly name: string;
  readonly grid: GridSpec;
  readonly width: number;
  readonly height: number;
}

interface StateOptions {
  readonly map: MapOutline;
  readonly seatCount: number;
  readonly settings: JsonObject;
  /** Each tile's place among the game's kinds of terrain, row by row. */
  readonly terrain: Uint16Array;
}

/** All that a match knows, in columns. Every change goes through `write`, and so through the journal. */
export class State implements Cells {
  readonly schema: Schema;
  readonly map: MapOutline;
  readonly seatCount: number;
  readonly settings: JsonObject;
  readonly playground: Playground;
  readonly journal = new Journal();
  readonly columns: readonly Column[];
  readonly actors: ActorTable;
  readonly terrain: Column;
  readonly alive: Column;
  readonly kind: Column;
  readonly owner: Column;
  readonly x: Column;
  readonly y: Column;
  readonly team: Column;
  /** Only in a game with a kind that can be concealed. */
  readonly concealed: Column | undefined;
  readonly turnActor: Column;
  /** Only in a match under fog; a state that holds a view has all of it in sight. */
  fog: Fog | undefined;
  memory: Memory | undefined;

  /** The seat that rules run for, or that choices are tested for. */
  actingSeat = 0;
  /** True while rules run. At other times, as in a choice, they may only read. */
  writable = false;
  /** Set when a command has done something that must not be taken back. */
  final = false;
  /** Set when a command has used what its seat could not know. It cannot be predicted, nor taken back. */
  learned = false;
  /** Whether the running command may have changed the terrain since the fog last looked. */
  isSightBehind = false;

  constructor(
    readonly game: Game,
    { map, seatCount, settings, terrain }: StateOptions,
  ) {
    this.schema = game.schema;
    this.map = map;
    this.seatCount = seatCount;
    this.settings = settings;
    const { grid, width, height } = map;
    const costs = [...this.schema.terrainCosts.values()];
    this.playground = new Playground({ grid, width, height, costs, terrain, ...game.movement });

    const sizes = { actor: 0, seat: seatCount, terrain: width * height, layer: width * height };
    const single = { state: 1, turn: 1, outcome: 1, engine: 1 };
    this.columns = this.schema.columns.map((spec) => new Column(spec, { ...sizes, ...single }[spec.scope]));
    this.terrain = this.column('terrain');
    this.alive = this.column('actor.alive');
    this.kind = this.column('actor.kind');
    this.owner = this.column('actor.seat');
    this.x = this.column('actor.x');
    this.y = this.column('actor.y');
    this.team = this.column('seat.team');
    this.concealed = this.schema.byName.has('actor.concealed') ? this.column('actor.concealed') : undefined;
    this.actors = new ActorTable(this);
    this.turnActor = this.column('turn.actor');
    this.terrain.loadCodes(terrain);
    this.terrain.observe((tile) =>
      this.playground.setCost(this.playground.tileAt(tile), costs[this.terrain.numbers[tile]]),
    );
    const markStale = (slot: number): void => this.actors.markStale(slot);
    for (const column of [this.x, this.y, this.alive, this.kind]) column.observe(markStale);
  }

  column(name: string): Column {
    const spec = this.schema.byName.get(name);
    if (!spec) throw new Error(`The game "${this.game.name}" has no field ${show(name)}.`);
    return this.columns[spec.id];
  }

  kindSchema(kind: string): KindSchema {
    const { kinds } = this.schema;
    const found = kinds.get(kind);
    if (!found) throw new Error(`There is no kind of actor ${show(kind)}. ${suggest(String(kind), [...kinds.keys()])}`);
    return found;
  }

  createHandle(id: number, kind: string, slot: number): Actor {
    return this.kindSchema(kind).createHandle(this, slot, id) as Actor;
  }

  /** A rule's read. What it learns of another team's secrets may show in what it does, so that cannot be undone. */
  read(spec: ColumnSpec, index: number): Json {
    const column = this.columns[spec.id];
    if (!this.learned && !column.isPublic && !this.shows(spec, index, this.actingSeat)) this.learned = true;
    return column.get(index);
  }

  /** A rule's write, checked against the field. */
  assign(spec: ColumnSpec, index: number, value: unknown): void {
    this.demandWritable();
    const column = this.columns[spec.id];
    const admitted = spec.field.admit(value, spec.name);
    if (column === this.owner) this.admitOwner(admitted);
    // Either shows some seat what it could not see.
    const unveils = column === this.concealed ? !admitted : column === this.owner && this.schema.hasSecrets;
    if (unveils && column.get(index) !== admitted) this.final = true;
    this.write(column, index, admitted);
    // At once, so that the rule's next event goes to those who see it now.
    if (column === this.concealed && !this.isSightBehind) this.fog?.spot(index);
  }

  demandWritable(): void {
    if (!this.writable) throw new Error('The world can only be changed from run() or a hook, not from a choice.');
  }

  write(column: Column, index: number, value: Json): void {
    const oldValue = column.get(index);
    if (oldValue === value) return;
    this.journal.record(column, index, oldValue);
    column.set(index, value);
  }

  /** Adds or replaces an actor, from its kind and any of its fields. Call `actors.settle()` afterwards. */
  putActor(id: number, values: Readonly<Record<string, unknown>>): void {
    const { columns, keys } = this.kindSchema(values.kind as string);
    if (this.actors.living.length >= MAX_ACTORS && !this.actors.get(id)) {
      throw new RangeError(`A match holds at most ${MAX_ACTORS} actors (MAX_ACTORS).`);
    }
    const unknown = Object.keys(values).find((key) => key !== 'id' && !keys.has(key));
    if (unknown !== undefined) {
      throw new Error(`A ${String(values.kind)} has no field ${show(unknown)}. ${suggest(unknown, [...keys])}`);
    }
    this.admitOwner(values.seat ?? NEUTRAL);
    const slot = this.actors.slotOf(id);
    // The slot may have been a concealed actor's, and this kind may have no such field to overwrite.
    if (this.concealed) this.write(this.concealed, slot, false);
    for (const { id: column, key, name, field } of columns) {
      this.write(
        this.columns[column],
        slot,
        values[key] === undefined ? (field.initial as Json) : field.admit(values[key], name),
      );
    }
    this.write(this.alive, slot, true);
  }

  /** Call `actors.settle()` afterwards. */
  dropActor(id: number): void {
    const slot = this.actors.slotOf(id);
    // A save holds no removed actor, so its undo history must hold all that brings one back.
    for (const column of this.columns) {
      if (column.spec.scope === 'actor') this.journal.record(column, slot, column.get(slot));
    }
    this.alive.set(slot, false);
  }

  /** Takes back the journal's entries from `mark` on, and forgets them. */
  rollBack(mark: number): void {
    const { columns, indexes, oldValues } = this.journal;
    for (let entry = this.journal.length - 1; entry >= mark; entry--) {
      columns[entry].set(indexes[entry], oldValues[entry]);
    }
    this.journal.length = mark;
    this.actors.settle();
  }

  /** Takes back the entries from `mark` on by new writes, so that patches can be made of them. */
  revert(mark: number): void {
    const { columns, indexes, oldValues } = this.journal;
    for (let entry = this.journal.length - 1; entry >= mark; entry--) {
      this.write(columns[entry], indexes[entry], oldValues[entry]);
    }
    this.actors.settle();
  }

  areAllies(viewer: Viewer, seat: number): boolean {
    if (typeof viewer !== 'number') return viewer === ALL;
    return viewer !== NEUTRAL && seat !== NEUTRAL && this.team.numbers[viewer] === this.team.numbers[seat];
  }

  /** Whether a cell is in the viewer's view, given that its actor is. */
  shows({ scope, field }: ColumnSpec, index: number, viewer: Viewer): boolean {
    if (field.visibility === 'public' || viewer === ALL) return true;
    if (field.visibility === 'hidden') return false;
    return this.areAllies(viewer, scope === 'actor' ? (this.owner.get(index) as number) : index);
  }

  showsActor(id: number, viewer: Viewer): boolean {
    return !this.hidesActors || this.showsSlot(this.actors.slotOf(id), viewer);
  }

  showsSlot(slot: number, viewer: Viewer): boolean {
    const isInFog = this.fog && isBoundByFog(viewer) && !(this.fog.seenBy.numbers[slot] & bitOf(viewer));
    return !(isInFog || this.concealed?.numbers[slot]) || this.areAllies(viewer, this.owner.numbers[slot]);
  }

  showsTile(tile: Tile, viewer: Viewer): boolean {
    if (!this.schema.hasFog || !isBoundByFog(viewer)) return true;
    if (viewer === null || viewer === NEUTRAL || !this.playground.contains(tile)) return false;
    return (this.column('layer.sightBits').numbers[this.playground.indexOf(tile)] & bitOf(viewer)) !== 0;
  }

  /** 0, 1 and so on. */
  get seatNumbers(): number[] {
    return Array.from({ length: this.seatCount }, (_, seat) => seat);
  }

  /** Whether some actor may be missing from some view. */
  get hidesActors(): boolean {
    return this.concealed !== undefined || this.schema.hasFog;
  }

  admitOwner(given: unknown): number {
    const seat = this.owner.spec.field.admit(given, this.owner.spec.name) as number;
    if (seat >= this.seatCount) throw new RangeError(`There is no seat ${seat} in a match of ${this.seatCount}.`);
    return seat;
  }
}
