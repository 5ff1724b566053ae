import { resolve } from 'node:path';
import { geometricMean, printMachine, printRow, printTargets, type Target } from '../measure.js';
import { compareSearches, type SearchTimes } from './compare.js';
import { generateMaps } from './generated.js';
import { readMovingAi, type PathMap } from './movingai.js';
import { measureReadiness, type Readiness } from './readiness.js';

const SEARCHES = ['auto', 'weighted', 'edited'] as const;

const times = (ratio: number): string => `${ratio.toFixed(ratio < 100 ? 1 : 0)}x`;

/** Compares path searches with the `pathfinding` package, on the Moving AI maps in a folder or on generated ones. */
export async function benchPaths([folder]: string[]): Promise<boolean> {
  const maps = folder ? readMovingAi(resolve(process.env.INIT_CWD ?? '.', folder)) : generateMaps();
  printMachine();
  return printTargets([...searchTargets(maps), ...(await readinessTargets(maps))]);
}

function searchTargets(maps: readonly PathMap[]): Target[] {
  printRow(['map', 'peer µs', ...SEARCHES.flatMap((search) => [`${search} µs`, 'faster'])]);
  const results: SearchTimes[] = [];
  for (const map of maps) {
    const result = compareSearches(map);
    const micros = (search: keyof SearchTimes): string => (result[search] * 1000).toFixed(1);
    printRow([
      map.name,
      micros('peer'),
      ...SEARCHES.flatMap((search) => [micros(search), times(result.peer / result[search])]),
    ]);
    results.push(result);
  }
  const ratios = (search: keyof SearchTimes): number[] => results.map((result) => result.peer / result[search]);
  printRow(['geometric mean', '', ...SEARCHES.flatMap((search) => ['', times(geometricMean(ratios(search)))])]);

  const atLeast = (name: string, least: number, ratio: number): Target => ({
    name: `${name} at least ${least}x`,
    measured: times(ratio),
    met: ratio >= least,
  });
  return [
    atLeast('default search, geometric mean', 100, geometricMean(ratios('auto'))),
    atLeast('default search, every map', 7, Math.min(...ratios('auto'))),
    atLeast('weighted search, geometric mean', 5, geometricMean(ratios('weighted'))),
    atLeast('weighted search, every map', 5, Math.min(...ratios('weighted'))),
  ];
}

async function readinessTargets(maps: readonly PathMap[]): Promise<Target[]> {
  const large = maps.filter(({ rows }) => rows.length === 512 && rows[0].length === 512);
  if (large.length === 0) return [];
  console.log();
  printRow(['512 x 512 map', 'ready ms', 'cloning ms', 'MB']);
  const results: Readiness[] = [];
  for (const map of large) {
    const result = await measureReadiness(map);
    printRow([map.name, ...[result.ready, result.cloningSearch, result.megabytes].map((figure) => figure.toFixed(1))]);
    results.push(result);
  }
  const share = Math.max(...results.map(({ ready, cloningSearch }) => ready / cloningSearch));
  const megabytes = Math.max(...results.map((result) => result.megabytes));
  return [
    { name: 'ready in under one cloning search', measured: `at most ${share.toFixed(2)} of one`, met: share < 1 },
    { name: 'holds under 16 MB', measured: `at most ${megabytes.toFixed(1)} MB`, met: megabytes < 16 },
  ];
}
