// Bundled for a page, and imported in Node, so that both run the very same code.
import { startApp } from 'tilewright/client';
import { createMatch, initiative, readReplay, roundRobin, simultaneous, verifyReplay } from 'tilewright/engine';
import { druids, skirmish } from 'tilewright/games';
import hilltop from '../../examples/hilltop.js';
import { randomPlayer, rowsMap, spyGame, spyMap } from '../../packages/engine/match/games.fixture.js';

export function hashesOf(seed) {
  const setups = [
    { game: druids, map: 'twin-isles' },
    { game: druids, map: 'old-grove' },
    ...[roundRobin({ points: 4 }), initiative({ points: 2 }), simultaneous()].map((turns) => ({
      game: spyGame(turns),
      map: spyMap,
    })),
  ];
  return setups.map((setup) => {
    const match = createMatch({ ...setup, seed });
    const next = randomPlayer(seed);
    for (let count = 0; count < 300 && !match.outcome; count++) {
      const { seat, command } = next(match);
      match.submit(seat, command);
    }
    return match.hash();
  });
}

/** A game with no look of its own, on each kind of grid. */
export function showPlainGame(grids) {
  const actors = [
    ['guard', 0, 1, 1],
    ['guard', 0, 1, 3],
    ['guard', 1, 4, 2],
  ];
  const mapOn = (grid, index) => [
    `map-${index}`,
    rowsMap(['......', '...#..', '......', '...~..', '......'], actors, { grid }),
  ];
  const game = spyGame(roundRobin({ points: 4 }), { maps: Object.fromEntries(grids.map(mapOn)) });
  return startApp(document.body, { looks: [{ game }] });
}

export function showHilltop() {
  const ridge = rowsMap(
    ['................'],
    [
      ['scout', 0, 0, 0],
      ['scout', 1, 15, 0],
    ],
    { legend: { '.': 'grass' } },
  );
  return startApp(document.body, { looks: [{ game: { ...hilltop, maps: new Map([['ridge', ridge]]) } }] });
}

export const verifySkirmish = (text) => verifyReplay(skirmish, readReplay(text));
