// The parts of a trigger, as a form shows them. docs/story.md says what they do.
import type { Game, GameMap, Json, JsonObject } from 'tilewright/engine';
import { asList, asObject } from './values.js';

export type NameType = 'actor' | 'area' | 'item' | 'flag' | 'kind' | 'terrain' | 'cutscene';
export type PartType =
  | NameType
  | 'none'
  | 'text'
  | 'number'
  | 'value'
  | 'check'
  | 'round'
  | 'seat'
  | 'ending'
  | 'fields'
  | 'region'
  | 'place'
  | 'condition'
  | 'conditions';

/** Its key, type and label. Any but a clause's first is optional, unless it is marked as needed. */
export type Part = readonly [key: string, type: PartType, label: string, isNeeded?: true];

/** Each clause by its title. The key of its first part tells it from the others. */
export type Clauses = Readonly<Record<string, readonly Part[]>>;

const COUNT: Part = ['count', 'number', 'Count'];
const TEAM: Part = ['team', 'check', 'The whole team'];
const IS: Part = ['is', 'value', 'Is'];

export const WHENS: Clauses = {
  'The match starts': [['start', 'none', '']],
  'A hero enters': [['enter', 'region', 'Area']],
  'A hero touches': [['touch', 'actor', 'Actor']],
  'A hero uses an actor': [
    ['use', 'actor', 'Actor'],
    ['with', 'item', 'With item'],
  ],
  'A hero uses an item': [['useItem', 'item', 'Item']],
  'A hero gains an item': [['gain', 'item', 'Item']],
  'After some time': [['after', 'number', 'Seconds']],
  'Again and again': [['every', 'number', 'Seconds']],
  'A round begins': [['turn', 'round', 'Round, or each']],
  'A flag changes': [['flag', 'flag', 'Flag'], IS],
  'A score is reached': [['score', 'number', 'Points']],
  'An actor is gone': [['gone', 'actor', 'Actor']],
};

export const CONDITIONS: Clauses = {
  'The hero has an item': [['has', 'item', 'Item'], COUNT, TEAM],
  'A flag is set': [['flag', 'flag', 'Flag'], IS, ['atLeast', 'number', 'At least']],
  'The hero is in': [['in', 'region', 'Area']],
  'An actor exists': [['exists', 'actor', 'Actor']],
  'The score is at least': [['score', 'number', 'Points']],
  Not: [['not', 'condition', 'Not']],
  'Any of': [['any', 'conditions', 'Any of']],
};

export const DEEDS: Clauses = {
  Say: [
    ['say', 'text', 'Text'],
    ['by', 'actor', 'Speaker'],
    ['all', 'check', 'To everyone'],
  ],
  'Play a cutscene': [
    ['play', 'cutscene', 'Cutscene'],
    ['all', 'check', 'To everyone'],
  ],
  'Give an item': [['give', 'item', 'Item'], COUNT],
  'Take an item': [['take', 'item', 'Item'], COUNT, TEAM],
  'Set a flag': [
    ['set', 'flag', 'Flag'],
    ['to', 'value', 'To'],
    ['add', 'number', 'Or add'],
  ],
  'Change an actor': [
    ['change', 'actor', 'Actor'],
    ['fields', 'fields', 'Fields', true],
  ],
  'Spawn an actor': [
    ['spawn', 'kind', 'Kind'],
    ['at', 'place', 'At actor'],
    ['name', 'text', 'Its name'],
    ['seat', 'seat', 'Seat'],
    ['fields', 'fields', 'Fields'],
  ],
  'Remove an actor': [['remove', 'actor', 'Actor']],
  'Lay terrain': [
    ['terrain', 'terrain', 'Terrain'],
    ['at', 'region', 'Area', true],
  ],
  'Add to the score': [['score', 'number', 'Points']],
  'End the match': [
    ['end', 'ending', 'Result'],
    ['text', 'text', 'Last words'],
  ],
};

export type Names = Readonly<Record<NameType, readonly string[]>>;

export const titleOfClause = (clauses: Clauses, clause: JsonObject): string | undefined =>
  Object.keys(clauses).find((title) => Object.hasOwn(clause, clauses[title][0][0]));

export function deedsOf({ triggers = [] }: GameMap): JsonObject[] {
  return triggers.flatMap((trigger) => [...asList(trigger.do), ...asList(trigger.else)]).map(asObject);
}

/** All that a map's triggers can name. */
export function namesIn({ pieces, story }: Game, map: GameMap): Names {
  const texts = (values: readonly unknown[]): string[] => [
    ...new Set(values.filter((value) => typeof value === 'string')),
  ];
  const [deeds, actors] = [deedsOf(map), map.actors ?? []];
  const all = [
    ...actors,
    ...deeds
      .filter((deed) => 'spawn' in deed)
      .map((deed) => ({ kind: deed.spawn, name: deed.name, fields: asObject(deed.fields) })),
  ];
  const isItem = (kind: unknown): boolean =>
    Object.entries(pieces.actors).some(
      ([name, { traits }]) => name === kind && traits?.some((trait) => trait.name === 'collectable'),
    );
  const items = all.flatMap(({ kind, fields = {} }) => [
    isItem(kind) && (fields.type ?? 'item'),
    ...Object.keys(asObject(fields.items)),
  ]);
  return {
    actor: texts(all.map(({ name }) => name)),
    area: texts((map.areas ?? []).map(({ name }) => name)),
    item: texts([...(story?.items ?? []), ...items, ...deeds.map(({ give }) => give)]),
    flag: texts([...(story?.flags ?? []), ...deeds.map(({ set }) => set)]),
    kind: Object.keys(pieces.actors),
    terrain: Object.keys(pieces.terrain),
    cutscene: Object.keys(map.cutscenes ?? {}),
  };
}

function firstValue(type: PartType, names: Names): Json {
  if (type === 'region') return names.area[0] ?? { x: 0, y: 0 };
  if (type === 'condition' || type === 'conditions') {
    const condition = newClause(Object.values(CONDITIONS)[0], names);
    return type === 'condition' ? condition : [condition];
  }
  const fixed: Partial<Record<PartType, Json>> = { none: true, number: 1, round: 'each', ending: 'win', fields: {} };
  return fixed[type] ?? (Object.hasOwn(names, type) ? names[type as NameType].at(0) : undefined) ?? '';
}

/** With the first of the map's own names wherever one is needed. */
export function newClause(parts: readonly Part[], names: Names): JsonObject {
  const needed = parts.filter(([, , , isNeeded], index) => index === 0 || isNeeded);
  return Object.fromEntries(needed.map(([key, type]) => [key, firstValue(type, names)]));
}
