import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median, printMachine, printRow, printTargets, timed, type Target } from '../measure.js';
import { CASES } from './files.js';

const SMALL = { width: 512, height: 512 };
/** Ten times the tiles. */
const LARGE = { width: 1600, height: 1639 };
const [WARM_UPS, ROUNDS] = [5, 21];
const [MOST_GROWTH, MOST_OVER_PARSE] = [12, 5];

/** The median milliseconds of each task. They take turns, so that the machine's moods touch all alike. */
function race(tasks: readonly (() => unknown)[]): number[] {
  const rounds = Array.from({ length: WARM_UPS + ROUNDS }, () => tasks.map((task) => timed(task)[1])).slice(WARM_UPS);
  return tasks.map((_, index) => median(rounds.map((round) => round[index])));
}

function megabytes(name: string, text: string): number {
  const script = fileURLToPath(new URL('memory.js', import.meta.url));
  const flags = ['--expose-gc', '--min-semi-space-size=256', '--max-semi-space-size=256'];
  return Number(execFileSync(process.execPath, [...flags, script, name], { input: text }).toString());
}

export function benchMaps(): boolean {
  printMachine();
  printRow(['', 'JSON.parse', '512² ms', '10× ms', '512² MB', '10× MB']);
  const targets = Object.entries(CASES).flatMap(([name, reader]): Target[] => {
    const [small, large] = [reader.make(SMALL), reader.make(LARGE)];
    const numbers = JSON.stringify(small.layers.flat());
    const [parse, time, largeTime] = race([
      () => JSON.parse(numbers) as unknown,
      () => reader.read(small.text),
      () => reader.read(large.text),
    ]);
    const [memory, largeMemory] = [megabytes(name, small.text), megabytes(name, large.text)];
    printRow([name, ...[parse, time, largeTime, memory, largeMemory].map((figure) => figure.toFixed(2))]);
    const within = (what: string, ratio: number, most: number): Target => ({
      name: `${name}, at most ${most} times ${what}`,
      measured: ratio.toFixed(2),
      met: ratio <= most,
    });
    return [
      within('the time for ten times the tiles', largeTime / time, MOST_GROWTH),
      within('the memory for ten times the tiles', largeMemory / memory, MOST_GROWTH),
      ...(reader.isNative ? [within('JSON.parse at 512 × 512', time / parse, MOST_OVER_PARSE)] : []),
    ];
  });
  return printTargets(targets);
}
