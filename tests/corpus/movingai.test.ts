import { Playground, type Tile } from 'tilewright/engine';
import { describe, expect, it } from 'vitest';
import { COSTS, readMovingAi } from '../../bench/paths/movingai.js';

/** NaN unless every step goes to an open neighbour and cuts no corner. */
function legalLength(rows: readonly string[], tiles: readonly Tile[]): number {
  const isOpen = (x: number, y: number): boolean => COSTS[rows[y]?.[x]] === 1;
  let length = 0;
  for (let step = 1; step < tiles.length; step++) {
    const { x, y } = tiles[step];
    const last = tiles[step - 1];
    const squared = (x - last.x) ** 2 + (y - last.y) ** 2;
    if (squared < 1 || squared > 2 || !isOpen(x, y) || !isOpen(x, last.y) || !isOpen(last.x, y)) return NaN;
    length += Math.sqrt(squared);
  }
  return length;
}

const sameTile = (a: Tile | undefined, b: Tile): boolean => a?.x === b.x && a.y === b.y;

describe.each(readMovingAi(process.env.TILEWRIGHT_CORPUS ?? ''))('$name', ({ rows, queries }) => {
  it.each(['auto', 'weighted'] as const)(
    'gets a legal, optimal path for every row from the %s search',
    { timeout: 600_000 },
    (search) => {
      const playground = Playground.fromRows(rows, { grid: 'square8', costs: COSTS });
      const wrong = queries.filter(({ from, to, cost }) => {
        const path = playground.findPath(from, to, { search });
        if (!path || !sameTile(path.tiles[0], from) || !sameTile(path.tiles.at(-1), to)) return true;
        return !(Math.abs(path.cost - cost) <= 0.01 && Math.abs(legalLength(rows, path.tiles) - path.cost) < 1e-6);
      });
      expect(queries.length).toBeGreaterThan(0);
      expect(wrong).toEqual([]);
    },
  );
});
