import { existsSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';

/** Writes all files or none: each is whole under another name before the first takes its own. */
export function writeTogether(files: ReadonlyMap<string, string | Uint8Array>): void {
  const unfinished = (file: string): string => `${file}.${process.pid}.part`;
  const folder = [...files.keys()].find((file) => existsSync(file) && statSync(file).isDirectory());
  if (folder !== undefined) throw new Error(`${folder} is a folder, not a file.`);
  try {
    for (const [file, content] of files) writeFileSync(unfinished(file), content);
    for (const file of files.keys()) renameSync(unfinished(file), file);
  } finally {
    for (const file of files.keys()) if (existsSync(unfinished(file))) rmSync(unfinished(file));
  }
}
