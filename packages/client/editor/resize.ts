import {
  ArtGeometry,
  isImageLayer,
  isTileLayer,
  decodeArtRows,
  mapSize,
  decodeRows,
  type Area,
  type ArtLayer,
  type GameMap,
  type GridSpec,
  type Json,
  type MapArt,
  type MapLayer,
  type Point,
  type Size,
  type Tile,
} from 'tilewright/engine';
import { encodeArtRows, gridLayout, freeSymbol } from '#engine';
import { isBlock, movedArea } from './areas.js';
import { clipped, isWithin } from './shapes.js';

interface Move {
  readonly from: Size;
  readonly to: Size;
  /** Where the old 0,0 comes to lie. */
  readonly by: Tile;
}

function movedValues<T>(values: ArrayLike<T>, blank: T, { from, to, by }: Move): T[][] {
  return Array.from({ length: to.height }, (_, row) =>
    Array.from({ length: to.width }, (_, column) => {
      const [x, y] = [column - by.x, row - by.y];
      return x >= 0 && y >= 0 && x < from.width && y < from.height ? values[y * from.width + x] : blank;
    }),
  );
}

function movedLayer({ legend, rows }: MapLayer, blank: Json, move: Move): MapLayer {
  const symbols = Object.keys(legend);
  const filler =
    symbols.find((symbol) => legend[symbol] === blank) ??
    freeSymbol(typeof blank === 'string' ? blank : 'ground', legend);
  const tiles = Array.from(decodeRows(rows, legend), (entry) => symbols[entry]);
  return { legend: { ...legend, [filler]: blank }, rows: movedValues(tiles, filler, move).map((row) => row.join('')) };
}

/** After an odd number of new lines the other ones are the shifted ones, so that every shape stays as it was. */
function movedGrid(grid: GridSpec, by: Tile): GridSpec {
  const { staggerAxis, staggerIndex } = gridLayout(grid);
  if (!staggerAxis || by[staggerAxis] % 2 === 0) return grid;
  const spec = typeof grid === 'object' ? grid : grid === 'hex' ? { type: grid } : { type: 'staggered' as const };
  return { ...spec, shift: staggerIndex === 'odd' ? 'even' : 'odd' };
}

/** Every place in a trigger is an object with x and y, apart from what an actor's fields may hold. */
function movedPlaces(value: unknown, by: Tile): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) return value.map((each) => movedPlaces(each, by));
  if ('x' in value && 'y' in value && typeof value.x === 'number' && typeof value.y === 'number')
    return { ...value, x: value.x + by.x, y: value.y + by.y };
  return Object.fromEntries(
    Object.entries(value).map(([key, each]) => [key, key === 'fields' ? each : movedPlaces(each, by)]),
  );
}

function keptArea(area: Area, { to, by }: Move): Area[] {
  if (!isBlock(area)) return [area];
  const { entrance, ...moved } = movedArea(area, by.x, by.y);
  const block = clipped(moved, to);
  return block ? [{ ...moved, ...block, ...(entrance && isWithin(entrance, block) && { entrance }) }] : [];
}

function movedArt(art: MapArt, [oldGrid, grid]: readonly GridSpec[], move: Move): MapArt {
  const before = new ArtGeometry({ ...move.from, grid: oldGrid }, art);
  const after = new ArtGeometry({ ...move.to, grid }, art);
  const [start, end] = [before.centreOf({ x: 0, y: 0 }), after.centreOf(move.by)];
  const inPicture = ({ x, y }: Point): Point => ({ x: x + end.x - start.x, y: y + end.y - start.y });
  const layers = art.layers.map((layer): ArtLayer => {
    if (isImageLayer(layer)) return { ...layer, offset: inPicture(layer.offset ?? { x: 0, y: 0 }) };
    if (!isTileLayer(layer)) {
      const objects = layer.objects.map((each) => ({
        ...each,
        ...after.fromPicture(inPicture(before.toPicture(each))),
      }));
      return { ...layer, objects };
    }
    const ids = Uint32Array.from(movedValues(decodeArtRows(layer.rows, move.from), 0, move).flat());
    const loose = layer.loose?.map((each) => ({ ...each, ...inPicture(each) }));
    return { ...layer, rows: encodeArtRows(ids, move.to.width), ...(loose && { loose }) };
  });
  const { infinite } = art;
  return {
    ...art,
    layers,
    ...(infinite && { infinite: { ...infinite, x: infinite.x - move.by.x, y: infinite.y - move.by.y } }),
  };
}

/**
 * The map at another size, with all that is on it moved along, and new tiles of the terrain `ground`.
 * @param anchor The side that stays: 0 for left or top, 0.5 for the middle, 1 for right or bottom.
 */
export function resizeMap(map: GameMap, to: Size, anchor: Point, ground: string): GameMap {
  const from = mapSize(map);
  const by = { x: Math.trunc((to.width - from.width) * anchor.x), y: Math.trunc((to.height - from.height) * anchor.y) };
  const move = { from, to, by };
  const grid = movedGrid(map.grid, by);
  const { legend, rows } = movedLayer({ legend: map.legend, rows: map.terrain }, ground, move);
  const { layers, actors, areas, triggers, art } = map;
  return {
    ...map,
    grid,
    legend: legend as GameMap['legend'],
    terrain: rows,
    ...(layers && {
      layers: Object.fromEntries(Object.entries(layers).map(([name, layer]) => [name, movedLayer(layer, null, move)])),
    }),
    ...(actors && {
      actors: actors
        .map((each) => ({ ...each, x: each.x + by.x, y: each.y + by.y }))
        .filter(({ x, y }) => isWithin({ x, y }, to)),
    }),
    ...(areas && { areas: areas.flatMap((area) => keptArea(area, move)) }),
    ...(triggers && { triggers: movedPlaces(triggers, by) as typeof triggers }),
    ...(art && { art: movedArt(art, [map.grid, grid], move) }),
  };
}
