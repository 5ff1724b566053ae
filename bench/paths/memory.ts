// Runs as a worker: reports the megabytes that a playground holds once both searches have been all over it.
import { parentPort, workerData } from 'node:worker_threads';
import { liveMegabytes } from '../measure.js';
import { playgroundOf, spread } from './compare.js';
import type { PathMap } from './movingai.js';

const map = workerData as PathMap;
const before = liveMegabytes();
// Exported so that it stays alive while it is measured.
export const playground = playgroundOf(map);
for (const { from, to } of spread(map.queries, 500)) playground.findPath(from, to);
for (const { from, to } of spread(map.queries, 20)) playground.findPath(from, to, { search: 'weighted' });
parentPort?.postMessage(liveMegabytes() - before);
