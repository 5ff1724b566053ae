import { MAX_IMAGE_PIXELS } from '../../limits.js';
import type { Size } from '../../playground/index.js';
import { heightProblems, MAX_PROBLEMS, widthProblem, type JsonPath, type MapProblem } from '../problems.js';
import { isTileLayer, type ArtLayer, type MapArt } from './format.js';
import { embeddedInfo } from './images.js';
import { readArtRow } from './tile-ids.js';

const KEYS_BY_KIND = { rows: ['loose'], image: ['repeat', 'transparent'], objects: ['order'] };

/** What is wrong with art that has the right shape. */
export function artProblems(art: MapArt, size: Size): MapProblem[] {
  const inLayers = art.layers.flatMap((layer, index) => {
    const path = ['art', 'layers', index];
    return [
      ...kindProblems(layer, path),
      ...(isTileLayer(layer) ? rowProblems(layer.rows, [...path, 'rows'], size) : []),
    ];
  });
  return [...tilesetProblems(art), ...inLayers, ...imageProblems(art)];
}

function kindProblems(layer: ArtLayer, path: JsonPath): MapProblem[] {
  const kinds = Object.entries(KEYS_BY_KIND);
  const has = (key: string): boolean => key in layer;
  if (kinds.filter(([kind]) => has(kind)).length !== 1)
    return [{ path, message: 'must have one of "rows", "image" and "objects".' }];
  return kinds
    .filter(([kind]) => !has(kind))
    .flatMap(([kind, keys]) =>
      keys
        .filter(has)
        .map((key): MapProblem => ({ path: [...path, key], at: 'key', message: `is for a layer with "${kind}".` })),
    );
}

function rowProblems(rows: readonly string[], path: JsonPath, size: Size): MapProblem[] {
  if (rows.length === 0) return [];
  const problems = heightProblems(rows, path, size);
  const ids = new Uint32Array(size.width);
  for (let y = 0; y < rows.length && problems.length <= MAX_PROBLEMS; y++) {
    const count = readArtRow(rows[y], ids);
    if (count < 0) problems.push({ path: [...path, y], message: 'must be tile ids with spaces between them.' });
    else if (rows[y] !== '' && count !== size.width) problems.push(widthProblem([...path, y], count, size));
  }
  return problems;
}

function tilesetProblems({ tilesets = [] }: MapArt): MapProblem[] {
  return tilesets.flatMap(({ firstId, tiles = {} }, index) => {
    const path = ['art', 'tilesets', index];
    const first = tilesets.findIndex((other) => other.firstId === firstId);
    return [
      ...(first < index
        ? [{ path: [...path, 'firstId'], message: `is ${firstId}, as that of tilesets[${first}] is.` }]
        : []),
      ...Object.keys(tiles)
        .filter((key) => !/^(0|[1-9]\d{0,8})$/.test(key))
        .map((key): MapProblem => ({
          path: [...path, 'tiles', key],
          at: 'key',
          message: "must be a tile's number in its set.",
        })),
    ];
  });
}

/** A few bytes of PNG can declare gigabytes, so sizes are summed before anything decodes them. */
function imageProblems({ images = {} }: MapArt): MapProblem[] {
  let pixels = 0;
  return Object.entries(images).flatMap(([name, address]) => {
    const path = ['art', 'images', name];
    const info = embeddedInfo(address);
    if (!info || /[^A-Za-z0-9+/=]/.test(address.slice(address.indexOf(',') + 1)))
      return [
        {
          path,
          message: 'must be a PNG, JPEG, GIF, WebP or BMP as a Base64 data: address. No other address is fetched.',
        },
      ];
    const wasWithin = pixels <= MAX_IMAGE_PIXELS;
    pixels += info.width * info.height;
    const message = `is ${info.width} × ${info.height}, which takes the images past ${MAX_IMAGE_PIXELS} pixels (MAX_IMAGE_PIXELS).`;
    return wasWithin && pixels > MAX_IMAGE_PIXELS ? [{ path, message }] : [];
  });
}
