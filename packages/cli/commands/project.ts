import { Option, type Command } from 'commander';
import type { BuildOptions } from '../project/build.js';
import type { DevOptions } from '../project/dev.js';
import { hostSetting, portSetting } from './flags.js';

export function addProjectCommands(program: Command): void {
  program
    .command('new <dir>')
    .description('start a game of your own, in a new or empty folder')
    .addOption(new Option('--template <name>', 'what to start from').choices(['turns', 'realtime']).default('turns'))
    .action(async (path: string, { template }: { template: string }) =>
      (await import('../project/new.js')).createProject(path, template),
    );

  program
    .command('dev')
    .description('serve the project, and reload it when its rules, look or maps change')
    .addOption(portSetting())
    .addOption(hostSetting())
    // Not from the environment, which may name the database that players use.
    .option('--database <url>', 'where online matches are kept (default: file:.tilewright/dev.db)')
    .action(async (options: DevOptions) => (await import('../project/dev.js')).dev(options));

  program
    .command('build')
    .description('make a server of the project, to deploy')
    .option('--static', 'make a folder for any static host instead: no online play, but offline and installable')
    .option('-o, --output <dir>', 'where to put it (default: dist, or dist-static)')
    .action(async (options: BuildOptions) => (await import('../project/build.js')).build(options));
}
