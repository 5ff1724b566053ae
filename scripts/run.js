import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * Runs a Node script in the repository's root, and ends this process when it fails.
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 */
export function runNode(args, env = {}) {
  const { status } = spawnSync(process.execPath, args, {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, ...env },
  });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Runs an installed package's command without a shell, so that it works alike on every system.
 * @param {string} packageName
 * @param {string[]} commandLine The command's name, then its arguments.
 * @param {Record<string, string>} [env]
 */
export function runTool(packageName, [command, ...args], env) {
  const folder = join(root, 'node_modules', packageName);
  /** @type {{ bin: Record<string, string> }} */
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  runNode([join(folder, bin[command]), ...args], env);
}
