import { format } from 'node:util';
import { CommanderError } from 'commander';
import { vi } from 'vitest';
import { program } from '../../packages/cli/program.js';
import { report } from '../../packages/cli/report.js';

const withSubcommands = (command) => [command, ...command.commands.flatMap(withSubcommands)];

/** Like `tilewright`, without the second or so that a new process takes to load its code. Run one at a time. */
export async function inProcess(args, { cwd = '.', env = {} } = {}) {
  const printed = { stdout: '', stderr: '' };
  const writeTo = (stream) => (text) => void (printed[stream] += text);
  for (const command of withSubcommands(program))
    command.exitOverride().configureOutput({ writeOut: writeTo('stdout'), writeErr: writeTo('stderr') });
  const spies = Object.entries({ log: 'stdout', error: 'stderr' }).map(([method, stream]) =>
    vi.spyOn(console, method).mockImplementation((...values) => writeTo(stream)(`${format(...values)}\n`)),
  );
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  const home = process.cwd();
  process.chdir(cwd);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode;
    else report(error);
  }
  const code = process.exitCode ?? 0;
  process.exitCode = undefined;
  process.chdir(home);
  vi.unstubAllEnvs();
  for (const spy of spies) spy.mockRestore();
  return { code, ...printed };
}
