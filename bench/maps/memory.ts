// Runs as a process whose young generation is large enough never to be collected, and prints the megabytes that one reading allocates.
import { readFileSync } from 'node:fs';
import { GCProfiler } from 'node:v8';
import { liveMegabytes } from '../measure.js';
import { CASES } from './files.js';

const WARM_UPS = 5;

const reader = CASES[process.argv[2]];
const bytes = readFileSync(0);
for (let round = 0; round < WARM_UPS; round++) reader.read(bytes.toString());

function held(): number {
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}

liveMegabytes();
const profiler = new GCProfiler();
profiler.start();
const before = held();
reader.read(bytes.toString());
const after = held();
// Should the collector run all the same, what it freed is counted too.
const freed = profiler
  .stop()
  .statistics.map(
    ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
  );
console.log(after - before + freed.reduce((total, size) => total + size, 0) / 1e6);
