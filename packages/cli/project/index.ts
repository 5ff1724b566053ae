import { Option, type Command } from 'commander';
import { addressSettings } from '../serve.js';

// Each is loaded when it is run, so that the other commands start quickly.
export function addProjectCommands(program: Command): void {
  program
    .command('new <dir>')
    .description('start a game of your own, in a new or empty folder')
    .addOption(new Option('--template <name>', 'what to start from').choices(['turns', 'realtime']).default('turns'))
    .action(async (path: string, options: { template: string }) =>
      (await import('./new.js')).createProject(path, options),
    );

  const dev = program
    .command('dev')
    .description('serve the project, and reload it when its rules, look or maps change')
    .option('--database <url>', 'where online matches are kept (default: file:.tilewright/dev.db)')
    .action(async (options: { port: number; host: string }) => (await import('./dev.js')).dev(options));
  for (const option of addressSettings()) dev.addOption(option);

  program
    .command('build')
    .description('make a server of the project, to deploy')
    .option('--static', 'make a folder for any static host instead: no online play, but offline and installable')
    .option('--out <dir>', 'where to put it (default: dist, or dist-static)')
    .action(async (options: { static?: boolean; out?: string }) => (await import('./build.js')).build(options));
}
