import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { TEST_FLAGS } from '../../scripts/test-flags.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/packages/cli/main.js');

/** A folder that goes when the test ends. */
export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tilewright-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A command's arguments, after the tests' flags if it is Node. */
export const withTestFlags = (command, args) => (command === process.execPath ? [...TEST_FLAGS, ...args] : args);

/** Runs a command that serves, until the test ends, and waits for the address that it prints. */
export async function startProcess(command, args, options = {}) {
  const child = spawn(command, withTestFlags(command, args), { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  const exited = once(child, 'exit');
  const stop = async (signal = 'SIGKILL') => {
    child.kill(signal);
    return (await exited)[0];
  };
  onTestFinished(() => stop());

  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));
  const url = await new Promise((resolve, reject) => {
    let printed = '';
    child.stdout.on('data', (chunk) => {
      const address = /http:\/\/\S+(?=\n)/.exec((printed += chunk));
      if (address) resolve(address[0]);
    });
    child.once('close', (code) => reject(new Error(`The server ended with ${code}: ${log}`)));
  });
  return { url, port: Number(new URL(url).port), pid: child.pid, stop, log: () => log };
}

/** The built `tilewright serve`, on a free loopback port unless one is given. */
export function serve(database, { port = 0, args = [], env } = {}) {
  const commandLine = [CLI, 'serve', '--port', String(port), '--database', `file:${database}`, ...args];
  return startProcess(process.execPath, commandLine, { env: { ...process.env, ...env } });
}
