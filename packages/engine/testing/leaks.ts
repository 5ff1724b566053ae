// The engine keeps secret fields out of views. A rule can still copy one into a public field or an event.
import { copyJson, isObject, sameJson, type Json } from '../json.js';
import { formatPath } from '../maps/problems.js';
import type { ColumnSpec } from '../match/column.js';
import { loadMatch } from '../match/load-match.js';
import type { Match } from '../match/match.js';
import type { Random } from '../match/random.js';
import type { Save } from '../match/save-format.js';
import type { View } from '../match/view.js';
import { engineEvents } from '../rules/events.js';
import type { Game } from '../rules/game.js';
import type { GameEvent } from '../rules/pieces.js';
import { differences } from './difference.js';

/** Of one step's secrets, so many are tried. */
const PROBES = 3;
/** An id so large is no other number by chance. */
const UNMISTAKABLE_ID = 10_000;
const ACTOR_KEYS = /actor|target|victim|attacker|unit|^id$|^by$|^who$/i;

/** What a seat is shown by one step. */
interface Shown {
  readonly view: View;
  readonly events: readonly GameEvent[];
}

/** Undefined if the step is refused. */
export function shownBy(match: Match, step: (match: Match) => boolean): Shown[] | undefined {
  const events = Array.from({ length: match.seatCount }, (): GameEvent[] => []);
  const stops = events.map((told, seat) => match.watch(seat, (change) => told.push(...change.events)));
  const isTaken = step(match);
  for (const stop of stops) stop();
  return isTaken ? events.map((told, seat) => ({ view: match.view(seat), events: told })) : undefined;
}

interface Secret {
  readonly spec: ColumnSpec;
  readonly holderIn: (save: Save) => Record<string, Json>;
  readonly key: string;
  /** The seat whose team knows it. */
  readonly owner: number | undefined;
}

function secretsOf(game: Game, save: Save, random: Random): Secret[] {
  const { pieces } = game;
  const record = (holder: unknown): Record<string, Json> => holder as Record<string, Json>;
  return game.schema.columns.flatMap((spec): Secret[] => {
    const { scope, key, field } = spec;
    if (field.visibility === 'public') return [];
    const ownedBy = (seat: number): number | undefined => (field.visibility === 'secret' ? seat : undefined);
    if (scope === 'state' && key in pieces.state)
      return [{ spec, key, holderIn: ({ state }) => record(state), owner: undefined }];
    if (scope === 'seat' && key in pieces.seatState)
      return save.seats.map((_, seat) => ({
        spec,
        key,
        holderIn: ({ seats }) => record(seats[seat]),
        owner: ownedBy(seat),
      }));
    if (scope === 'layer' && key in pieces.layers) {
      const { x, y } = save.actors.length > 0 ? random.pick(save.actors) : { x: 0, y: 0 };
      return [{ spec, key: String(x), holderIn: ({ layers }) => record(layers[key][y]), owner: undefined }];
    }
    return save.actors.flatMap(({ kind, seat }, place) =>
      scope === 'actor' && key in (pieces.actors[kind].fields ?? {})
        ? [{ spec, key, holderIn: ({ actors }) => record(actors[place]), owner: ownedBy(seat) }]
        : [],
    );
  });
}

/** Another value that the field may hold. Two booleans match by chance too often to prove anything. */
function disguise(value: Json, { field }: ColumnSpec): Json | undefined {
  const { storage } = field.domain;
  const changed = (item: Json): Json[] => {
    if (typeof item === 'number') return [item + 7, item + 1, item - 1];
    if (typeof item === 'string') return [`${item}~`];
    return Array.isArray(item) && item.length > 1 ? [[...(item as Json[]).slice(1), (item as Json[])[0]]] : [];
  };
  const candidates = typeof storage === 'string' ? changed(value) : storage;
  return candidates.find((other) => typeof other !== 'boolean' && !sameJson(other, value) && !field.problem(other));
}

/** Takes the step again with a secret changed. If a seat is shown the change in its place, the secret was copied there. */
export function findCopiedSecret(
  game: Game,
  before: Save,
  step: (match: Match) => boolean,
  shown: readonly Shown[],
  { random, reveals }: { random: Random; reveals: readonly string[] },
): string | undefined {
  const secrets = secretsOf(game, before, random).filter(({ spec }) => !reveals.includes(spec.key));
  for (const { spec, holderIn, key, owner } of random.shuffle(secrets).slice(0, PROBES)) {
    const save = copyJson(before) as unknown as Save;
    const value = holderIn(save)[key];
    const other = disguise(value, spec);
    if (other === undefined) continue;
    holderIn(save)[key] = other;
    const changes = [...differences(value, other)];
    for (const [seat, changed] of shownBy(loadMatch(game, save), step)?.entries() ?? []) {
      if (owner !== undefined && before.seats[owner]?.team === before.seats[seat].team) continue;
      const events = (all: Shown): Shown => ({
        ...all,
        events: all.events.filter(({ type }) => !reveals.includes(type)),
      });
      for (const { path, first, second } of differences(events(shown[seat]), events(changed))) {
        if (!changes.some((change) => sameJson(change.first, first) && sameJson(change.second, second))) continue;
        const [part, index, ...rest] = path;
        const place =
          part === 'events'
            ? `the event "${events(changed).events[Number(index)].type}", as ${formatPath(rest)}`
            : formatPath(path);
        return `Seat ${seat} is shown the ${spec.field.visibility} field "${spec.key}" in ${place}`;
      }
    }
  }
  return undefined;
}

function* entriesWithin(value: unknown, key = ''): Generator<[string, unknown]> {
  yield [key, value];
  if (typeof value !== 'object' || value === null) return;
  for (const [inner, item] of Object.entries(value)) yield* entriesWithin(item, Array.isArray(value) ? key : inner);
}

/** Looks through a game's own events for the id or the tile of an actor that the seat saw neither before nor after. */
export function findNamedActor(
  everyone: Save['actors'],
  before: View,
  { view, events }: Shown,
  reveals: readonly string[],
): string | undefined {
  const seen = new Set([...before.actors, ...view.actors].map(({ id }) => id));
  const glimpsed = new Set(
    events.flatMap((event) => (event.type in engineEvents && 'actor' in event ? [event.actor] : [])),
  );
  const unseen = everyone.filter(({ id }) => !seen.has(id) && !glimpsed.has(id));
  for (const event of events.filter(({ type }) => !(type in engineEvents) && !reveals.includes(type))) {
    for (const [key, value] of entriesWithin(event)) {
      const actor = unseen.find(({ id, x, y }) =>
        isObject(value)
          ? value.x === x && value.y === y && view.fog?.[y][x] !== 2
          : value === id && (id > UNMISTAKABLE_ID || ACTOR_KEYS.test(key)),
      );
      if (actor)
        return `Seat ${view.seat} is told of a ${actor.kind} that it cannot see, in the event "${event.type}", as ${key}`;
    }
  }
  return undefined;
}
