import { Command } from 'commander';
import { addDatabaseCommands } from './database.js';
import { addExportCommand } from './export/index.js';
import { loadGamesFor } from './games.js';
import { addMapCommands } from './map/index.js';
import { addProjectCommands } from './project/index.js';
import { manifest } from './project/own-package.js';
import { addReplayCommands } from './replay.js';
import { addServerCommands } from './serve.js';
import { addSimulateCommand } from './simulate.js';

export const program = new Command('tilewright')
  .description('An engine for tile games, with a multiplayer backend.')
  .version(manifest.version)
  .hook('preAction', (_program, command) => loadGamesFor(command))
  .showHelpAfterError('(add --help for usage)');
addProjectCommands(program);
addServerCommands(program);
addDatabaseCommands(program);
addMapCommands(program);
addReplayCommands(program);
addSimulateCommand(program);
addExportCommand(program);
