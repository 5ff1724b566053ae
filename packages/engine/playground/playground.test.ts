import { describe, expect, it } from 'vitest';
import { GRID_SPECS } from './grids.fixture.js';
import { MAX_MAP_SIDE, Playground, type Cost, type PlaygroundOptions } from './index.js';

const at = (x: number, y: number) => ({ x, y });
const make = (options: Partial<PlaygroundOptions> = {}) =>
  new Playground({ grid: 'square8', width: 4, height: 3, ...options });
const fromRows = (rows: string[], costs: Record<string, Cost> = { '.': 1 }) =>
  Playground.fromRows(rows, { grid: 'square8', costs });

it('reads rows by code point', () => {
  const playground = fromRows(['🌲.', '.🌊'], { '.': 1, '🌲': 2, '🌊': { swim: 0.5 } });
  expect([playground.width, playground.height]).toEqual([2, 2]);
  expect([playground.costAt(at(0, 0)), playground.costAt(at(0, 0), 'fly')]).toEqual([2, 2]);
  expect([playground.costAt(at(1, 1)), playground.costAt(at(1, 1), 'swim')]).toEqual([Infinity, 0.5]);
});

it('keeps no hold on the arrays it was built from', () => {
  const terrain = new Uint8Array(12);
  const playground = make({ costs: [1, 2], terrain });
  terrain.fill(1);
  expect(playground.costAt(at(0, 0))).toBe(1);
});

describe.each(GRID_SPECS)('on %j', (grid) => {
  const playground = make({ grid, width: 5, height: 6 });
  const all = Array.from({ length: 30 }, (_, index) => playground.tileAt(index));

  it('keeps every tile apart', () => {
    all.forEach((tile, index) => {
      playground.setCost(tile, index + 1);
      playground.setOccupant(tile, index + 1);
    });
    const read = all.map((tile) => [
      playground.indexOf(tile) + 1,
      playground.costAt(tile),
      playground.occupantAt(tile),
    ]);
    expect(read).toEqual(all.map((_, index) => [index + 1, index + 1, index + 1]));
  });

  it('clips neighbours, rings and areas to the board', () => {
    const indices = (tiles: typeof all) => tiles.map((tile) => playground.indexOf(tile)).sort();
    for (const centre of all) {
      const away = (least: number, most: number) =>
        indices(
          all.filter((tile) => playground.distance(centre, tile) >= least && playground.distance(centre, tile) <= most),
        );
      expect(indices(playground.neighbours(centre))).toEqual(away(1, 1));
      expect(indices(playground.ring(centre, 2))).toEqual(away(2, 2));
      expect(indices(playground.within(centre, 2))).toEqual(away(0, 2));
    }
    expect(playground.within(at(0, 0), 1e9)).toHaveLength(30);
    expect(playground.ring(at(0, 0), 1e9)).toEqual([]);
  });

  it('keeps whole lines on the board', () => {
    for (const a of all) {
      const lengths = all.map((b) => playground.line(a, b).filter((tile) => playground.contains(tile)).length);
      expect(lengths).toEqual(all.map((b) => playground.distance(a, b) + 1));
    }
  });

  it('has no tile under a point off the board', () => {
    const size = { width: 10, height: 10 };
    expect(playground.fromPixel(playground.toPixel(at(4, 5), size), size)).toEqual(at(4, 5));
    expect(playground.fromPixel(at(-1, -1), size)).toBeNull();
  });
});

it('knows who stands where', () => {
  const playground = make();
  expect(playground.occupantAt(at(1, 1))).toBe(0);
  playground.setOccupant(at(1, 1), 0xffffffff);
  expect(playground.occupantAt(at(1, 1))).toBe(0xffffffff);
  playground.setOccupant(at(1, 1), 0);
  expect(playground.occupantAt(at(1, 1))).toBe(0);
});

it('keeps layers by name', () => {
  const playground = make();
  const owner = playground.layer<number | null>('owner', -1);
  owner.set(at(1, 0), 2);
  owner.set(at(2, 0), null);
  expect([0, 1, 2].map((x) => playground.layer('owner', -1).get(at(x, 0)))).toEqual([-1, 2, null]);
  owner.set(at(1, 0), -1);
  expect([owner.get(at(1, 0)), playground.layer('name', '').get(at(2, 0))]).toEqual([-1, '']);
});

it('contains only whole tiles on the board', () => {
  const tiles = [at(3, 2), at(4, 0), at(0, 3), at(-1, 0), at(0.5, 0), at(NaN, 0)];
  expect(tiles.filter((tile) => make().contains(tile))).toEqual([at(3, 2)]);
});

it.each([
  [() => fromRows([]), 'rows must be a list of non-empty strings'],
  [() => fromRows(['..', '.']), 'Row 1 has 1 tiles, but row 0 has 2.'],
  [() => fromRows(['..', '...']), 'Row 1 has 3 tiles, but row 0 has 2.'],
  [() => fromRows(['..', '.🌲']), 'costs has no entry for "🌲" at (1, 1).'],
  [() => fromRows(['.'], { '..': 1 }), 'A key of costs must be one character, not "..".'],
  [() => fromRows(['.'.repeat(MAX_MAP_SIDE + 1)]), '2049 x 1 is over the limit of 2048 a side (MAX_MAP_SIDE)'],
  [() => make({ height: 1e9 }), 'over the limit'],
  [() => make({ width: 0 }), 'width must be a whole number from 1 up, not 0.'],
  [() => make({ costs: [] }), 'costs.length must be a whole number from 1 up, not 0.'],
  [() => make({ costs: [0] }), 'A cost must be above 0 (Infinity blocks), not 0.'],
  [() => make({ costs: [{ fly: -1 }] }), 'A cost must be above 0 (Infinity blocks), not -1.'],
  [() => make({ costs: [{ run: 1 } as Cost] }), 'mover must be one of walk, fly, swim, not "run".'],
  [() => make({ terrain: [0] }), 'terrain.length must be width * height, not 1.'],
  [() => make({ terrain: new Uint8Array(12).fill(1, 5) }), 'terrain at (1, 1) must be a whole number from 0 to 0'],
  [() => make().setCost(at(0, 0), NaN), 'A cost must be above 0 (Infinity blocks), not NaN.'],
  [() => make().setCost(at(4, 0), 1), '(4, 0) is not a tile of this 4 x 3 board.'],
  [() => make().occupantAt(at(0, 1.5)), '(0, 1.5) is not a tile'],
  [() => make().layer('owner', 0).get(at(9, 9)), '(9, 9) is not a tile'],
  [() => make().setOccupant(at(0, 0), -1), 'An occupant must be a whole number from 0 to 4294967295, not -1.'],
  [() => make().tileAt(12), 'index must be a whole number from 0 to 11, not 12.'],
  [() => make().ring(at(0, 0), -1), 'radius must be a whole number from 0 up, not -1.'],
])('refuses mistake %#', (attempt, message) => expect(attempt).toThrow(message));
