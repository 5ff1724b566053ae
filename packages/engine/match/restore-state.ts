import { footprint } from '../actors/footprint.js';
import { frozenJson, isObject, own, show, type JsonObject } from '../json.js';
import { toField } from '../rules/fields.js';
import type { Game } from '../rules/game.js';
import { bitsOfSighting } from '../sight/sight-bits.js';
import type { Column } from './column.js';
import { State, type MapOutline } from './state.js';
import type { Edit, Patch, Rows, Snapshot, View } from './view.js';

/** The game's settings, with the given ones in place of the defaults. Others are not the game's, and are left out. */
export function readSettings(game: Game, given: Readonly<Record<string, unknown>> | undefined): JsonObject {
  const entries = Object.entries(game.pieces.settings).map(([key, declaration]) => {
    const field = toField(declaration);
    const value = own(given, key);
    return [key, field.admit(value === undefined ? field.initial : value, `settings.${key}`)] as const;
  });
  return Object.freeze(Object.fromEntries(entries));
}

/** The column and the cell that an edit names. */
export function locate(state: State, [name, key]: Edit): [Column, number] {
  const column = state.column(name);
  const { scope } = column.spec;
  if (scope === 'actor') return [column, state.actors.slotOf(key)];
  if (key >= column.size) throw new RangeError(`${name} has no entry ${key}.`);
  return [column, key];
}

/** Writes a patch into a state, through its journal. */
export function writePatch(state: State, patch: Patch): void {
  for (const edit of patch) {
    const [name, key, value] = edit;
    if (name === 'fog') state.write(state.column('layer.sightBits'), key, bitsOfSighting(value));
    else if (name !== 'actor') {
      const [column, index] = locate(state, edit);
      state.write(column, index, column.spec.field.admit(value, name));
    } else if (isObject(value)) state.putActor(key, value);
    else state.dropActor(key);
  }
  state.actors.settle();
}

function flatten<T>(rows: Rows<T>, { width, height }: MapOutline, label: string): T[] {
  if (rows.length !== height || rows.some((row) => row.length !== width)) {
    throw new Error(`${label} must have ${height} rows of ${width} tiles.`);
  }
  return rows.flat();
}

/** A state that holds what a view or a snapshot does. Whatever a view leaves out keeps its starting value. */
export function restoreState(game: Game, source: View | Snapshot): State {
  const map = frozenJson(source.map) as unknown as MapOutline;
  const codes = new Map([...game.schema.terrainCosts.keys()].map((name, code) => [name, code]));
  const terrain = Uint16Array.from(flatten(source.terrain, map, 'terrain'), (name) => {
    const code = codes.get(name);
    if (code === undefined) throw new Error(`The game "${game.name}" has no terrain ${show(name)}.`);
    return code;
  });
  const settings = readSettings(game, source.settings);
  const state = new State(game, { map, seatCount: source.seats.length, settings, terrain });

  const load = (column: Column, index: number, value: unknown): void =>
    column.set(index, column.spec.field.admit(value, column.spec.name));
  const loadRecord = (scope: string, index: number, record: object): void => {
    for (const [key, value] of Object.entries(record)) load(state.column(`${scope}.${key}`), index, value);
  };

  for (const [name, rows] of Object.entries(source.layers)) {
    const column = state.column(`layer.${name}`);
    flatten(rows, map, `layers.${name}`).forEach((value, index) => load(column, index, value));
  }
  if (source.fog) {
    const sightBits = state.column('layer.sightBits');
    flatten(source.fog, map, 'fog').forEach((sighting, tile) => sightBits.set(tile, bitsOfSighting(sighting)));
  }
  source.seats.forEach((seat, index) => loadRecord('seat', index, seat));
  loadRecord('state', 0, source.state);
  loadRecord('turn', 0, source.turn);
  if ('engine' in source) loadRecord('engine', 0, source.engine);
  load(state.column('outcome'), 0, source.outcome);

  for (const actor of source.actors) {
    const { spec, occupies } = state.kindSchema(actor.kind);
    const needsRoom = occupies && !source.fog;
    const isTaken = (tile: { x: number; y: number }): boolean =>
      !state.playground.contains(tile) || (needsRoom && state.playground.occupantAt(tile) !== 0);
    if (state.actors.get(actor.id)) throw new Error(`Two actors have the id ${actor.id}.`);
    if (footprint(spec, actor).some(isTaken)) throw new Error(`Actor ${actor.id} is off the board, or on another.`);
    state.putActor(actor.id, actor);
    state.actors.settle();
    state.journal.length = 0;
  }
  return state;
}
