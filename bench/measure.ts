import { cpus } from 'node:os';

export interface Target {
  name: string;
  measured: string;
  met: boolean;
}

/** The result of some work, and the milliseconds it took. */
export function timed<Result>(work: () => Result): [Result, number] {
  const start = performance.now();
  const result = work();
  return [result, performance.now() - start];
}

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
export const mean = (values: readonly number[]): number => sum(values) / values.length;
export const geometricMean = (values: readonly number[]): number => Math.exp(mean(values.map(Math.log)));
export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Megabytes of live objects and typed arrays. */
export function liveMegabytes(): number {
  if (!globalThis.gc) throw new Error('Run Node with --expose-gc, as npm run bench does.');
  // The second collection waits for the first to release its array buffers.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

export function printMachine(): void {
  console.log(`Node ${process.version}, ${process.platform} ${process.arch}, ${cpus().length} x ${cpus()[0]?.model}\n`);
}

export function printRow([first, ...rest]: readonly string[]): void {
  console.log(first.padEnd(18) + rest.map((cell) => cell.padStart(12)).join(''));
}

/** Prints each target and says whether all were met. */
export function printTargets(targets: readonly Target[]): boolean {
  console.log();
  for (const { name, measured, met } of targets) console.log(`${met ? 'met   ' : 'MISSED'}  ${name}: ${measured}`);
  return targets.every((target) => target.met);
}
