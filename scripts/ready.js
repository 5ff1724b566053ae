// Installs and builds whatever is missing or out of date, so that no npm script needs an earlier step.
import { spawnSync } from 'node:child_process';
import { root, runNode } from './run.js';
import { isCurrent, markCurrent } from './stamps.js';

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Tilewright needs Node 20.19 or later; this is ${process.versions.node}.`);
  process.exit(1);
}

if (!isCurrent('install')) {
  console.log('Installing dependencies…');
  // No dependency needs its install script, and Prisma's would try to download an engine that is never used.
  const command = 'npm install --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error';
  const { status } = spawnSync(command, { cwd: root, stdio: 'inherit', shell: true });
  if (status !== 0) process.exit(status ?? 1);
  markCurrent('install');
}
runNode(['scripts/build.js']);
