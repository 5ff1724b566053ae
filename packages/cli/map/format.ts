import { formatMap } from 'tilewright/engine';
import { readLimited } from '../files.js';
import { printable, withFile } from '../report.js';
import { writeOutput } from './output.js';

export function format(files: readonly string[], { check, output }: { check?: boolean; output?: string }): void {
  if (output !== undefined && (check || files.length > 1)) throw new Error('--output takes one file, and no --check.');
  for (const file of files) {
    withFile(file, () => {
      const bytes = readLimited(file);
      const text = formatMap(bytes);
      if (output !== undefined) return writeOutput(output, text);
      if (Buffer.from(text).equals(bytes)) return console.log(printable(`${file}: unchanged`));
      if (!check) return writeOutput(file, text, 'formatted');
      process.exitCode = 1;
      console.error(printable(`${file}: is not in the canonical form.`));
    });
  }
}
