import { benchBattle } from './battle/run.js';
import { benchBots } from './bots.js';
import { benchCluster } from './cluster/run.js';
import { benchMaps } from './maps/run.js';
import { benchPaths } from './paths/run.js';
import { benchRender } from './render/run.js';
import { benchRules } from './rules/run.js';
import { benchServer } from './server/run.js';

/** Each takes the remaining arguments and says whether it met its targets. */
const benchmarks = new Map<string, (args: string[]) => boolean | Promise<boolean>>([
  ['battle', benchBattle],
  ['bots', benchBots],
  ['cluster', benchCluster],
  ['maps', benchMaps],
  ['paths', benchPaths],
  ['render', benchRender],
  ['rules', benchRules],
  ['server', benchServer],
]);

const [name, ...args] = process.argv.slice(2);
const benchmark = benchmarks.get(name);

if (!benchmark) {
  console.error(`Usage: npm run bench -- ${[...benchmarks.keys()].join('|')} [arguments]`);
  process.exit(1);
}
try {
  process.exitCode = (await benchmark(args)) ? 0 : 1;
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
