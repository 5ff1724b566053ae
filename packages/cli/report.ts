import { describeProblem, MapError } from 'tilewright/engine';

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

/** Prints a failure as `file:line:column: cause`, never as a stack trace, and makes the exit code 1. */
export function report(error: unknown, file?: string): void {
  process.exitCode = 1;
  const subject = file ?? 'tilewright';
  if (error instanceof MapError) {
    for (const problem of error.problems) {
      console.error(
        printable(`${subject}${problem.line ? `:${problem.line}:${problem.column}` : ''}: ${describeProblem(problem)}`),
      );
    }
    return;
  }
  const { code = '', message = String(error) } = error as { code?: string; message?: string };
  console.error(printable(`${subject}: ${(file && SYSTEM_ERRORS[code]) ?? message}`));
}

/** Does something with a file, and reports a failure as that file's. */
export function withFile<T>(file: string, task: () => T): T | undefined {
  try {
    return task();
  } catch (error) {
    report(error, file);
    return undefined;
  }
}
