import { own, sameJson, setOwn, type Json } from '../../../json.js';
import type { ArtTile, ArtTileLayer, Tileset } from '../../art/format.js';
import { decodeArtRows } from '../../art/tile-ids.js';
import type { MapLayer } from '../../format.js';
import { freeSymbol } from '../../legend.js';
import type { Reading } from '../meaning/reading.js';
import { remembered } from '../meaning/tile-index.js';

/** The legend and rows that a layer of swatches stands for. Any tile with the property `key` can be painted on it. */
export function restoreRows(
  layer: ArtTileLayer,
  swatches: Tileset | undefined,
  key: 'terrain' | 'value',
  reading: Reading,
): MapLayer {
  const legend: Record<string, Json> = {};
  function symbolFor(value: Json, wanted?: Json): string {
    const isFree = typeof wanted === 'string' && wanted !== '' && !Object.hasOwn(legend, wanted);
    const used = [wanted, ...Object.keys(legend)].find(
      (symbol) => typeof symbol === 'string' && sameJson(own(legend, symbol), value),
    );
    const symbol = isFree
      ? wanted
      : typeof used === 'string'
        ? used
        : freeSymbol(typeof value === 'string' ? value : '', legend);
    setOwn(legend, symbol, value);
    return symbol;
  }
  function symbolOf({ properties }: ArtTile = {}): string | undefined {
    const value = own(properties, key);
    return value === undefined ? undefined : symbolFor(value, properties?.symbol);
  }
  for (const tile of Object.values(swatches?.tiles ?? {})) symbolOf(tile);

  const symbolAt = remembered((id) => {
    const symbol = id ? symbolOf(reading.tile(id).details) : undefined;
    if (symbol !== undefined) return symbol;
    if (key === 'value') return symbolFor(null);
    const ground = Object.values(legend).at(0) ?? 'floor';
    reading.warnings.add(
      `Where the layer "terrain" is empty, or has a tile without a "terrain" property, it is ${JSON.stringify(ground)}.`,
    );
    return symbolFor(ground);
  });
  const { width, height } = reading.size;
  const ids = decodeArtRows(layer.rows, reading.size);
  return {
    legend,
    rows: Array.from({ length: height }, (_, y) =>
      Array.from(ids.subarray(y * width, (y + 1) * width), symbolAt).join(''),
    ),
  };
}
