import PF from 'pathfinding';
import { describe, expect, it } from 'vitest';
import { finderPlugin, pathfindingPlugin, Playground } from '../playground/index.js';
import { build, Model } from './model.fixture.js';
import { underEdits } from './scenarios.fixture.js';

const { Always, IfAtMostOneObstacle, Never, OnlyWhenNoObstacles } = PF.DiagonalMovement;
const DIAGONALS = { strict: OnlyWhenNoObstacles, loose: IfAtMostOneObstacle, cut: Always };
const costs = { '.': 1, '~': 3, '#': Infinity };

it('agrees with the A* of the package under each corner rule', () => {
  underEdits(
    100,
    (scenario) => {
      const { grid, corners } = scenario.board;
      const plain = scenario.board.costs.map((cost) => (cost === Infinity ? cost : 1));
      const playground = build({ ...scenario.board, costs: plain, diagonalCost: Math.SQRT2 });
      const [from, to] = [scenario.tile(), scenario.tile()];
      const matrix = Array.from({ length: playground.height }, (_, y) =>
        Array.from({ length: playground.width }, (_, x) => Number(playground.costAt({ x, y }) === Infinity)),
      );
      const finder = new PF.AStarFinder({ diagonalMovement: grid === 'square4' ? Never : DIAGONALS[corners] });
      const points = finder.findPath(from.x, from.y, to.x, to.y, new PF.Grid(matrix));
      const length = points
        .slice(1)
        .reduce((sum, [x, y], i) => sum + Math.hypot(x - points[i][0], y - points[i][1]), 0);
      expect(playground.findPath(from, to)?.cost ?? -1).toBeCloseTo(points.length > 0 ? length : -1, 7);
    },
    ['square4', 'square8'],
  );
});

const finderNames = Object.keys(PF).filter((name) => name.endsWith('Finder'));
const makeFinder = (name: string, options: PF.FinderOptions): PF.Finder => new PF[name as 'AStarFinder'](options);

describe.each(finderNames)('%s plugged in', (name) => {
  const playground = Playground.fromRows(['..#.#.', '.~#.#.', '....#.'], { grid: 'square8', costs });

  it.each([undefined, Never, OnlyWhenNoObstacles, IfAtMostOneObstacle])(
    'goes round a wall (%s)',
    (diagonalMovement) => {
      const finder = pathfindingPlugin(PF.Grid, makeFinder(name, { diagonalMovement }));
      const path = playground.findPath({ x: 0, y: 0 }, { x: 3, y: 0 }, { finder });
      expect(path?.tiles.slice(-5).map(({ x, y }) => `${x},${y}`)).toEqual(['1,2', '2,2', '3,2', '3,1', '3,0']);
      expect(playground.findPath({ x: 0, y: 0 }, { x: 5, y: 0 }, { finder })).toBeNull();
    },
  );

  it('gives whole legal paths at our cost', () => {
    underEdits(
      25,
      (scenario) => {
        const { board, playground } = scenario;
        const [from, goals] = [scenario.tile(), scenario.goals()];
        const options = { ...scenario.options(), avoid: false, maxCost: undefined };
        const ours = playground.findPath(from, goals, options);
        // Iterative deepening takes exponential time on long paths.
        if (name === 'IDAStarFinder' && ours && ours.tiles.length > 6) return;
        const diagonalMovement = board.grid === 'square4' ? Never : DIAGONALS[options.corners ?? board.corners];
        const finder = pathfindingPlugin(PF.Grid, makeFinder(name, { diagonalMovement }));
        const path = playground.findPath(from, goals, { ...options, finder });
        expect([path?.tiles[0], path?.tiles.at(-1)]).toEqual([ours?.tiles[0], ours?.tiles.at(-1)]);
        if (path) expect(path.cost).toBeCloseTo(new Model(board, from, options).costOfPath(path.tiles), 7);
      },
      ['square4', 'square8'],
    );
  });
});

describe('a finder of your own', () => {
  const playground = Playground.fromRows(['.~.', '.#.', '...'], { grid: 'square8', costs });
  const [from, to] = [
    { x: 0, y: 0 },
    { x: 2, y: 0 },
  ];

  it('may give turning points only, or nothing', () => {
    expect(playground.findPath(from, to, { finder: finderPlugin(() => [to]) })).toEqual({
      tiles: [from, { x: 1, y: 0 }, to],
      cost: 4,
    });
    expect(playground.findPath(from, to, { finder: finderPlugin(() => null) })).toBeNull();
  });

  it('is held to maxCost and sees avoided occupants as walls', () => {
    const longWay = () => [{ x: 0, y: 2 }, { x: 2, y: 2 }, to];
    expect(playground.findPath(from, to, { finder: finderPlugin(longWay), maxCost: 5 })).toBeNull();
    playground.setOccupant({ x: 1, y: 0 }, 4);
    const finder = pathfindingPlugin(PF.Grid, new PF.AStarFinder());
    expect(playground.findPath(from, to, { finder, avoid: true })?.cost).toBe(6);
  });

  it('is refused when it breaks the rules', () => {
    expect(() => playground.findPath(from, to, { finder: finderPlugin(() => [{ x: 1, y: 1 }, to]) })).toThrow(
      /from \(1, 0\) is blocked/,
    );
    expect(() => playground.findPath(from, to, { finder: finderPlugin(() => [from]) })).toThrow(
      /does not end at \(2, 0\)/,
    );
    const hexes = new Playground({ grid: 'hex', width: 3, height: 3 });
    expect(() => hexes.findPath(from, to, { finder: finderPlugin(() => null) })).toThrow(
      /needs a square grid, not hex/,
    );
  });
});
