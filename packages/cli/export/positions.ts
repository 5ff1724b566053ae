import type { Edit, Json, JsonObject, Match, Patch, Save } from 'tilewright/engine';
import { Catalogue } from './catalogue.js';

/** One value of a match. An actor is one cell, which is null where there is none of that id. */
export interface Cell {
  readonly edit: Edit;
  /** The same for equal values of the same cell. */
  readonly code: number;
}

/** A state of a match, as the cells in which it differs from the start, by their place. */
export type Position = ReadonlyMap<string, Cell>;

const placeOf = (field: string, key: number): string => `${field} ${key}`;
const kindIn = (cell: Cell): Json | undefined => (cell.edit[2] as JsonObject | null)?.kind;

/** Takes one match from any position to any other by the patch between them, so it is never copied. */
export class Positions {
  private current: Position = new Map();
  private readonly start: Save;
  private readonly startCells = new Map<string, Cell>();
  private readonly codes = new Catalogue();

  constructor(private readonly match: Match) {
    this.start = match.save();
  }

  /** Follows a command that the match has run. */
  advance(patch: Patch): Position {
    const next = new Map(this.current);
    for (const [name, key, given] of patch) {
      const field = name.startsWith('actor.') ? 'actor' : name;
      const place = placeOf(field, key);
      const atStart = this.atStart(field, key);
      const actor = (next.get(place) ?? atStart).edit[2] as JsonObject;
      const cell = this.cell(field, key, field === name ? given : { ...actor, [name.slice('actor.'.length)]: given });
      if (cell.code === atStart.code) next.delete(place);
      else next.set(place, cell);
    }
    return (this.current = next);
  }

  goTo(target: Position): void {
    const removals: Edit[] = [];
    const edits: Edit[] = [];
    for (const [place, { edit }] of new Map([...this.current, ...target])) {
      const [field, key] = edit;
      const [from, to] = [this.current, target].map((position) => position.get(place) ?? this.atStart(field, key));
      if (from.code === to.code) continue;
      // On two lines of play, one id may have gone to different kinds.
      if (field === 'actor' && kindIn(from) && kindIn(to) && kindIn(from) !== kindIn(to))
        removals.push([field, key, null]);
      edits.push(to.edit);
    }
    for (const patch of [removals, edits]) {
      if (patch.length > 0) this.match.redo({ seat: 0, command: { type: 'goTo' }, patch, events: [] });
    }
    this.current = target;
  }

  /** A value of the match as a whole, such as "turn.round". */
  valueIn(position: Position, field: string): Json {
    return (position.get(placeOf(field, 0)) ?? this.atStart(field, 0)).edit[2];
  }

  private cell(field: string, key: number, value: Json): Cell {
    return { edit: [field, key, value], code: this.codes.numberOf(JSON.stringify([field, key, value])) };
  }

  private atStart(field: string, key: number): Cell {
    const place = placeOf(field, key);
    let cell = this.startCells.get(place);
    if (!cell) this.startCells.set(place, (cell = this.cell(field, key, this.readStart(field, key) as Json)));
    return cell;
  }

  private readStart(field: string, key: number): unknown {
    const { map, terrain, layers, actors, seats, state, turn, engine, outcome } = this.start;
    const [scope] = field.split('.');
    const name = field.slice(scope.length + 1);
    const [x, y] = [key % map.width, Math.floor(key / map.width)];
    if (scope === 'actor') return actors.find(({ id }) => id === key) ?? null;
    if (scope === 'terrain') return terrain[y][x];
    if (scope === 'layer') return layers[name][y][x];
    if (scope === 'outcome') return outcome;
    const records: Record<string, object> = { seat: seats[key], state, turn, engine };
    return Reflect.get(records[scope], name);
  }
}
