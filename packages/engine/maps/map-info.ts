import type { Point } from '../playground/index.js';
import { isObjectLayer, isTileLayer, type ArtTileLayer } from './art/format.js';
import { gridLayout, type GridLayout } from './art/geometry.js';
import { readArtRow, TILE_ID_MASK } from './art/tile-ids.js';
import type { GameMap } from './format.js';
import { mapSize } from './rows.js';

/** A map's outline, in Tiled's terms. */
interface MapInfo extends GridLayout {
  readonly infinite: boolean;
  readonly width: number;
  readonly height: number;
  /** Only for a map that was infinite. */
  readonly origin?: Point;
  readonly declaredWidth?: number;
  readonly declaredHeight?: number;
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly tileLayers: readonly { readonly name: string; readonly nonEmpty: number; readonly flipped: number }[];
  readonly objects: number;
}

/** For a map without art, which has no size in pixels of its own. */
export const DEFAULT_TILE_PIXELS = 32;

/** An infinite map counts its rows from its own 0, which may be an odd number of rows from ours. */
function layoutOf({ grid, art }: GameMap): GridLayout {
  const layout = gridLayout(grid, art?.projection);
  if (!layout.staggerAxis || !art?.infinite || art.infinite[layout.staggerAxis] % 2 === 0) return layout;
  return { ...layout, staggerIndex: layout.staggerIndex === 'odd' ? 'even' : 'odd' };
}

function countTiles({ name, rows, loose = [] }: ArtTileLayer, width: number): MapInfo['tileLayers'][number] {
  const counts = { name, nonEmpty: 0, flipped: 0 };
  const count = (id: number): void => {
    if ((id & TILE_ID_MASK) === 0) return;
    counts.nonEmpty++;
    if (id > TILE_ID_MASK) counts.flipped++;
  };
  const ids = new Uint32Array(width);
  for (const row of rows) ids.subarray(0, readArtRow(row, ids)).forEach(count);
  for (const { tile } of loose) count(tile);
  return counts;
}

/** The tile layers of a map with art are its art layers; a map without has one, its terrain. */
export function mapInfo(map: GameMap): MapInfo {
  const { art } = map;
  const { width, height } = mapSize(map);
  const { orientation, ...stagger } = layoutOf(map);
  const was = art?.infinite;
  return {
    orientation,
    infinite: was !== undefined,
    width,
    height,
    ...(was && { origin: { x: was.x, y: was.y }, declaredWidth: was.width, declaredHeight: was.height }),
    tileWidth: art?.tileWidth ?? DEFAULT_TILE_PIXELS,
    tileHeight: art?.tileHeight ?? DEFAULT_TILE_PIXELS,
    ...stagger,
    tileLayers: art?.layers.filter(isTileLayer).map((layer) => countTiles(layer, width)) ?? [
      { name: 'terrain', nonEmpty: width * height, flipped: 0 },
    ],
    objects: (art?.layers ?? []).filter(isObjectLayer).reduce((sum, { objects }) => sum + objects.length, 0),
  };
}
