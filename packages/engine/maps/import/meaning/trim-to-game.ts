import { cutsceneProblems } from '../../../cutscenes/check-cutscenes.js';
import { own, show, type Json, type JsonObject } from '../../../json.js';
import type { GridSpec } from '../../../playground/index.js';
import { toField, type Fields } from '../../../rules/fields.js';
import type { Game } from '../../../rules/game.js';
import { fieldsForMap } from '../../field-problems.js';
import { actorsInWalls } from '../../fit-actors.js';
import { fitProblems, gridName } from '../../fit.js';
import type { GameMap, MapActor } from '../../format.js';
import { describeProblem } from '../../problems.js';
import { compact, unlessEmpty } from '../compact.js';
import type { Warnings } from '../warnings.js';
import { findName } from './terrain-names.js';

/** The value as the field takes it, if it does. Before Tiled had types, numbers and flags were text. */
function fitted(fields: Fields, key: string, value: Json): Json | undefined {
  const declaration = own(fields, key);
  if (declaration === undefined) return undefined;
  const readings = [value];
  if (value === 'true' || value === 'false') readings.push(value === 'true');
  else if (typeof value === 'string' && value.trim() !== '') readings.push(Number(value), value.toLowerCase());
  return readings.find((reading) => !toField(declaration).problem(reading));
}

function fitActor(actor: MapActor, game: Game, warnings: Warnings): MapActor[] {
  const kind = findName(Object.keys(game.pieces.actors), actor.kind);
  if (kind === undefined) {
    warnings.name(`These are no actors of ${game.name}, and are left out`, actor.kind);
    return [];
  }
  const known = fieldsForMap(game.pieces.actors[kind]);
  const fields = Object.entries(actor.fields ?? {}).flatMap(([given, value]) => {
    const key = findName(Object.keys(known), given) ?? given;
    const kept = fitted(known, key, value);
    if (kept === undefined && value !== null)
      warnings.name(`These fields do not fit the actors of ${game.name}, and are left out`, `${kind}.${key}`);
    return kept === undefined ? [] : [[key, kept] as const];
  });
  return [compact({ ...actor, kind, fields: unlessEmpty(Object.fromEntries(fields)) })];
}

function fitSettings(settings: JsonObject, { pieces }: Game): JsonObject {
  return Object.fromEntries(
    Object.entries(settings).map(([key, value]) => [key, fitted(pieces.settings, key, value) ?? value]),
  );
}

/** Only between the two square grids do tiles stay where they are. */
function fitGrid(map: GameMap, { grid }: Game): GridSpec {
  return grid?.startsWith('square') && gridName(map).startsWith('square') ? grid : map.grid;
}

/** Drops what has problems. That can spoil what named it, so it goes on until nothing does. */
function dropFaulty(map: GameMap, game: Game, warnings: Warnings): GameMap {
  const problems = [
    ...fitProblems({ ...game, checkMap: undefined }, map),
    ...actorsInWalls(game, map),
    ...cutsceneProblems(game, map),
  ];
  const faulty = new Set<string>();
  for (const problem of problems) {
    const [part, key] = problem.path;
    if (!['actors', 'areas', 'triggers', 'cutscenes', 'layers', 'settings'].includes(String(part)) || key === undefined)
      continue;
    const reason = describeProblem(problem).replace(/\.$/, '');
    if (!faulty.has(`${part} ${key}`)) warnings.list(`Some ${part} do not fit ${game.name}, and are left out`, reason);
    faulty.add(`${part} ${key}`);
  }
  if (faulty.size === 0) return map;
  const list = <T>(part: string, items: readonly T[] = []): T[] | undefined =>
    unlessEmpty(items.filter((_, index) => !faulty.has(`${part} ${index}`)));
  const record = <T>(part: string, items: Readonly<Record<string, T>> = {}): Record<string, T> | undefined =>
    unlessEmpty(Object.fromEntries(Object.entries(items).filter(([key]) => !faulty.has(`${part} ${key}`))));
  const rest = {
    actors: list('actors', map.actors),
    areas: list('areas', map.areas),
    triggers: list('triggers', map.triggers),
    cutscenes: record('cutscenes', map.cutscenes),
    layers: record('layers', map.layers),
    settings: record('settings', map.settings),
  };
  return dropFaulty(compact({ ...map, ...rest }), game, warnings);
}

/** A map whose terrain is the game's, without all else that the game cannot have, and as the game adopts it. */
export function trimToGame(map: GameMap, game: Game, warnings: Warnings): GameMap {
  const { min, max } = game.seats;
  const seats = map.seats === undefined ? undefined : Math.min(Math.max(map.seats, min), max);
  if (seats !== map.seats) warnings.add(`The map is for ${show(map.seats)} seats, which ${game.name} makes ${seats}.`);
  for (const part of game.story ? [] : (['triggers', 'cutscenes'] as const))
    if (Object.keys(map[part] ?? {}).length > 0)
      warnings.add(`The ${part} are left out, as ${game.name} has no story().`);
  const fitting = compact({
    ...map,
    $schema: map.game === game.name ? map.$schema : undefined,
    game: game.name,
    seats,
    grid: fitGrid(map, game),
    settings: map.settings && fitSettings(map.settings, game),
    actors: unlessEmpty((map.actors ?? []).flatMap((actor) => fitActor(actor, game, warnings))),
    triggers: game.story ? map.triggers : undefined,
    cutscenes: game.story ? map.cutscenes : undefined,
  });
  const trimmed = dropFaulty(fitting, game, warnings);
  return game.adoptMap ? { ...game.adoptMap(trimmed, warnings.add), game: game.name } : trimmed;
}
