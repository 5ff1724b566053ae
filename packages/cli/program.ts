// The files of commands/ only declare. Each command loads its own code when it is run, so that none pays for another's.
import { Command } from 'commander';
import { addGameCommands } from './commands/game.js';
import { addMapCommands } from './commands/map.js';
import { addProjectCommands } from './commands/project.js';
import { addReplayCommands } from './commands/replay.js';
import { addServerCommands } from './commands/server.js';
import { manifest } from './project/own-package.js';

export const program = new Command('tilewright')
  .description('An engine for tile games, with a multiplayer backend.')
  .version(manifest.version)
  .showHelpAfterError('(add --help for usage)');
addProjectCommands(program);
addServerCommands(program);
addMapCommands(program);
addReplayCommands(program);
addGameCommands(program);
