// @module-tag long
import { describe, expect, it } from 'vitest';
import { runsOf } from '../../../tests/support/forms.js';
import type { PathOptions, Tile } from '../playground/index.js';
import { build, Model } from './model.fixture.js';
import { underEdits, type Scenario } from './scenarios.fixture.js';

const fits = (cost: number, budget = Infinity): boolean => cost <= budget * (1 + 1e-9);

function expectBestPath({ board, playground }: Scenario, from: Tile, goals: Tile[], options: PathOptions): void {
  const model = new Model(board, from, options);
  const { within = 0, nearest, maxCost } = options;
  const gapTo = (tile: Tile, goal: Tile): number =>
    tile.x === goal.x && tile.y === goal.y
      ? 0
      : Math.max(1, Math.min(...model.footprint(tile).map((part) => playground.grid.distance(part, goal))));
  const gapOf = (tile: Tile): number => Math.max(within, Math.min(...goals.map((goal) => gapTo(tile, goal))));
  const ends = [...model.dijkstra()]
    .filter(([, cost]) => fits(cost, maxCost))
    .map(([index, cost]) => ({ cost, gap: gapOf(model.tileAt(index)) }));
  const best = ends.reduce((a, b) => ((b.gap - a.gap || b.cost - a.cost) < 0 ? b : a));

  const path = playground.findPath(from, goals, options);
  if (best.gap > within && !nearest) return expect(path).toBeNull();
  expect(path?.tiles[0]).toEqual(from);
  expect(gapOf(path!.tiles.at(-1)!)).toBe(best.gap);
  expect(path!.cost).toBeCloseTo(best.cost, 7);
  expect(model.costOfPath(path!.tiles)).toBeCloseTo(best.cost, 7);
}

describe('on random boards under random edits', () => {
  it('finds legal paths as cheap as Dijkstra, on every grid with every option', () => {
    underEdits(runsOf(700), (scenario) =>
      expectBestPath(scenario, scenario.tile(), scenario.goals(), scenario.options()),
    );
  });

  it('does so without options, where jump points mostly answer', () => {
    const check = (scenario: Scenario): void => expectBestPath(scenario, scenario.tile(), [scenario.tile()], {});
    underEdits(runsOf(400), check, [
      'square8',
      'square4',
      'staggered',
      { type: 'staggered', axis: 'x', shift: 'even' },
    ]);
  });

  it('reaches what Dijkstra reaches, cheapest first', () => {
    underEdits(runsOf(150), (scenario) => {
      const [from, budget, options] = [scenario.tile(), scenario.below(12), scenario.options()];
      const model = new Model(scenario.board, from, options);
      const expected = new Map([...model.dijkstra()].filter(([, cost]) => fits(cost, budget)));
      const reached = scenario.playground.reach(from, budget, options);
      expect(reached[0]).toEqual({ ...from, cost: 0 });
      expect(reached.map(model.indexOf).sort()).toEqual([...expected.keys()].sort());
      expect(reached.every((tile) => Math.abs(tile.cost - expected.get(model.indexOf(tile))!) < 1e-7)).toBe(true);
      expect(reached.every((tile, index) => index === 0 || fits(reached[index - 1].cost, tile.cost))).toBe(true);
    });
  });

  it('keeps regions true', () => {
    underEdits(runsOf(200), (scenario) => {
      const from = scenario.tile();
      const options = scenario.below(3) === 0 ? scenario.options() : {};
      const model = new Model(scenario.board, from, options);
      const reachable = model.dijkstra();
      const sample = Array.from({ length: 30 }, () => scenario.tile());
      expect(sample.map((to) => scenario.playground.connected(from, to, options))).toEqual(
        sample.map((to) => reachable.has(model.indexOf(to))),
      );
    });
  });

  it('answers exactly as a playground built afresh from the same state', () => {
    underEdits(runsOf(300), (scenario) => {
      const { playground } = scenario;
      for (const options of [{}, {}, scenario.options()]) {
        const [from, goals, fresh] = [scenario.tile(), scenario.goals(), build(scenario.board)];
        expect(playground.findPath(from, goals, options)).toEqual(fresh.findPath(from, goals, options));
        expect(playground.reach(from, 3, options)).toEqual(fresh.reach(from, 3, options));
      }
    });
  });

  it('gives away nothing about occupants that the avoid function passes over', () => {
    underEdits(runsOf(150), (scenario) => {
      const avoid = (id: number): boolean => id === 1;
      const occupants = scenario.board.occupants.map((id) => (avoid(id) ? id : 0));
      const question = [scenario.tile(), scenario.goals(), { ...scenario.options(), avoid }] as const;
      expect(scenario.playground.findPath(...question)).toEqual(
        build({ ...scenario.board, occupants }).findPath(...question),
      );
    });
  });
});
