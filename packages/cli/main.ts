#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command } from 'commander';
import { addMapCommands } from './map/index.js';
import { addReplayCommands } from './replay.js';
import { report } from './report.js';
import { addServerCommands } from './serve.js';
import { addSimulateCommand } from './simulate.js';

const { version } = createRequire(import.meta.url)('tilewright/package.json') as { version: string };

const program = new Command('tilewright')
  .description('An engine for tile games, with a multiplayer backend.')
  .version(version)
  .showHelpAfterError('(add --help for usage)');
addServerCommands(program);
addMapCommands(program);
addReplayCommands(program);
addSimulateCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  report(error);
}
