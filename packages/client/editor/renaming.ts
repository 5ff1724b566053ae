import type { GameMap, Json, JsonObject } from 'tilewright/engine';
import { CONDITIONS, DEEDS, deedsOf, titleOfClause, WHENS, type Clauses, type PartType } from './clauses.js';
import { asObject, isSame, withKey } from './values.js';

type List = 'actors' | 'areas';

interface Renaming {
  readonly list: List;
  readonly from: string;
  readonly to: string;
}

const NAMING_PARTS: Readonly<Record<List, readonly PartType[]>> = { actors: ['actor', 'place'], areas: ['region'] };
/** The keys of a cutscene's animations that name an actor; `on` is an effect's. */
const CAST_KEYS = ['animate', 'track', 'on'];
/** A cutscene means something of its own by these. */
const RESERVED = ['hero', 'camera'];

/** For a map that came of a renaming: the map before the first of them in a row. */
const origins = new WeakMap<GameMap, { readonly list: List; readonly index: number; readonly map: GameMap }>();

const mapValues = (object: object, change: (value: Json, key: string) => Json): JsonObject =>
  Object.fromEntries(Object.entries(object as JsonObject).map(([key, value]) => [key, change(value, key)]));

function inClause(clauses: Clauses, value: Json, renaming: Renaming): Json {
  if (Array.isArray(value)) return value.map((each: Json) => inClause(clauses, each, renaming));
  const clause = asObject(value);
  const title = titleOfClause(clauses, clause);
  if (!title) return value;
  return mapValues(clause, (given, key) => {
    const type = clauses[title].find((part) => part[0] === key)?.[1] ?? 'none';
    if (type === 'condition' || type === 'conditions') return inClause(CONDITIONS, given, renaming);
    return given === renaming.from && NAMING_PARTS[renaming.list].includes(type) ? renaming.to : given;
  });
}

function inTrigger(trigger: object, renaming: Renaming): JsonObject {
  const parts = new Map(Object.entries({ when: WHENS, if: CONDITIONS, do: DEEDS, else: DEEDS }));
  return mapValues(trigger, (value, key) => inClause(parts.get(key) ?? {}, value, renaming));
}

function inCutscene(value: Json, renaming: Renaming): Json {
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) return value.map((each: Json) => inCutscene(each, renaming));
  // A prop of that name stands in for the actor.
  if (Object.hasOwn(asObject(asObject(value).props), renaming.from)) return value;
  return mapValues(value, (each, key) => {
    if (key === 'props') return each;
    return each === renaming.from && CAST_KEYS.includes(key) ? renaming.to : inCutscene(each, renaming);
  });
}

function withReferences(map: GameMap, renaming: Renaming): GameMap {
  const { list, from } = renaming;
  const spawned = list === 'actors' ? deedsOf(map).filter((deed) => 'spawn' in deed) : [];
  // What names the others of that name must go on doing so.
  if ([...(map[list] ?? []), ...spawned].some(({ name }) => name === from)) return map;
  const triggers = map.triggers?.map((trigger) => inTrigger(trigger, renaming));
  const isCast = list === 'actors' && !RESERVED.includes(from);
  const cutscenes =
    map.cutscenes && isCast ? mapValues(map.cutscenes, (each) => inCutscene(each, renaming)) : map.cutscenes;
  return Object.entries({ triggers, cutscenes }).reduce(
    (so, [key, value]) => (isSame(value, so[key as keyof GameMap]) ? so : withKey(so, key, value)),
    map,
  );
}

/**
 * Gives an actor or an area another name, in the triggers and cutscenes too. A name is typed letter by letter, and may
 * be empty or another's on the way, so each step starts again from the map as it was before the first.
 */
export function rename(current: GameMap, list: List, index: number, name: string | undefined): GameMap {
  const origin = origins.get(current);
  const map = origin?.list === list && origin.index === index ? origin.map : current;
  const things: readonly { readonly name?: string }[] = map[list] ?? [];
  const from = things[index].name;
  const named = withKey(map, list, things.with(index, withKey(things[index], 'name', name)));
  const renamed = from && name ? withReferences(named, { list, from, to: name }) : named;
  origins.set(renamed, { list, index, map });
  return renamed;
}
