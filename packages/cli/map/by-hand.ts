import type { Command } from 'commander';
import { readMap } from 'tilewright/engine';
import { readLimited } from '../files.js';
import { gameNamed, games } from '../games.js';
import { printable, withFile } from '../report.js';
import { summary } from './summary.js';

function check(files: readonly string[], options: { game?: string }): void {
  const game = options.game === undefined ? undefined : gameNamed(options.game);
  for (const file of files) {
    const map = withFile(file, () => readMap(readLimited(file), { game, games }));
    if (!map) continue;
    const isKnown = game ?? games.some(({ name }) => name === map.game);
    const caveat = isKnown
      ? ''
      : `; not checked against ${map.game ? `the unknown game ${JSON.stringify(map.game)}` : 'a game'}`;
    console.log(printable(`${file}: ok (${summary(map)}${caveat})`));
  }
}

export function addByHandCommands(map: Command): void {
  map
    .command('check <files...>')
    .description('list every problem of native maps; exit 1 if there is any')
    .option('--game <name>', 'check against this game, rather than the one that a map names')
    .action(check);
}
