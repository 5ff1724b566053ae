import { runTool } from './run.js';

runTool('vitest', ['vitest', 'run', '--maxWorkers', '1', ...process.argv.slice(2)], { TILEWRIGHT_CLUSTER: '1' });
