import type { GameMap } from './format.js';
import { decodeArtRow, mapSize, TILE_ID_MASK } from './rows.js';

/** A map's outline, in Tiled's terms. */
export interface MapInfo {
  readonly orientation: 'orthogonal' | 'isometric' | 'staggered' | 'hexagonal';
  readonly infinite: boolean;
  readonly width: number;
  readonly height: number;
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly staggerAxis?: 'x' | 'y';
  readonly staggerIndex?: 'odd' | 'even';
  readonly tileLayers: readonly { readonly name: string; readonly nonEmpty: number; readonly flipped: number }[];
  readonly objects: number;
}

/** For a map without art, which has no size in pixels of its own. */
const DEFAULT_TILE_PIXELS = 32;

function layoutOf({ grid, art }: GameMap): Pick<MapInfo, 'orientation' | 'staggerAxis' | 'staggerIndex'> {
  if (grid === 'square4' || grid === 'square8') return { orientation: art?.projection ?? 'orthogonal' };
  const spec = typeof grid === 'object' ? grid : grid === 'hex' ? { type: grid } : { type: grid };
  const staggerIndex = spec.shift ?? 'odd';
  if (spec.type === 'staggered') return { orientation: 'staggered', staggerAxis: spec.axis ?? 'y', staggerIndex };
  return { orientation: 'hexagonal', staggerAxis: spec.top === 'flat' ? 'x' : 'y', staggerIndex };
}

function countTiles(rows: readonly string[]): { nonEmpty: number; flipped: number } {
  const counts = { nonEmpty: 0, flipped: 0 };
  for (const row of rows) {
    for (const id of decodeArtRow(row)) {
      if ((id & TILE_ID_MASK) === 0) continue;
      counts.nonEmpty++;
      if (id > TILE_ID_MASK) counts.flipped++;
    }
  }
  return counts;
}

/** The tile layers of a map with art are its art layers; a map without has one, its terrain. */
export function mapInfo(map: GameMap): MapInfo {
  const { width, height } = mapSize(map);
  const { orientation, ...stagger } = layoutOf(map);
  const artLayers = map.art?.layers.map(({ name, rows }) => ({ name, ...countTiles(rows) }));
  return {
    orientation,
    infinite: false,
    width,
    height,
    tileWidth: map.art?.tileWidth ?? DEFAULT_TILE_PIXELS,
    tileHeight: map.art?.tileHeight ?? DEFAULT_TILE_PIXELS,
    ...stagger,
    tileLayers: artLayers ?? [{ name: 'terrain', nonEmpty: width * height, flipped: 0 }],
    objects: map.objects?.length ?? 0,
  };
}
