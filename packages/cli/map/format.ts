import { formatMap } from '#engine';
import { readLimited } from '../files.js';
import { printable, report } from '../report.js';
import { writeOutput } from './write-output.js';

export interface FormatOptions {
  readonly check?: boolean;
  readonly output?: string;
}

function formatFile(file: string, { check, output }: FormatOptions): void {
  const bytes = readLimited(file);
  const text = formatMap(bytes);
  if (output !== undefined) writeOutput(output, text);
  else if (Buffer.from(text).equals(bytes)) console.log(printable(`${file}: unchanged`));
  else if (check) throw new Error('This is not in the canonical form.');
  else writeOutput(file, text, 'formatted');
}

export function format(files: readonly string[], options: FormatOptions): void {
  if (options.output !== undefined && (options.check || files.length > 1))
    throw new Error('--output takes one file, and no --check.');
  for (const file of files) {
    try {
      formatFile(file, options);
    } catch (error) {
      report(error, file);
    }
  }
}
