// What the editor makes of a game's declarations.
import {
  Playground,
  sizeOf,
  traitOf,
  type Cost,
  type Game,
  type GameMap,
  type GathererConfig,
  type Json,
  type MapActor,
  type Pieces,
  type Size,
} from 'tilewright/engine';
import { fieldsForMap, own } from '#engine';

export type Fields = Pieces['settings'];
export type Declaration = Fields[string];

export const initialOf = (declared: Declaration): Json =>
  typeof declared === 'object' ? (declared.initial as Json) : declared;

/** Why a field does not take a value, if it does not. */
export function misfitOf(declared: Declaration, value: unknown): string | undefined {
  if (typeof declared === 'object') return declared.problem(value);
  return typeof value === typeof declared ? undefined : `must be a ${typeof declared}`;
}

/** The values of a field that takes only a few. */
export function choicesOf(declared: Declaration): readonly Json[] | undefined {
  if (typeof declared !== 'object') return typeof declared === 'boolean' ? [false, true] : undefined;
  return typeof declared.domain.storage === 'string' ? undefined : declared.domain.storage;
}

export const fieldsOf = (game: Game, kind: string): Fields => fieldsForMap(own(game.pieces.actors, kind));

export const sizeOfActor = (game: Game, { kind }: Pick<MapActor, 'kind'>): Size =>
  sizeOf(own(game.pieces.actors, kind) ?? {});

/** The data layers to draw on. One that only counts what gatherers have taken is left out, unless the map has it. */
export function dataLayersOf({ pieces }: Game, map: GameMap): string[] {
  const counters = Object.keys(pieces.actors)
    .flatMap((kind) =>
      Object.values(traitOf<GathererConfig>({ kinds: pieces.actors }, { kind }, 'gatherer')?.resources ?? {}),
    )
    .flatMap((source) => ('layer' in source ? [source.layer] : []));
  return Object.keys(pieces.layers).filter((name) => !counters.includes(name) || own(map.layers, name));
}

/** No declaration says that a layer holds seats, so its name has to. */
export const holdsSeats = (layer: string): boolean => /owner|seat|player/i.test(layer);

/** Terrain that the game does not know blocks. */
export const costOf = (game: Game, terrain: string): Cost => game.schema.terrainCosts.get(terrain) ?? Infinity;

export function isWalkable(game: Game, terrain: string): boolean {
  const board = new Playground({ grid: 'square4', width: 1, height: 1, costs: [costOf(game, terrain)] });
  return board.costAt({ x: 0, y: 0 }) < Infinity;
}

/** What an eraser leaves: the first terrain that can be walked on. */
export function plainGround(game: Game): string {
  const names = Object.keys(game.pieces.terrain);
  return names.find((name) => isWalkable(game, name)) ?? names[0];
}
