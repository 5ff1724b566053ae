import { createGrid } from 'tilewright/engine';
import { describe, expect, test } from 'vitest';
import { Geometry } from './geometry.js';

const shifted = (spec) => ['odd', 'even'].map((shift) => [{ ...spec, shift }, {}]);
const BOARDS = [
  ['square8', {}],
  ['square4', { projection: 'isometric' }],
  ...['pointy', 'flat'].flatMap((top) => shifted({ type: 'hex', top })),
  ...['x', 'y'].flatMap((axis) => shifted({ type: 'staggered', axis })),
];

describe.each(BOARDS)('%j %j', (grid, art) => {
  const geometry = new Geometry({ name: '', grid, width: 21, height: 16 }, art);
  const tiles = Array.from({ length: 21 * 16 }, (_tile, index) => ({ x: index % 21, y: Math.floor(index / 21) }));

  test('a point comes back from the plane as it went', () => {
    for (const { x, y } of tiles) {
      const back = geometry.fromPlane(geometry.toPlane({ x: x + 0.6, y: y + 0.3 }));
      expect(Math.hypot(back.x - x - 0.6, back.y - y - 0.3)).toBeLessThan(1e-9);
      expect(geometry.tileAt(geometry.centreOf({ x, y }))).toEqual({ x, y });
    }
  });

  test('the tiles in a box are all visited, each after the neighbours behind it', () => {
    const box = { left: 3.1, top: 1.9, right: 9.2, bottom: 6.1 };
    const visited = [];
    geometry.forEachTile(box, (tile) => visited.push(tile));
    const inside = tiles.filter((tile) => {
      const { x, y } = geometry.centreOf(tile);
      return x > box.left && x < box.right && y > box.top && y < box.bottom;
    });
    expect(inside.length).toBeGreaterThan(15);
    expect(visited.toSorted((a, b) => a.y - b.y || a.x - b.x)).toEqual(inside);

    const turnOf = (tile) => visited.findIndex(({ x, y }) => x === tile.x && y === tile.y);
    const isBehind = (a, b) => geometry.centreOf(a).y < geometry.centreOf(b).y;
    for (const tile of visited) {
      const behind = createGrid(grid)
        .neighbours(tile)
        .filter((other) => isBehind(other, tile));
      expect(Math.max(...behind.map(turnOf))).toBeLessThan(turnOf(tile));
    }
  });
});
