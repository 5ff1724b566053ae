import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRandom, Playground } from '../index.js';
import { latticeOf } from '../playground/grid.js';
import { Layout } from '../playground/layout.js';
import { Terrain } from '../playground/terrain.js';
import { FlowField, STEP } from './flow-field.js';
import { MoveGraph } from './move-graph.js';

const COSTS = [1, 1, 1, 1, 0.5, 3, Infinity, Infinity];
const [WIDTH, HEIGHT] = [17, 13];

test('grown in pieces and repaired under edits, a field equals a fresh one, and holds the costs of cheapest paths', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = createRandom(seed);
      const anyTile = () => ({ x: random.int(0, WIDTH - 1), y: random.int(0, HEIGHT - 1) });
      const codes = Array.from({ length: WIDTH * HEIGHT }, () => random.int(0, COSTS.length - 1));
      const layout = new Layout(latticeOf('square8'), WIDTH, HEIGHT);
      const terrain = new Terrain(layout, COSTS, codes);
      const graph = new MoveGraph(layout, terrain, 0, { width: 1, height: 1 }, 'strict', 1.4);
      const oracle = new Playground({
        grid: 'square8',
        width: WIDTH,
        height: HEIGHT,
        costs: COSTS,
        terrain: codes,
        diagonalCost: 1.4,
      });
      const goal = anyTile();
      const aimed = () => {
        const field = new FlowField(graph);
        field.aim(graph, [layout.cellOf(goal)]);
        return field;
      };
      const field = aimed();

      for (let round = 0; round < 30; round++) {
        const tile = anyTile();
        if (random.chance(0.5)) {
          const cost = random.pick(COSTS);
          terrain.set(layout.cellOf(tile), cost);
          graph.costChanged(tile);
          oracle.setCost(tile, cost);
          field.repair(layout.cellOf(tile));
        } else if (field.radius < Infinity) field.grow(layout.cellOf(tile), random.int(1, 80));
        const fresh = aimed();
        if (field.radius >= 0) fresh.grow(-1, Infinity, field.radius);
        expect(field.known.join()).toBe(fresh.known.join());

        const known = field.known[layout.cellOf(tile)];
        const path = oracle.costAt(tile) < Infinity && oracle.costAt(goal) < Infinity && oracle.findPath(tile, goal);
        if (known > 0) expect(Math.abs((known - 1) / STEP - path.cost)).toBeLessThan(0.1);
        else if (path) expect(path.cost * STEP).toBeGreaterThan(field.radius - 1);
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});

test('a distance can be longer than 16 bits hold', () => {
  const layout = new Layout(latticeOf('square8'), 500, 1);
  const graph = new MoveGraph(layout, new Terrain(layout, [20]), 0, { width: 1, height: 1 }, 'strict', 1.4);
  const field = new FlowField(graph);
  field.aim(graph, [layout.cellOf({ x: 0, y: 0 })]);
  while (field.radius < Infinity) field.grow(-1, 7);
  expect(field.known[layout.cellOf({ x: 499, y: 0 })] - 1).toBe(499 * 20 * STEP);
});
