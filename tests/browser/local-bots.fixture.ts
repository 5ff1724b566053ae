import { startApp } from 'tilewright/client';
import { command, defineGame, roundRobin } from 'tilewright/engine';
import { rowsMap, terrain } from '../../packages/engine/match/games.fixture.js';

/** Each curtain that the page has shown, and the seats of the actors on each board. */
export const seen = [];

/** A game of three seats that cannot see each other. */
export function showHideouts() {
  const hermits = [0, 1, 2].map((seat) => ['hermit', seat, 4 * seat, 0]);
  const game = defineGame({
    name: 'hideouts',
    seats: { min: 3, max: 3 },
    turns: roundRobin(),
    terrain,
    actors: { hermit: { sight: 1 } },
    maps: { hideouts: rowsMap(['.........'], hermits) },
    commands: { wait: command({ run: (world) => world.endTurn() }) },
  });
  new MutationObserver(() => {
    for (const curtain of document.querySelectorAll('.tw-curtain h1')) seen.push(curtain.textContent);
    for (const actor of document.querySelectorAll('.tw-match .tw-actor')) seen.push(actor.dataset.seat);
  }).observe(document.body, { subtree: true, childList: true });
  return startApp(document.body, { looks: [{ game }] });
}
