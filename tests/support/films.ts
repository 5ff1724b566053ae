import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { botCommands, createMatch, createRandom, planCommands } from 'tilewright/engine';
import { Recording } from '#engine';
import { inProcess } from './cli-in-process.js';
import { readPixels } from './pixels.js';
import { ROOT, tempFolder } from './server-process.js';

export const EMBER_VALE = join(ROOT, 'maps/ember-vale.json');

export const pixelsOfImage = async (bytes) => (await readPixels(bytes)).data;

/** A folder to film in. */
export function studio() {
  const cwd = tempFolder();
  return {
    cwd,
    files: (folder = '.') => readdirSync(join(cwd, folder)).sort(),
    read: (...path) => readFileSync(join(cwd, ...path)),
    write: (name, value) => writeFileSync(join(cwd, name), JSON.stringify(value)),
    film: (file, flags, env) =>
      inProcess(['replay', 'film', file, '--size', '240x160', ...flags.split(' ')], { cwd, env }),
  };
}

/** A replay of bots, for so many turns or ticks. */
export function botsReplay(game, steps) {
  const match = createMatch({ game, seats: 2, seed: 3 });
  const [recording, random] = [Recording.of(match), createRandom(3)];
  recording.follow(match);
  for (let step = 0; step < steps; step++) {
    for (const seat of match.activeSeats) {
      const commands = game.turns.realTime
        ? botCommands(match, seat, random)
        : planCommands(game, match.view(seat), { bot: 'easy', seed: step });
      for (const command of commands) match.submit(seat, command);
    }
    if (game.turns.realTime) match.step();
  }
  return recording.toReplay(match.save(), ['Ada', 'Grace']);
}
