import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CLI, ROOT, tempFolder, withTestFlags } from './server-process.js';

export const SAMPLE_MAP = readFileSync(join(ROOT, 'maps/stepping-stones.json'), 'utf8');

export function run(command, args, options = {}) {
  return new Promise((resolve) => {
    execFile(command, withTestFlags(command, args), { maxBuffer: 1 << 26, ...options }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

export const tilewright = (args, options) => run(process.execPath, [CLI, ...args], options);

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** The options for a command that runs in a new folder with these files. */
export function folderWith(files) {
  const cwd = tempFolder();
  writeFiles(cwd, files);
  return { cwd };
}
