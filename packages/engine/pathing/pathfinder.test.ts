import { describe, expect, it } from 'vitest';
import { Playground, type Path, type RowsOptions } from '../playground/index.js';
import { claimScratch } from './scratch.js';

const costs = { '.': 1, '~': 3, '=': 0.1, '#': Infinity, w: { swim: 1, fly: 1 } };
const board = (rows: string[], options: Partial<RowsOptions> = {}) =>
  Playground.fromRows(rows, { grid: 'square8', costs, ...options });
const at = (x: number, y: number) => ({ x, y });
const steps = (path: Path | null) => path?.tiles.map(({ x, y }) => `${x},${y}`).join(' ');

describe('findPath', () => {
  it('pays for each tile entered, and sees an edit at once', () => {
    const playground = board(['..#', '.~.']);
    expect(playground.findPath(at(0, 0), at(2, 1))).toEqual({
      tiles: [at(0, 0), at(1, 0), at(1, 1), at(2, 1)],
      cost: 5,
    });
    playground.setCost(at(1, 1), Infinity);
    expect(playground.findPath(at(0, 0), at(2, 1))).toBeNull();
  });

  it('stays put when it is there already, and has nowhere to go without goals', () => {
    expect(board(['#.']).findPath(at(0, 0), at(0, 0))).toEqual({ tiles: [at(0, 0)], cost: 0 });
    expect(board(['..']).findPath(at(0, 0), [], { nearest: true })).toBeNull();
  });

  it('leaves a blocked start', () => {
    expect(steps(board(['.#.']).findPath(at(1, 0), at(2, 0)))).toBe('1,0 2,0');
  });

  it('lets each mover go its own way', () => {
    const playground = board(['.w.']);
    expect(playground.findPath(at(0, 0), at(2, 0))).toBeNull();
    expect(playground.findPath(at(0, 0), at(2, 0), { mover: 'swim' })?.cost).toBe(2);
  });

  it('does not zigzag where diagonals cost no more', () => {
    const playground = board(['.....', '.....', '.....'], { diagonalCost: 1, corners: 'cut' });
    expect(steps(playground.findPath(at(0, 1), at(4, 1)))).toBe('0,1 1,1 2,1 3,1 4,1');
  });

  it('stops in range of a blocked goal, or as near as it can get', () => {
    const playground = board(['...#.']);
    expect(steps(playground.findPath(at(0, 0), at(3, 0), { within: 2 }))).toBe('0,0 1,0');
    expect(steps(playground.findPath(at(0, 0), at(4, 0), { nearest: true }))).toBe('0,0 1,0 2,0');
  });

  it('answers for an unreachable goal without a search', () => {
    const playground = board(['...#.', '...#.']);
    playground.findPath(at(0, 0), at(1, 0));
    const before = claimScratch(1).stamp;
    expect(playground.findPath(at(0, 0), at(4, 0))).toBeNull();
    expect(claimScratch(1).stamp).toBe(before + 2);
  });

  it('keeps working when edits bring more than 256 different costs, and when they go again', () => {
    const playground = new Playground({ grid: 'square8', width: 300, height: 1 });
    for (let x = 1; x < 300; x++) {
      playground.setCost(at(x, 0), x);
      expect(playground.findPath(at(0, 0), at(x, 0))?.cost).toBe((x * (x + 1)) / 2);
    }
    for (let x = 0; x < 300; x++) playground.setCost(at(x, 0), 0.5);
    expect(playground.findPath(at(0, 0), at(299, 0))?.cost).toBe(149.5);
  });

  it('serves more kinds of mover than it keeps graphs for', () => {
    const playground = new Playground({ grid: 'square8', width: 30, height: 30 });
    for (let size = 1; size < 60; size++) {
      expect(playground.connected(at(0, 0), at(10, 10), { size: 1 + (size % 29) })).toBe(size % 29 < 20);
    }
  });

  it('crosses the largest board', () => {
    const playground = new Playground({ grid: 'staggered', width: 2048, height: 2048 });
    const steps = playground.distance(at(2046, 1), at(1, 2046));
    for (const search of ['auto', 'weighted'] as const) {
      expect(playground.findPath(at(2046, 1), at(1, 2046), { search })?.tiles).toHaveLength(steps + 1);
    }
  });
});

it('reach forgives rounding at the edge of the budget', () => {
  expect(board(['=====']).reach(at(0, 0), 0.3)).toHaveLength(4);
});

describe('refuses', () => {
  const playground = board(['...', '...']);
  const find = (options: object) => () => playground.findPath(at(0, 0), at(2, 1), options);

  it.each([
    [() => playground.findPath(at(3, 0), at(0, 0)), '(3, 0) is not a tile of this 3 x 2 board.'],
    [() => playground.findPath(at(0, 0), [at(1, 1), at(0.5, 0)]), '(0.5, 0) is not a tile'],
    [() => playground.connected(at(0, 0), at(0, -1)), '(0, -1) is not a tile'],
    [() => playground.reach(at(0, 0), -1), 'budget must be a number from 0 up, not -1.'],
    [find({ maxCost: NaN }), 'maxCost must be a number from 0 up, not NaN.'],
    [find({ within: 1.5 }), 'within must be a whole number from 0 up, not 1.5.'],
    [find({ mover: 'dig' }), 'mover must be one of walk, fly, swim, not "dig".'],
    [find({ corners: 'round' }), 'corners must be one of strict, loose, cut'],
    [find({ search: 'fast' }), 'search must be one of auto, weighted'],
    [find({ size: 0 }), 'size must be a whole number from 1 to 32, not 0.'],
    [() => board(['..'], { grid: 'hex' }).reach(at(0, 0), 1, { size: 2 }), 'needs a square grid, not hex'],
    [() => board(['..'], { diagonalCost: 0.5 }), 'diagonalCost must be a number from 1 up, not 0.5.'],
  ])('mistake %#', (attempt, message) => expect(attempt).toThrow(message));

  it('a search from inside a search', () => {
    playground.setOccupant(at(1, 0), 1);
    const avoid = () => playground.reach(at(0, 0), 1).length > 0;
    expect(() => playground.reach(at(0, 0), 5, { avoid })).toThrow('An avoid function must not search');
  });
});
