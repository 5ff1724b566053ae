import { startApp } from 'tilewright/client';
import { command, defineGame, hidden, roundRobin } from 'tilewright/engine';
import { rowsMap, terrain } from '../../packages/engine/match/games.fixture.js';

const ROWS = ['......', '...#..', '......', '......', '......'];
const SAPPERS = [
  ['sapper', 0, 4, 3],
  ['sapper', 1, 0, 4],
];

/** A game with a hidden layer and a rule that throws, on each of the grids. */
export function showMines(grids) {
  const game = defineGame({
    name: 'mines',
    seats: { min: 2, max: 2 },
    turns: roundRobin(),
    terrain,
    actors: { sapper: { pace: 2, sight: 9 } },
    layers: { mine: hidden(false) },
    maps: Object.fromEntries(grids.map((grid, index) => [`map-${index}`, rowsMap(ROWS, SAPPERS, { grid })])),
    setup: (world) => world.layers.mine.set({ x: 5, y: 0 }, true),
    commands: {
      light: command({
        run() {
          throw new Error('The fuse is wet.');
        },
      }),
    },
  });
  return startApp(document.body, { looks: [{ game }] });
}
