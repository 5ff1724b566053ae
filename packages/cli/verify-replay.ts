import { readReplay, verifyReplay } from 'tilewright/engine';
import { readLimited } from './files.js';
import { knownGames } from './games.js';
import { inFile } from './report.js';

export async function verify(file: string, game: string | undefined): Promise<void> {
  const games = await knownGames(game);
  inFile(file, () => {
    const replay = readReplay(readLimited(file));
    if (!('hash' in replay)) {
      throw new Error('This replay holds one view only. To verify a match, download its replay once it is over.');
    }
    const verdict = verifyReplay(games.named(game ?? replay.game), replay);
    if (!verdict.ok) throw new Error(verdict.reason);
    console.log(`${file}: ok (${verdict.commands} commands, hash ${verdict.hash})`);
  });
}
