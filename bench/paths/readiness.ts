import { Worker } from 'node:worker_threads';
import { median, timed } from '../measure.js';
import { playgroundOf, spread } from './compare.js';
import type { PathMap } from './movingai.js';
import { Peer } from './peer.js';

const SAMPLES = 9;

export interface Readiness {
  /** Milliseconds from rows of text to the first path. */
  ready: number;
  /** Milliseconds for the peer to clone its grid and answer the same query. */
  cloningSearch: number;
  megabytes: number;
}

export async function measureReadiness(map: PathMap): Promise<Readiness> {
  const queries = spread(map.queries, SAMPLES);
  const ready = median(queries.map(({ from, to }) => timed(() => playgroundOf(map).findPath(from, to))[1]));
  const peer = new Peer(map.rows);
  const cloningSearch = median(queries.map((query) => timed(() => peer.cloneAndSearch(query))[1]));
  // A thread of its own has no search scratch yet, so that gets counted too.
  const worker = new Worker(new URL('memory.js', import.meta.url), { workerData: map });
  const megabytes = await new Promise<number>((resolve, reject) =>
    worker.once('message', resolve).once('error', reject),
  );
  return { ready, cloningSearch, megabytes };
}
