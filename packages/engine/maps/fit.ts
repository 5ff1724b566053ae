import { footprint } from '../actors/footprint.js';
import { own, show } from '../json.js';
import { costsByMover, moverIndex } from '../playground/cost.js';
import type { Fields } from '../rules/fields.js';
import type { Game } from '../rules/game.js';
import { suggest } from '../suggest.js';
import { structureProblems } from './check-map.js';
import { valueProblems } from './field-problems.js';
import type { GameMap, MapActor } from './format.js';
import { throwIfAny, type MapProblem } from './problems.js';
import { decodeRows, mapSize } from './rows.js';

/** The value as a map that the game can be played on. Throws a `MapError` if it is not one. */
export function mapForGame(game: Game, value: unknown): GameMap {
  throwIfAny(structureProblems(value));
  const map = value as GameMap;
  throwIfAny(fitProblems(game, map));
  return map;
}

export function gridName({ grid }: GameMap): string {
  return typeof grid === 'string' ? grid : grid.type;
}

/** What keeps a game from being played on a well-formed map. */
export function fitProblems(game: Game, map: GameMap): MapProblem[] {
  if (map.game !== undefined && map.game !== game.name) {
    return [{ path: ['game'], message: `is ${show(map.game)}, so it is not a map for "${game.name}".` }];
  }
  const problems: MapProblem[] = [];
  if (game.grid && gridName(map) !== game.grid) {
    problems.push({ path: ['grid'], message: `must be "${game.grid}" for ${game.name}.` });
  }
  if (game.turns.realTime && !game.grid && !gridName(map).startsWith('square')) {
    problems.push({ path: ['grid'], message: `must be "square4" or "square8", since ${game.name} runs in real time.` });
  }
  const { min, max } = game.seats;
  if (map.seats !== undefined && (map.seats < min || map.seats > max)) {
    problems.push({ path: ['seats'], message: `must be from ${min} to ${max} for ${game.name}.` });
  }
  const terrains = Object.keys(game.pieces.terrain);
  for (const [symbol, name] of Object.entries(map.legend)) {
    if (terrains.includes(name)) continue;
    const message = `is ${show(name)}, which is no terrain of ${game.name}. ${suggest(name, terrains)}`;
    problems.push({ path: ['legend', symbol], message });
  }
  const all = [...problems, ...[settingProblems, layerProblems, actorProblems, storyProblems].flatMap((find) => find(game, map))];
  return all.length > 0 ? all : (game.checkMap?.(map) ?? []);
}

/** A map may carry settings that the game does not read, unless one looks like a slip of the pen. */
function settingProblems({ pieces }: Game, { settings = {} }: GameMap): MapProblem[] {
  return Object.entries(settings)
    .flatMap(([key, value]) => valueProblems(pieces.settings, key, value, ['settings', key]))
    .filter(({ at, message }) => at !== 'key' || message.includes('Did you mean'));
}

function layerProblems({ pieces }: Game, { layers = {} }: GameMap): MapProblem[] {
  return Object.entries(layers).flatMap(([name, { legend }]) => {
    if (!Object.hasOwn(pieces.layers, name)) return valueProblems(pieces.layers, name, null, ['layers', name]);
    return Object.entries(legend).flatMap(([symbol, value]) =>
      value === null ? [] : valueProblems(pieces.layers, name, value, ['layers', name, 'legend', symbol]),
    );
  });
}

function storyProblems(game: Game, map: GameMap): MapProblem[] {
  if (game.story) return game.story.checkMap(game, map);
  return map.triggers?.length ? [{ path: ['triggers'], at: 'key', message: `cannot run, as ${game.name} has no story().` }] : [];
}

function actorProblems(game: Game, map: GameMap): MapProblem[] {
  const { width, height } = mapSize(map);
  const terrainNames = Object.values(map.legend);
  const terrain = decodeRows(map.terrain, map.legend);
  const takenBy = new Map<number, number>();

  function placeProblem(actor: MapActor, index: number): string | undefined {
    const spec = game.pieces.actors[actor.kind];
    if (spec.size !== undefined && spec.size !== 1 && !gridName(map).startsWith('square')) {
      return `is a ${actor.kind}, which is larger than a tile and so needs a square grid.`;
    }
    for (const { x, y } of footprint(spec, actor)) {
      if (x >= width || y >= height) return `is a ${actor.kind}, which sticks out of the map at ${x},${y}.`;
      const ground = terrainNames[terrain[y * width + x]];
      if (costsByMover(game.schema.terrainCosts.get(ground) ?? 1)[moverIndex(spec.mover ?? 'walk')] === Infinity) {
        return `is a ${actor.kind} on ${ground} at ${x},${y}, where it cannot stand.`;
      }
      if (spec.solid === false) continue;
      const other = takenBy.get(y * width + x);
      if (other !== undefined) return `stands at ${x},${y}, as actors[${other}] does.`;
      takenBy.set(y * width + x, index);
    }
    return undefined;
  }

  return (map.actors ?? []).flatMap((actor, index): MapProblem[] => {
    const path = ['actors', index];
    const spec = own(game.pieces.actors, actor.kind);
    if (!spec) {
      const advice = suggest(actor.kind, Object.keys(game.pieces.actors));
      return [{ path: [...path, 'kind'], message: `is ${show(actor.kind)}, which is no actor of ${game.name}. ${advice}` }];
    }
    if ((actor.seat ?? 0) >= game.seats.max) {
      const message = `is ${actor.seat}, but ${game.name} has at most ${game.seats.max} seats, counted from 0.`;
      return [{ path: [...path, 'seat'], message }];
    }
    const fields: Fields = { ...spec.fields, ...(spec.concealed !== undefined && { concealed: spec.concealed }) };
    const message = placeProblem(actor, index);
    return [
      ...(message ? [{ path, message }] : []),
      ...Object.entries(actor.fields ?? {}).flatMap(([key, value]) =>
        valueProblems(fields, key, value, [...path, 'fields', key]),
      ),
    ];
  });
}
