// A stamp holds a hash of what a step was made from, so that the step can be skipped until that changes.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

const STEPS = {
  install: { stamp: 'node_modules/.tilewright-stamp', inputs: ['package-lock.json'] },
  build: {
    stamp: 'dist/.stamp',
    inputs: [
      'package-lock.json',
      'tsconfig.json',
      'vite.config.js',
      'packages',
      'games',
      'examples/vault',
      'maps',
      'prisma',
      'scripts',
    ],
  },
};
const NO_INPUT = /node_modules|generated|\.(test|fixture)\.ts$/;

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(path) {
  if (NO_INPUT.test(path)) return [];
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return readdirSync(join(root, path))
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

/** @param {keyof typeof STEPS} step */
function fingerprint(step) {
  const hash = createHash('sha256');
  for (const file of STEPS[step].inputs.flatMap(filesUnder)) hash.update(file).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

/** @param {keyof typeof STEPS} step */
export function isCurrent(step) {
  const stamp = join(root, STEPS[step].stamp);
  return existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint(step);
}

/** @param {keyof typeof STEPS} step */
export function markCurrent(step) {
  writeFileSync(join(root, STEPS[step].stamp), fingerprint(step));
}
