import { execFile } from 'node:child_process';
import { CLI } from './server-process.js';

export function run(command, args, options = {}) {
  return new Promise((resolve) => {
    execFile(command, args, { maxBuffer: 1 << 26, ...options }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

export const tilewright = (args, options) => run(process.execPath, [CLI, ...args], options);
