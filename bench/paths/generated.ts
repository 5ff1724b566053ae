import { Playground, type Tile } from 'tilewright/engine';
import { COSTS, type PathMap, type Query } from './movingai.js';

const SIDE = 512;
const QUERIES = 400;

/** A whole number below `bound`. */
type Draw = (bound: number) => number;
/** Sets a rectangle of the map, as far as it lies on it. */
type Paint = (x: number, y: number, width: number, height: number, tile: '.' | '@') => void;

function seeded(seed: number): Draw {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

function scatter(paint: Paint, draw: Draw): void {
  for (let y = 0; y < SIDE; y++) for (let x = 0; x < SIDE; x++) if (draw(5) === 0) paint(x, y, 1, 1, '@');
}

function town(paint: Paint, draw: Draw): void {
  for (let house = 0; house < 220; house++) paint(draw(SIDE), draw(SIDE), 6 + draw(34), 6 + draw(34), '@');
}

function walls(paint: Paint, pitch: number): void {
  for (let at = 0; at < SIDE; at += pitch) {
    paint(at, 0, 1, SIDE, '@');
    paint(0, at, SIDE, 1, '@');
  }
}

function rooms(paint: Paint, draw: Draw): void {
  walls(paint, 16);
  for (let y = 0; y < SIDE; y += 16) {
    for (let x = 0; x < SIDE; x += 16) {
      if (draw(5) > 0) paint(x + 1 + draw(15), y, 1, 1, '.');
      if (draw(5) > 0) paint(x, y + 1 + draw(15), 1, 1, '.');
    }
  }
}

/** Divides the map by a wall with one gap, then each half in the same way, down to corridors 7 wide. */
function maze(paint: Paint, draw: Draw, x = 0, y = 0, width = SIDE / 8, height = SIDE / 8): void {
  if (width < 2 || height < 2) return;
  if (width > height) {
    const cut = 1 + draw(width - 1);
    paint((x + cut) * 8, y * 8, 1, height * 8 + 1, '@');
    paint((x + cut) * 8, (y + draw(height)) * 8 + 1, 1, 7, '.');
    maze(paint, draw, x, y, cut, height);
    maze(paint, draw, x + cut, y, width - cut, height);
  } else {
    const cut = 1 + draw(height - 1);
    paint(x * 8, (y + cut) * 8, width * 8 + 1, 1, '@');
    paint((x + draw(width)) * 8 + 1, (y + cut) * 8, 7, 1, '.');
    maze(paint, draw, x, y, width, cut);
    maze(paint, draw, x, y + cut, width, height - cut);
  }
}

function generate(name: string, build: (paint: Paint, draw: Draw) => void): PathMap {
  const draw = seeded(1);
  const tiles = Array.from({ length: SIDE }, () => new Array<string>(SIDE).fill('.'));
  build((x, y, width, height, tile) => tiles.slice(y, y + height).forEach((row) => row.fill(tile, x, x + width)), draw);
  const rows = tiles.map((row) => row.join(''));

  const playground = Playground.fromRows(rows, { grid: 'square8', costs: COSTS });
  const anyTile = (): Tile => ({ x: draw(SIDE), y: draw(SIDE) });
  const queries: Query[] = [];
  while (queries.length < QUERIES) {
    const [from, to] = [anyTile(), anyTile()];
    const path = playground.costAt(from) < Infinity && playground.findPath(from, to);
    if (path) queries.push({ from, to, cost: path.cost });
  }
  return { name, rows, queries: queries.sort((a, b) => a.cost - b.cost) };
}

/** Four kinds of 512 x 512 map, the same on every run, with queries between random connected tiles. */
export function generateMaps(): PathMap[] {
  return Object.entries({ town, rooms, maze, scatter }).map(([name, build]) => generate(name, build));
}
