import { MapError, type MapProblem } from 'tilewright/engine';
import { describeProblem } from '#engine';

const SYSTEM_ERRORS: Readonly<Record<string, string | undefined>> = {
  ENOENT: 'There is no such file or folder.',
  EISDIR: 'This is a folder, not a file.',
  ENOTDIR: 'Part of this path is not a folder.',
  EACCES: 'Permission denied.',
  ENOSPC: 'The disk is full.',
};

/** A file's own text must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** A mistake in the user's own files, whose message names them already. */
export class PlacedError extends Error {}

export const placeIn = (file: string, { line, column }: MapProblem): string =>
  line ? `${file}:${line}:${column}` : file;

/** A failure as lines of `file:line:column: cause`, never as a stack trace. */
export function describeFailure(error: unknown, file?: string): string {
  const subject = file ?? 'tilewright';
  if (error instanceof PlacedError) return printable(error.message);
  if (error instanceof MapError) {
    const lines = error.problems.map((problem) => `${placeIn(subject, problem)}: ${describeProblem(problem)}`);
    return printable(lines.join('\n'));
  }
  const { code = '', message = String(error) } = (error ?? {}) as { code?: string; message?: string };
  return printable(`${subject}: ${(file && SYSTEM_ERRORS[code]) ?? message}`);
}

/** Prints a failure, and makes the exit code 1. */
export function report(error: unknown, file?: string): void {
  process.exitCode = 1;
  console.error(describeFailure(error, file));
}

export function printWarning(place: string, warning: string): void {
  console.error(printable(`${place}: warning: ${warning}`));
}

/** A failure as that of a file. */
export const placed = (error: unknown, file: string): PlacedError =>
  new PlacedError(describeFailure(error, file), { cause: error });

/** Does something with a file, and throws a failure as that file's. */
export function inFile<T>(file: string, task: () => T): T {
  try {
    return task();
  } catch (error) {
    throw placed(error, file);
  }
}
