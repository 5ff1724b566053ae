// Plain JavaScript, since the bots' thread loads it as it is.
import { isMainThread } from 'node:worker_threads';
import { command, defineGame, roundRobin } from 'tilewright/engine';

const say = (word) => command({ run: (world) => ((world.state.said = word), world.endTurn()) });

/** A bot says on which thread it thought. */
export const gameWith = (name, rest) =>
  defineGame({
    name,
    source: import.meta.url,
    seats: { min: 2, max: 2 },
    turns: roundRobin(),
    terrain: { grass: {} },
    actors: {},
    state: { said: '' },
    commands: { main: say('main'), worker: say('worker') },
    evaluate: (board) => Number(board.state.said === (isMainThread ? 'main' : 'worker')),
    maps: { plain: { format: 1, grid: 'square4', legend: { '.': 'grass' }, terrain: ['.'] } },
    ...rest,
  });

export const quick = gameWith('quick');
export const slow = gameWith('slow', {
  evaluate: () => Number(Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5) === 'ok'),
});
export const faulty = gameWith('faulty', { evaluate: () => (isMainThread ? 0 : process.exit(1)) });
