import {
  ArtGeometry,
  decodeArtRows,
  decodeRows,
  isObjectLayer,
  isTileLayer,
  mapSize,
  Playground,
  type GameMap,
  type Tile,
} from 'tilewright/engine';
import { SEATS } from './pieces.js';

/** So many tiles stand for the whole map when its largest region is looked for. */
const SAMPLES = 300;

function playgroundOf(map: GameMap): Playground {
  const costs = Object.values(map.legend).map((name) => (name === 'floor' || name === 'rough' ? 1 : Infinity));
  return new Playground({ grid: map.grid, ...mapSize(map), costs, terrain: decodeRows(map.terrain, map.legend) });
}

function markedStarts(map: GameMap): Tile[] {
  const own = (map.actors ?? []).filter(({ kind }) => kind === 'walker');
  if (!map.art) return own;
  const geometry = new ArtGeometry({ ...mapSize(map), grid: map.grid }, map.art);
  const marks = map.art.layers
    .filter(isObjectLayer)
    .flatMap(({ objects }) => objects)
    .filter((object) => /start|player|hero/i.test(`${object.name} ${object.class}`))
    .map(({ x, y, width = 0, height = 0, tile }) => ({ x: x + width / 2, y: y + (tile ? -height : height) / 2 }));
  return [...own, ...marks.map((mark) => geometry.tileAt(geometry.toPicture(mark)))];
}

/** Near the middle, in the largest region, and on art where there is any. */
function likelyStart(map: GameMap, playground: Playground): Tile | undefined {
  const size = mapSize(map);
  const drawn = new Uint8Array(size.width * size.height);
  for (const { rows } of map.art?.layers.filter(isTileLayer) ?? [])
    if (rows.length > 0) decodeArtRows(rows, size).forEach((id, index) => id && (drawn[index] = 1));
  const open: number[][] = [[], []];
  drawn.forEach((hasArt, index) => playground.costAt(playground.tileAt(index)) < Infinity && open[hasArt].push(index));
  const pool = open[1].length > 0 ? open[1] : open[0];
  const stride = Math.ceil(pool.length / SAMPLES);
  const samples = pool.filter((_, place) => place % stride === 0).map((index) => playground.tileAt(index));
  const middle = { x: size.width >> 1, y: size.height >> 1 };
  const ranked = samples.map((tile) => ({
    tile,
    company: samples.filter((other) => playground.connected(tile, other)).length,
    distance: playground.distance(tile, middle),
  }));
  return ranked.sort((a, b) => b.company - a.company || a.distance - b.distance).at(0)?.tile;
}

/** Puts a walker for each seat at what the map marks as a start, or else at a likely one. */
export function adoptMap(map: GameMap): GameMap {
  const playground = playgroundOf(map);
  const isOpen = (tile: Tile): boolean => playground.contains(tile) && playground.costAt(tile) < Infinity;
  const start = markedStarts(map).find(isOpen) ?? likelyStart(map, playground);
  // A map that is all wall can still be looked at.
  const places = start ? playground.reach({ x: start.x, y: start.y }, SEATS).slice(0, SEATS) : [];
  const walkers = places.map(({ x, y }, seat) => ({ kind: 'walker', seat, x, y }));
  const others = (map.actors ?? []).filter(({ kind }) => kind !== 'walker').map(({ seat: _seat, ...actor }) => actor);
  return { ...map, seats: Math.max(1, walkers.length), actors: [...walkers, ...others] };
}
