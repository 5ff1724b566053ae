import type { GameMap, MapActor, Tile } from 'tilewright/engine';
import type { Drawing } from './drawing.js';
import { isSheet, readerOf, type Cell, type Layer, type Sheet } from './layers.js';
import { isWithin, slide, tilesOf, type Block } from './shapes.js';

/** What was copied, still at the place that it came from. */
export interface Clip {
  readonly block: Block;
  readonly sheets: readonly { readonly sheet: Sheet; readonly cells: readonly Cell[] }[];
  readonly actors: readonly MapActor[];
}

export function copyBlock(map: GameMap, layers: readonly Layer[], block: Block): Clip {
  const tiles = tilesOf(block);
  const hasActors = layers.some(({ type }) => type === 'actors');
  return {
    block,
    sheets: layers.filter(isSheet).map((sheet) => {
      const read = readerOf(map, sheet);
      return { sheet, cells: tiles.map((tile) => ({ ...tile, value: read(tile) })) };
    }),
    actors: (hasActors && map.actors?.filter((actor) => isWithin(actor, block))) || [],
  };
}

export function clearBlock(drawing: Drawing, layers: readonly Layer[], block: Block): GameMap {
  const tiles = tilesOf(block);
  return layers.reduce(
    (map, layer) => (layer.type === 'areas' ? map : drawing.on(map).erase(layer, tiles)),
    drawing.map,
  );
}

/** Lays a clip with its top left tile on `at`. One layer of art goes onto the `chosen` one. */
export function pasteClip(drawing: Drawing, { block, sheets, actors }: Clip, at: Tile, chosen: Layer): GameMap {
  const move = slide(drawing.map.grid, block, at);
  const moved = <T extends Tile>(each: T): T => ({ ...each, ...move(each) });
  const painted = sheets.reduce((map, { sheet, cells }) => {
    const target = sheets.length === 1 && sheet.type === 'art' && chosen.type === 'art' ? chosen : sheet;
    return drawing.on(map).paint(target, cells.map(moved));
  }, drawing.map);
  return drawing.on(painted).place(actors.map(moved));
}
