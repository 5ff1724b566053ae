import { runTool } from './run.js';

runTool('vitest', ['vitest', 'run', ...process.argv.slice(2)], { TILEWRIGHT_FFMPEG: '1' });
