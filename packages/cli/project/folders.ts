import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const remove = (path: string): void => rmSync(path, { recursive: true, force: true });

export function writeJson(file: string, value: unknown): void {
  writeFileSync(file, `${JSON.stringify(value, null, 2)}\n`);
}

/** Sorted, and with forward slashes on every system. */
export function filesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory() ? filesIn(join(folder, entry.name)).map((file) => `${entry.name}/${file}`) : [entry.name],
    )
    .sort();
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as { code?: string }).code === 'EPERM';
  }
}

/** A new folder that goes when this process ends. Within a `parent`, those of processes that were killed go now. */
export function scratchFolder(parent?: string): string {
  if (parent) {
    mkdirSync(parent, { recursive: true });
    for (const name of readdirSync(parent)) {
      const pid = /^tilewright-(\d+)-/.exec(name)?.[1];
      if (pid && !isRunning(Number(pid))) remove(join(parent, name));
    }
  }
  const folder = mkdtempSync(join(parent ?? tmpdir(), `tilewright-${process.pid}-`));
  process.once('exit', () => remove(folder));
  return folder;
}
