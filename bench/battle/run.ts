import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { printMachine, printRow, printTargets } from '../measure.js';
import type { Fight, Mode } from './fight.js';
import { orderAcross } from './order.js';

const TICK_MS = 50;
/** Of which the median counts. */
const ROUNDS = 3;

function fightApart(units: number, mode: Mode): Fight {
  const script = fileURLToPath(new URL('fight.js', import.meta.url));
  // On one core: the collector and the compiler get no thread of their own.
  const once = (): Fight =>
    JSON.parse(
      execFileSync(process.execPath, ['--single-threaded', script, String(units), mode], { encoding: 'utf8' }),
    ) as Fight;
  const fight = Array.from({ length: ROUNDS }, once).sort((a, b) => a.meanMs - b.meanMs)[ROUNDS >> 1];
  const figures = [fight.meanMs, fight.slowestHundredthMs, fight.worstMs].map((ms) => ms.toFixed(2));
  printRow([`${units}, ${mode}`, ...figures, fight.peakMegabytes.toFixed(0), String(fight.fallen)]);
  return fight;
}

export function benchBattle(): boolean {
  printMachine();
  printRow(['units', 'tick ms', 'slowest 1%', 'worst', 'peak MB', 'fallen']);
  const [few, many, served] = [fightApart(500, 'warm'), fightApart(5000, 'warm'), fightApart(5000, 'frames')];
  // The others' memory includes what is left of the warm-up.
  const cold = fightApart(5000, 'cold');
  const { oursMs, peerMs, ticks } = orderAcross();
  const [speed, growth, lead] = [TICK_MS / many.meanMs, many.meanMs / few.meanMs, peerMs / oursMs];
  console.log(`\nWith both seats' frames made too: ${(TICK_MS / served.meanMs).toFixed(1)} times real time.`);
  console.log(
    `500 units ordered: ${oursMs.toFixed(1)} ms over ${ticks} ticks; the peer's 500 searches: ${peerMs.toFixed(0)} ms.`,
  );
  console.log(
    `Bytes for each moving unit once the fight is on, arrows, wounds and events included: ${served.fightBytes.toFixed(1)}.`,
  );
  return printTargets([
    { name: '5,000 units, at least 5 times real time', measured: speed.toFixed(1), met: speed >= 5 },
    {
      name: 'slowest hundredth of ticks within 25 ms',
      measured: many.slowestHundredthMs.toFixed(1),
      met: many.slowestHundredthMs <= TICK_MS / 2,
    },
    { name: 'under 150 MB', measured: cold.peakMegabytes.toFixed(0), met: cold.peakMegabytes < 150 },
    { name: 'ten times the units, at most 13 times the time', measured: growth.toFixed(1), met: growth <= 13 },
    { name: 'a group order at least 150 times faster than the peer', measured: lead.toFixed(0), met: lead >= 150 },
    {
      name: 'a visible moving unit at most 8 bytes a patch',
      measured: served.marchBytes.toFixed(1),
      met: served.marchBytes <= 8,
    },
  ]);
}
