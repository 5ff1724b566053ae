import { writeWhole } from '../files.js';
import { inFile, printable } from '../report.js';

/** Writes a file whole or not at all, and says so. Without a file, or with "-", it prints the text. */
export function writeOutput(file: string | undefined, text: string, note = 'written'): void {
  if (file === undefined || file === '-') return console.log(text.trimEnd());
  inFile(file, () => writeWhole(file, text));
  console.log(printable(`${file}: ${note}`));
}
