import type { Command } from 'commander';
import { addByHandCommands } from './by-hand.js';
import { addConvertCommands } from './convert.js';
import { addRenderCommand } from './render.js';

export function addMapCommands(program: Command): void {
  const map = program.command('map').description('check, make, draw and convert maps');
  addByHandCommands(map);
  addConvertCommands(map);
  addRenderCommand(map);
}
