import { simulate } from 'tilewright/engine';
import { listGames } from '#engine';
import * as games from 'tilewright/games';
import { checkGame } from 'tilewright/testing';
import { expect, test } from 'vitest';

test.each(listGames(games).map((game) => [game.name, game]))('%s passes the checks for any game', (_name, game) => {
  const commands = game.turns.realTime ? 8 : 40;
  expect(checkGame(game, { matches: 1, commands }).commands).toBeGreaterThan(5);
});

test("Druids' bots beat random play, and more thought beats less", () => {
  const duel = (...bots) =>
    simulate({ game: games.druids, map: 'stepping-stones', matches: 2, bots, swap: true }).winsByBot;
  expect([duel('easy', 'random'), duel('medium', { budget: 30 })]).toEqual([
    [2, 0],
    [2, 0],
  ]);
});
