import { setTimeout as sleep } from 'node:timers/promises';
import { median, printMachine, printRow, printTargets, type Target } from '../measure.js';
import { Arena, type Cost } from './arena.js';
import { installBoardgame } from './boardgame.js';
import type { ContenderName } from './contenders.js';

const MATCHES = 50;
const MOVES = 100;
const WARM_UP_ROUNDS = 2;
const ROUNDS = 7;
const LIVE_MATCHES = 2000;
/** Enough to fill what a match keeps for returning clients. */
const MOVES_BEFORE_WEIGHING = 40;
/** Two rounds of housekeeping. */
const EVICTION_MS = 11_000;
const LONG_MATCHES = 20;
const LATE_MOVE = 10_000;
/** Two equal runs differ by about this much. */
const NOISE = 1.1;

const atMost = (name: string, most: number, value: number, digits = 0): Target => ({
  name: `${name}, at most ${most}`,
  measured: value.toFixed(digits),
  met: value <= most,
});

/** The contenders take turns round by round, so that a slow spell of the machine falls on all of them. */
async function costsOf(
  names: readonly ContenderName[],
  rounds: number,
  arenas: readonly Arena[] = [],
): Promise<Cost[]> {
  if (arenas.length < names.length)
    return Arena.with(names[arenas.length], (arena) => costsOf(names, rounds, [...arenas, arena]));
  const costs: Cost[][] = arenas.map(() => []);
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    for (const [place, arena] of arenas.entries()) {
      const cost = await arena.playNew(MATCHES, MOVES);
      if (round >= 0) costs[place].push(cost);
    }
  }
  return costs.map((measured, place) => {
    const figures = ['cpuMicros', 'bytesPerClient', 'movesPerSecond'] as const;
    const middles = figures.map((figure) => median(measured.map((cost) => cost[figure])));
    printRow([names[place], ...middles.map((middle) => middle.toFixed(0))]);
    const [cpuMicros, bytesPerClient, movesPerSecond] = middles;
    return { cpuMicros, bytesPerClient, movesPerSecond };
  });
}

async function moveTargets(): Promise<Target[]> {
  installBoardgame();
  printRow(['a move', 'CPU µs', 'bytes', 'moves/s']);
  const [, ours, listed, peer] = await costsOf(
    ['bare socket.io', 'Tilewright', '  without rules', 'boardgame.io'],
    ROUNDS,
  );
  const [, druids, druidsListed] = await costsOf(['  file store', 'Druids', 'Druids, no rules'], 1);
  return [
    atMost('CPU a move, as a share of boardgame.io in memory', 0.6, ours.cpuMicros / peer.cpuMicros, 2),
    atMost('bytes a move to each client', 100, ours.bytesPerClient),
    atMost('  for clients without the rules', 100, listed.bytesPerClient),
    atMost('bytes a move in Druids', 200, druids.bytesPerClient),
    atMost('  for clients without the rules', 200, druidsListed.bytesPerClient),
  ];
}

function memoryTargets(): Promise<Target[]> {
  return Arena.with('Tilewright', async (arena) => {
    await arena.playNew(MATCHES, MOVES);
    await sleep(EVICTION_MS);
    const empty = await arena.megabytes();
    const duels = await arena.startDuels(LIVE_MATCHES);
    await arena.play(duels, MOVES_BEFORE_WEIGHING);
    const full = await arena.megabytes();
    await arena.end(duels);
    await sleep(EVICTION_MS);
    const after = await arena.megabytes();
    console.log(
      `\nheap: ${empty.toFixed(1)} MB, ${full.toFixed(1)} MB with ${LIVE_MATCHES} matches, ${after.toFixed(1)} MB after them`,
    );
    return [
      atMost('KB of heap for a live match and its two connections', 100, ((full - empty) * 1000) / LIVE_MATCHES, 1),
      atMost('percent of it that stays when they have ended', 5, ((after - empty) * 100) / (full - empty), 1),
    ];
  });
}

/** Early and late moves are timed by turns, over a stretch that holds one snapshot. */
function lengthTargets(): Promise<Target[]> {
  return Arena.with('Tilewright', async (arena) => {
    const old = await arena.startDuels(LONG_MATCHES);
    await arena.play(old, LATE_MOVE);
    const [early, late]: number[][] = [[], []];
    while (late.length < ROUNDS) {
      const young = await arena.startDuels(LONG_MATCHES);
      await arena.play(young, MOVES);
      early.push((await arena.play(young, 2 * MOVES)).cpuMicros);
      late.push((await arena.play(old, 2 * MOVES)).cpuMicros);
      await arena.end(young);
    }
    await arena.end(old);
    console.log(
      `CPU a move: ${median(early).toFixed(0)} µs from move ${MOVES}, ${median(late).toFixed(0)} µs from move ${LATE_MOVE}`,
    );
    return [
      atMost(
        `cost at move ${LATE_MOVE} over that at move ${MOVES} (1, with noise)`,
        NOISE,
        median(late) / median(early),
        2,
      ),
    ];
  });
}

const PARTS = { moves: moveTargets, memory: memoryTargets, length: lengthTargets };

/** Compares the server with boardgame.io and bare socket.io. Arguments name the parts to run; default all. */
export async function benchServer(wanted: string[]): Promise<boolean> {
  const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown) throw new Error(`There is no part "${unknown}". Known: ${Object.keys(PARTS).join(', ')}.`);
  printMachine();
  const targets: Target[] = [];
  for (const [name, measure] of Object.entries(PARTS)) {
    if (wanted.length === 0 || wanted.includes(name)) targets.push(...(await measure()));
  }
  return printTargets(targets);
}
