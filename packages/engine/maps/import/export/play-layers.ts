// What the rules read of a map, as layers that can be edited in Tiled.
import { sameJson, type Json, type JsonObject } from '../../../json.js';
import type { Size } from '../../../playground/index.js';
import { isArea } from '../../../story/check-shapes.js';
import type { Area } from '../../../story/format.js';
import {
  isObjectLayer,
  isTileLayer,
  type ArtLayer,
  type ArtObject,
  type MapArt,
  type Tileset,
} from '../../art/format.js';
import type { ArtGeometry } from '../../art/geometry.js';
import { encodeArtRows, readArtRow, TILE_ID_MASK } from '../../art/tile-ids.js';
import type { GameMap, MapActor, MapLayer } from '../../format.js';
import { decodeRows, mapSize } from '../../rows.js';
import { compact } from '../compact.js';
import { ACTOR_KEYS } from '../meaning/read-actors.js';
import { readArt } from '../meaning/read-art.js';
import { spanOf } from '../meaning/shapes.js';
import { nextFreeId } from '../tile-count.js';
import { NOTES } from '../tiled/properties.js';
import { colourFor, fitsSwatches, swatchSheet } from './swatches.js';

interface PlayLayer {
  readonly layer: ArtLayer;
  readonly notes: JsonObject;
  readonly swatches?: { readonly tileset: Tileset; readonly sheet: Uint8Array };
}

const SMALL_SWATCH = { width: 16, height: 16 };

/** Past every id in use too, as one that is in no set must not come to mean terrain. */
function firstFreeId(art: MapArt, { width }: Size): number {
  let greatest = nextFreeId(art.tilesets ?? [], art.images) - 1;
  const note = (id = 0): void => void (greatest = Math.max(greatest, id & TILE_ID_MASK));
  const ids = new Uint32Array(width);
  for (const layer of art.layers) {
    if (isTileLayer(layer)) for (const row of layer.rows) ids.subarray(0, readArtRow(row, ids)).forEach(note);
    for (const { tile } of isObjectLayer(layer) ? layer.objects : isTileLayer(layer) ? (layer.loose ?? []) : [])
      note(tile);
  }
  return greatest + 1;
}

function actorObject({ kind, name, seat, facing, fields = {}, ...tile }: MapActor, geometry: ArtGeometry): ArtObject {
  const clashes = Object.keys(fields).some((key) => ACTOR_KEYS.test(key) || key === NOTES);
  const properties = compact({ seat, facing, ...(clashes ? { fields } : fields) }) as JsonObject;
  return { class: kind, name, shape: 'point', ...geometry.fromPicture(geometry.centreOf(tile)), properties };
}

function areaObject({ name, x, y, width, height, entrance }: Area, geometry: ArtGeometry): ArtObject {
  const ends = (start: number, length: number): number[] =>
    [0, Math.min(1, length - 1), length - 1].map((step) => start + step);
  const centres = ends(y, height).flatMap((row) =>
    ends(x, width).map((column) => geometry.fromPicture(geometry.centreOf({ x: column, y: row }))),
  );
  const { least, most } = spanOf(centres);
  const { cell, layout } = geometry;
  const share = layout.staggerAxis ? 4 : 2;
  const rim = { x: (layout.orientation === 'isometric' ? cell.height : cell.width) / share, y: cell.height / share };
  const box = {
    x: least.x - rim.x,
    y: least.y - rim.y,
    width: most.x - least.x + 2 * rim.x,
    height: most.y - least.y + 2 * rim.y,
  };
  return { class: 'area', name, ...box, properties: entrance && { entrance: { ...entrance } } };
}

/** Only a map whose game has checked it is sure to have areas that can be drawn. */
export function hasSoundAreas(map: GameMap): boolean {
  const size = mapSize(map);
  return (map.areas ?? []).every(
    (area) =>
      isArea(area) &&
      Math.min(area.x, area.y) >= 0 &&
      area.x + area.width <= size.width &&
      area.y + area.height <= size.height,
  );
}

/** Leaves out what follows from the map's art. */
export function playLayers(map: GameMap, art: MapArt, geometry: ArtGeometry): PlayLayer[] {
  const size = mapSize(map);
  const implied = map.art && readArt(map);
  const differs = (...keys: (keyof GameMap)[]): boolean =>
    !implied || keys.some((key) => !sameJson(implied[key], map[key]));
  const names = new Set(art.tilesets?.map(({ name }) => name));
  let nextId = firstFreeId(art, size);

  function tileLayer(name: string, { legend, rows }: MapLayer, holds: 'terrain' | 'value'): PlayLayer {
    const entries = Object.entries<Json>(legend);
    const [firstId, { cell }] = [nextId, geometry];
    const tile = fitsSwatches(entries.length, cell) ? cell : SMALL_SWATCH;
    const centre = geometry.centreOf({ x: 0, y: 0 });
    const isInside = ({ x, y }: { x: number; y: number }): boolean => {
      const at = geometry.tileAt({ x: centre.x + x - cell.width / 2, y: centre.y + y - cell.height / 2 });
      return tile !== cell || (at.x === 0 && at.y === 0);
    };
    const colours = entries.map(([, value], place) =>
      value === null ? undefined : colourFor(typeof value === 'string' ? value : '', place),
    );
    let setName = name;
    while (names.has(setName)) setName += ' 2';
    names.add(setName);
    // A sheet's last row is filled up.
    nextId += Math.ceil(entries.length / 16) * 16;
    const tiles = Object.fromEntries(
      entries.map(([symbol, value], number) => [number, { properties: { [holds]: value, symbol } }]),
    );
    const ids = Uint32Array.from(decodeRows(rows, legend), (entry) => firstId + entry);
    return {
      layer: { name, visible: !map.art, opacity: holds === 'value' ? 0.5 : 1, rows: encodeArtRows(ids, size.width) },
      notes: { holds, tileset: setName },
      swatches: {
        tileset: { name: setName, firstId, tileWidth: tile.width, tileHeight: tile.height, tiles },
        sheet: swatchSheet(colours, tile, isInside),
      },
    };
  }
  const objectLayer = (name: string, objects: ArtObject[]): PlayLayer[] => [
    { layer: { name, objects }, notes: { holds: name } },
  ];

  return [
    ...(differs('legend', 'terrain')
      ? [tileLayer('terrain', { legend: map.legend, rows: map.terrain }, 'terrain')]
      : []),
    ...Object.entries(map.layers ?? {}).map(([name, layer]) => tileLayer(name, layer, 'value')),
    ...(differs('areas') && hasSoundAreas(map)
      ? objectLayer(
          'areas',
          (map.areas ?? []).map((area) => areaObject(area, geometry)),
        )
      : []),
    ...(differs('actors')
      ? objectLayer(
          'actors',
          (map.actors ?? []).map((actor) => actorObject(actor, geometry)),
        )
      : []),
  ];
}
