import { accessSync, chmodSync, constants, realpathSync, statSync, writeFileSync } from 'node:fs';
import { writeWhole } from '../files.js';
import { printable, withFile } from '../report.js';

/** Keeps a link a link, and a file's permissions. */
function replace(file: string, text: string): void {
  const earlier = statSync(file, { throwIfNoEntry: false });
  if (!earlier) return writeWhole(file, text);
  if (!earlier.isFile()) return writeFileSync(file, text);
  const target = realpathSync(file);
  accessSync(target, constants.W_OK);
  writeWhole(target, text);
  chmodSync(target, earlier.mode);
}

/** Writes a file whole or not at all, and says so. Without a file, or with "-", it prints the text. */
export function writeOutput(file: string | undefined, text: string, note = 'written'): void {
  if (file === undefined || file === '-') return console.log(text.trimEnd());
  withFile(file, () => {
    replace(file, text);
    console.log(printable(`${file}: ${note}`));
  });
}
