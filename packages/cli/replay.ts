import type { Command } from 'commander';
import { readReplay, verifyReplay } from 'tilewright/engine';
import { readLimited } from './files.js';
import { addFilmCommand } from './film/command.js';
import { gameNamed } from './games.js';
import { withFile } from './report.js';

function verify(file: string, { game }: { game?: string }): void {
  withFile(file, () => {
    const replay = readReplay(readLimited(file));
    if (!('hash' in replay)) {
      throw new Error('This replay holds one view only. To verify a match, download its replay once it is over.');
    }
    const verdict = verifyReplay(gameNamed(game ?? replay.game), replay);
    if (!verdict.ok) throw new Error(verdict.reason);
    console.log(`${file}: ok (${verdict.commands} commands, hash ${verdict.hash})`);
  });
}

export function addReplayCommands(program: Command): void {
  const replay = program.command('replay').description('work with replay files');
  replay
    .command('verify <file>')
    .option('--game <name>', 'the rules to run it by, rather than those that it names')
    .description('run its commands again and compare the hashes; exit 1 if they differ')
    .action(verify);
  addFilmCommand(replay);
}
