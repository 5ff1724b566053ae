import { footprint } from '../actors/footprint.js';
import { isList, own, show } from '../json.js';
import { costsByMover, moverIndex } from '../playground/cost.js';
import type { Mover, Size } from '../playground/index.js';
import type { Game } from '../rules/game.js';
import { suggest } from '../suggest.js';
import type { Structure } from './check-map.js';
import { fieldsForMap, valueProblems } from './field-problems.js';
import type { GameMap, MapActor } from './format.js';
import { gather, type MapProblem } from './problems.js';
import { mapSize, terrainLookup } from './rows.js';

/** Infinity where it cannot go. Terrain that the game does not know costs 1. */
export function costOf(game: Game, terrain: string, mover: Mover = 'walk'): number {
  return costsByMover(game.schema.terrainCosts.get(terrain) ?? 1)[moverIndex(mover)];
}

/** Says, for one actor after another, why it cannot stand where it does. */
function placeCheck(
  game: Game,
  map: GameMap,
  { width, height }: Size,
): (actor: MapActor, index: number) => string | undefined {
  const takenBy = new Map<number, number>();
  const isSquare = map.grid === 'square4' || map.grid === 'square8';
  return (actor, index) => {
    const spec = game.pieces.actors[actor.kind];
    // The structure's check names an actor that is outside the map.
    if (actor.x < 0 || actor.y < 0 || actor.x >= width || actor.y >= height) return undefined;
    if (spec.size !== undefined && spec.size !== 1 && !isSquare) {
      return game.grid ? undefined : `is a ${actor.kind}, which is larger than a tile and so needs a square grid.`;
    }
    for (const { x, y } of footprint(spec, actor)) {
      if (x >= width || y >= height) return `is a ${actor.kind}, which sticks out of the map at ${x},${y}.`;
      if (spec.solid === false) continue;
      const other = takenBy.get(y * width + x);
      if (other !== undefined) return `stands at ${x},${y}, as actors[${other}] does.`;
      takenBy.set(y * width + x, index);
    }
    return undefined;
  };
}

/** A match can be played with these, as rules may lay a wall under an actor too. The map's structure must be sound. */
export function actorsInWalls(game: Game, map: GameMap): MapProblem[] {
  const { width, height } = mapSize(map);
  const terrainAt = terrainLookup(map, width);
  return gather(map.actors ?? [], (actor, index) => {
    const spec = own(game.pieces.actors, actor.kind);
    const walls = (spec ? footprint(spec, actor) : []).flatMap(({ x, y }) => {
      const ground = y >= 0 && y < height ? terrainAt({ x, y }) : undefined;
      return ground !== undefined && costOf(game, ground, spec?.mover) === Infinity ? `${ground} at ${x},${y}` : [];
    });
    return walls.length > 0
      ? [{ path: ['actors', index], message: `is a ${actor.kind} on ${walls[0]}, where it cannot stand.` }]
      : [];
  });
}

/** What the game has against those of a map's actors that are well formed. */
export function actorProblems(game: Game, map: GameMap, { isSound, size }: Structure): MapProblem[] {
  if (!isSound('actors', -1) || !isList(map.actors)) return [];
  const placeProblem = size && placeCheck(game, map, size);
  return gather(map.actors, (actor, index): MapProblem[] => {
    const path = ['actors', index];
    if (!isSound(...path, 'kind')) return [];
    const spec = own(game.pieces.actors, actor.kind);
    if (!spec) {
      const advice = suggest(actor.kind, Object.keys(game.pieces.actors));
      return [
        { path: [...path, 'kind'], message: `is ${show(actor.kind)}, which is no actor of ${game.name}. ${advice}` },
      ];
    }
    if (!isSound(...path)) return [];
    // With `seats`, either that is too many or the structure's check names this seat.
    if (map.seats === undefined && (actor.seat ?? 0) >= game.seats.max) {
      const message = `is ${actor.seat}, but ${game.name} has at most ${game.seats.max} seats, counted from 0.`;
      return [{ path: [...path, 'seat'], message }];
    }
    const fields = fieldsForMap(spec);
    const message = placeProblem?.(actor, index);
    return [
      ...(message ? [{ path, message }] : []),
      ...gather(Object.entries(actor.fields ?? {}), ([key, value]) =>
        valueProblems(fields, key, value, [...path, 'fields', key]),
      ),
    ];
  });
}
