import { show } from '../json.js';
import type { Game } from '../rules/game.js';
import { suggest } from '../suggest.js';
import { mapForGame } from './fit.js';
import type { GameMap } from './format.js';

/** How many seats a map is laid out for: what it says, or else what its actors show. */
export function seatsOfMap(game: Game, map: GameMap): number {
  return map.seats ?? (map.actors ?? []).reduce((most, { seat = 0 }) => Math.max(most, seat + 1), game.seats.min);
}

function shippedMap(game: Game, name: string): GameMap {
  const found = game.maps.get(name) ?? [...game.maps.values()].find((map) => map.name === name);
  if (!found) throw new Error(`${game.name} has no map ${show(name)}. ${suggest(name, [...game.maps.keys()])}`);
  return found;
}

function defaultMap(game: Game, seats: number | undefined): GameMap {
  const maps = [...game.maps.values()];
  const found =
    maps.find((map) => seats === undefined || seatsOfMap(game, map) === seats) ??
    maps.find((map) => (map.seats ?? Infinity) >= (seats ?? 0));
  if (!found) throw new Error(`${game.name} comes with no map${seats ? ` for ${seats} seats` : ''}, so pass one.`);
  return found;
}

/** Settles a match's map and seat count from what was asked for. Throws when they do not go together. */
export function chooseMap(game: Game, wanted: unknown, seats?: number): { map: GameMap; seats: number } {
  const { min, max } = game.seats;
  if (seats !== undefined && !(Number.isInteger(seats) && seats >= min && seats <= max)) {
    throw new RangeError(`${game.name} is for ${min === max ? min : `${min} to ${max}`} seats, not ${show(seats)}.`);
  }
  let map: GameMap;
  if (wanted === undefined) map = defaultMap(game, seats);
  else map = typeof wanted === 'string' ? shippedMap(game, wanted) : mapForGame(game, wanted);
  if (seats !== undefined && seats > (map.seats ?? Infinity)) {
    throw new RangeError(`The map is for at most ${map.seats} seats, not ${seats}.`);
  }
  return { map, seats: seats ?? seatsOfMap(game, map) };
}
