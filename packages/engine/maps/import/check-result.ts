import { MAX_MAP_BYTES } from '../../limits.js';
import type { Game } from '../../rules/game.js';
import { isObjectLayer, isTileLayer } from '../art/format.js';
import { readArtRow, TILE_ID_MASK } from '../art/tile-ids.js';
import { writeMap } from '../authoring/write-map.js';
import { structureProblems } from '../check-map.js';
import { fitProblems } from '../fit.js';
import type { GameMap } from '../format.js';
import { throwIfAny } from '../problems.js';
import { mapSize } from '../rows.js';
import { TOO_LARGE } from './limits.js';
import { remembered, tileIndex } from './meaning/tile-index.js';
import { refuse } from './part.js';
import { idsTaken } from './tile-count.js';
import type { Warnings } from './warnings.js';

function utf8Length(text: string): number {
  let length = text.length;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) length += code > 0x7ff && code >> 11 !== 0x1b ? 2 : 1;
  }
  return length;
}

/** Refuses a map that could be written but not read again. */
export function checkFileSize(map: GameMap): void {
  const { art } = map;
  // The rows of art are ASCII and most of a large map, so they are counted and not written.
  const rows = art?.layers.filter(isTileLayer).flatMap((layer) => layer.rows) ?? [];
  const room = rows.reduce((left, { length }) => left - length, MAX_MAP_BYTES);
  const layers = art?.layers.map((layer) =>
    isTileLayer(layer) ? { ...layer, rows: layer.rows.map(() => '') } : layer,
  );
  let text: string;
  try {
    text = writeMap(art && layers ? { ...map, art: { ...art, layers } } : map);
  } catch (error) {
    if (error instanceof RangeError) refuse(TOO_LARGE);
    throw error;
  }
  if (text.length > room / 3 && utf8Length(text) > room) refuse(TOO_LARGE);
}

export function checkPlayable(map: GameMap, game: Game): void {
  throwIfAny(structureProblems(map));
  const problems = fitProblems(game, map);
  if (problems.length === 0) return;
  const kinds = Object.keys(game.pieces.actors).slice(0, 12).join(', ');
  const message = problems.some(({ path }) => path[0] === 'grid')
    ? `This map has the wrong grid for ${game.name}. Change its orientation, or import it for another game.`
    : `${game.name} cannot be played on this map yet. Add what is missing: an object becomes an actor by its class (${kinds}) with a "seat" property, or by a mapping file. Or import it without a game, and finish it in the editor.`;
  throwIfAny([...problems, { path: [], message }]);
}

export function warnOfStrayTiles(map: GameMap, warnings: Warnings): void {
  const { art } = map;
  if (!art) return;
  const tileOf = tileIndex(art);
  // A sheet whose image is missing, and that declares no size, may have any number.
  const counts = new Map(art.tilesets?.map((set) => [set, idsTaken(set, art.images) || (set.image ? Infinity : 0)]));
  const isStray = remembered((id) => {
    const { tileset, number } = tileOf(id);
    return !tileset || number >= (counts.get(tileset) ?? 0);
  });
  const ids = new Uint32Array(mapSize(map).width);
  const isBad = (id = 0): boolean => (id & TILE_ID_MASK) !== 0 && isStray(id);
  for (const layer of art.layers) {
    const inRows = isTileLayer(layer) && layer.rows.some((row) => ids.subarray(0, readArtRow(row, ids)).some(isBad));
    if (inRows || (isObjectLayer(layer) && layer.objects.some(({ tile }) => isBad(tile)))) {
      warnings.name('These layers have tiles that are in no tileset, and so are not drawn', layer.name);
    }
  }
}
