import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { stepsFrom } from '../pathing/model.fixture.js';
import { GRID_SPECS } from './grids.fixture.js';
import { createGrid, FACINGS, isometric, type GridSpec, type Tile } from './index.js';

const coordinate = fc.integer({ min: -12, max: 12 });
const tiles = fc.record({ x: coordinate, y: coordinate }, { noNullPrototype: true });
const forTiles = (check: (a: Tile, b: Tile) => void) => fc.assert(fc.property(tiles, tiles, check), { seed: 3 });
const keys = (list: Tile[]) => list.map(({ x, y }) => `${x},${y}`).sort();
const size = { width: 64, height: 40 };

describe.each(GRID_SPECS)('%j', (spec) => {
  const grid = createGrid(spec);
  const neighbours = (tile: Tile) => stepsFrom(spec, tile).map((step) => step.to);

  it('has the neighbours that Tiled gives it', () => {
    forTiles((tile) => {
      expect(keys(grid.neighbours(tile))).toEqual(keys(neighbours(tile)));
    });
  });

  it('has rings and distances that match spreading step by step', () => {
    forTiles((centre) => {
      const seen = new Set(keys([centre]));
      let edge = [centre];
      for (let radius = 0; radius < 4; radius++) {
        expect(keys(grid.ring(centre, radius))).toEqual(keys(edge));
        expect(edge.every((tile) => grid.distance(centre, tile) === radius)).toBe(true);
        edge = edge.flatMap(neighbours).filter(({ x, y }) => !seen.has(`${x},${y}`) && seen.add(`${x},${y}`));
      }
    });
  });

  it('draws lines as shortest chains of neighbours', () => {
    forTiles((a, b) => {
      const line = grid.line(a, b);
      expect([line[0], line.at(-1), line.length]).toEqual([a, b, grid.distance(a, b) + 1]);
      expect(line.slice(1).every((tile, index) => grid.distance(line[index], tile) === 1)).toBe(true);
    });
  });

  it('finds the tile under its centre, and on each side of a shared edge', () => {
    forTiles((tile) => {
      const centre = grid.toPixel(tile, size);
      expect(grid.fromPixel(centre, size)).toEqual(tile);
      for (const neighbour of neighbours(tile)) {
        const { x, y } = grid.toPixel(neighbour, size);
        const point = { x: centre.x * 0.51 + x * 0.49, y: centre.y * 0.51 + y * 0.49 };
        expect(grid.fromPixel(point, size)).toEqual(tile);
      }
    });
  });

  it.each([1, 2, 5])('measures a board of %i a side', (side) => {
    const centres = Array.from({ length: side * side }, (_, index) =>
      grid.toPixel({ x: index % side, y: Math.floor(index / side) }, size),
    );
    expect(grid.pixelSize(side, side, size)).toEqual({
      width: Math.max(...centres.map(({ x }) => x)) + size.width / 2,
      height: Math.max(...centres.map(({ y }) => y)) + size.height / 2,
    });
  });

  it('faces each neighbour in a different way', () => {
    forTiles((tile) => {
      const facings = neighbours(tile).map((neighbour) => grid.facing(tile, neighbour));
      expect(new Set(facings).size).toBe(facings.length);
    });
  });
});

it('names facings as seen on screen', () => {
  const around = (spec: GridSpec) => {
    const grid = createGrid(spec);
    return grid.neighbours({ x: 3, y: 3 }).map((tile) => grid.facing({ x: 3, y: 3 }, tile));
  };
  expect(around('square8')).toEqual([...FACINGS.slice(2), 'n', 'ne']);
  expect(around('hex')).toEqual(['e', 'se', 'sw', 'w', 'nw', 'ne']);
  expect(around({ type: 'hex', top: 'flat' })).toEqual(['s', 'se', 'ne', 'n', 'nw', 'sw']);
  expect(createGrid('staggered').facing({ x: 3, y: 3 }, { x: 3, y: 1 })).toBe('n');
  expect(createGrid('square4').facing({ x: 0, y: 0 }, { x: 9, y: -2 })).toBe('e');
});

it('places shifted rows as Tiled does', () => {
  expect(createGrid('hex').toPixel({ x: 0, y: 1 }, size)).toEqual({ x: 64, y: 50 });
  expect(createGrid('staggered').toPixel({ x: 0, y: 1 }, size)).toEqual({ x: 64, y: 40 });
  expect(createGrid({ type: 'staggered', axis: 'x', shift: 'even' }).toPixel({ x: 0, y: 0 }, size)).toEqual({
    x: 32,
    y: 40,
  });
});

it('draws a square grid isometrically, both ways', () => {
  const view = isometric(3);
  expect(view.toPixel({ x: 0, y: 0 }, size)).toEqual({ x: 96, y: 20 });
  expect(view.toPixel({ x: 0, y: 2 }, size)).toEqual({ x: 32, y: 60 });
  expect(view.pixelSize(5, 3, size)).toEqual({ width: 256, height: 160 });
  forTiles((tile) => {
    const { x, y } = view.toPixel(tile, size);
    expect(view.fromPixel({ x: x + 15, y: y - 9 }, size)).toEqual(tile);
  });
});

it.each([
  ['triangle', 'grid must be one of square4, square8, hex, staggered, not "triangle".'],
  [{ type: 'square4' }, 'grid.type must be one of hex, staggered'],
  [{ type: 'hex', top: 'round' }, 'grid.top must be one of pointy, flat'],
  [{ type: 'staggered', axis: 'z' }, 'grid.axis must be one of x, y'],
  [{ type: 'hex', shift: 1 }, 'grid.shift must be one of odd, even, not 1.'],
])('refuses the grid %j', (spec, message) => expect(() => createGrid(spec as GridSpec)).toThrow(message));
