import { isTileLayer, type Game, type GameMap, type Json, type MapActor, type Tile } from 'tilewright/engine';
import { showsArt, type Symmetry } from '#engine';
import type { Pattern } from './art-edits.js';
import type { Clip } from './clip.js';
import type { Layer } from './layers.js';
import { dataLayersOf, plainGround } from './pieces.js';
import type { Block } from './shapes.js';

export type Tool = 'brush' | 'eraser' | 'fill' | 'rectangle' | 'line' | 'picker' | 'select' | 'path' | 'pan';

/** What the designer has chosen. None of it is part of the map, or is undone. */
export interface Choices {
  readonly tool: Tool;
  readonly layer: Layer;
  readonly symmetry?: Symmetry;
  /** Of the brush and the eraser, in steps. */
  readonly radius: number;
  readonly showsGrid: boolean;
  /** What is drawn with, on each type of layer. Data is by the layer's name. */
  readonly terrain: string;
  readonly data: Readonly<Record<string, Json>>;
  readonly pattern: Pattern;
  readonly actor: Omit<MapActor, 'x' | 'y'>;
  /** The place in its list of the actor or the area whose form is open. */
  readonly picked?: number;
  readonly selection?: Block;
  readonly selectsAllLayers: boolean;
  readonly clip?: Clip;
  /** True while the clip follows the pointer. */
  readonly isPasting?: boolean;
  readonly wayFrom?: Tile;
}

const NO_TILE: Pattern = [[0]];

function isThere(layer: Layer, game: Game, map: GameMap): boolean {
  if (layer.type === 'data') return dataLayersOf(game, map).includes(layer.name);
  if (layer.type === 'areas') return !!game.story || !!map.areas?.length;
  return layer.type !== 'art' || layer.index < (map.art?.layers.length ?? 0);
}

/** The choices without whatever an undo, typed text or another game has taken away. */
export function validChoices(choices: Choices, game: Game, map: GameMap): Choices {
  const { terrain, actors } = game.pieces;
  const layer = isThere(choices.layer, game, map) ? choices.layer : ({ type: 'terrain' } as const);
  const list = layer.type === 'actors' ? map.actors : layer.type === 'areas' ? map.areas : undefined;
  const ground = plainGround(game);
  return {
    ...choices,
    layer,
    picked: (choices.picked ?? Infinity) < (list?.length ?? 0) ? choices.picked : undefined,
    terrain: Object.hasOwn(terrain, choices.terrain)
      ? choices.terrain
      : (Object.keys(terrain).findLast((name) => /wall|rock|obstacle/.test(name)) ?? ground),
    pattern: map.art?.tilesets?.length ? choices.pattern : NO_TILE,
    actor:
      Object.hasOwn(actors, choices.actor.kind) && (choices.actor.seat ?? 0) < (map.seats ?? Infinity)
        ? choices.actor
        : { kind: Object.keys(actors)[0] ?? '', seat: 0 },
  };
}

export function firstChoices(game: Game, map: GameMap): Choices {
  const index = map.art && showsArt(map.art) ? map.art.layers.findLastIndex(isTileLayer) : -1;
  const layer: Layer = index < 0 ? { type: 'terrain' } : { type: 'art', index };
  const pattern = [[map.art?.tilesets?.[0]?.firstId ?? 0]];
  const inks = { terrain: '', data: {}, pattern, actor: { kind: '' } };
  return validChoices(
    { tool: 'brush', layer, radius: 0, showsGrid: true, selectsAllLayers: false, ...inks },
    game,
    map,
  );
}
