import { listGames, type Game } from 'tilewright/engine';
import * as shipped from 'tilewright/games';

export const games: readonly Game[] = listGames(shipped);

export function gameNamed(name: string): Game {
  const game = games.find((candidate) => candidate.name === name);
  if (!game)
    throw new Error(`There is no game ${JSON.stringify(name)}. Known: ${games.map((each) => each.name).join(', ')}.`);
  return game;
}
