import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { runTool } from './run.js';

const [given, ...vitestArgs] = process.argv.slice(2);
const folder = given && resolve(process.env.INIT_CWD ?? '.', given);

if (!folder || !existsSync(folder)) {
  console.error(`${given ? `There is no folder ${given}.` : 'Name the corpus.'} Usage: npm run test:corpus -- DIR`);
  process.exit(1);
}
runTool('vitest', ['vitest', 'run', ...vitestArgs], { TILEWRIGHT_CORPUS: folder });
