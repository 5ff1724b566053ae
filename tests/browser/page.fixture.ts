// Bundled for a page, and imported in Node, so that both run the very same code.
import { startApp } from 'tilewright/client';
import {
  amount,
  command,
  createMatch,
  defineGame,
  event,
  initiative,
  option,
  readReplay,
  realTime,
  roundRobin,
  secret,
  simultaneous,
  verifyReplay,
} from 'tilewright/engine';
import { druids, skirmish } from 'tilewright/games';
import hilltop from '../../examples/hilltop.js';
import { randomPlayer, rowsMap, spyGame, spyMap, terrain } from '../../packages/engine/match/games.fixture.js';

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

/** Sealed bids from a secret purse, with a figure that has no icon. */
export function showAuction() {
  const game = defineGame({
    name: 'auction',
    seats: { min: 2, max: 2 },
    turns: simultaneous(),
    terrain,
    actors: {},
    seatState: { coins: secret(10) },
    events: { paid: event(({ isAllyOf }, { seat }) => isAllyOf(seat)) },
    commands: {
      bid: command({
        choose: { coins: amount({ min: 0, max: ({ seats, seat }) => seats[seat].coins }) },
        run(world, { coins }) {
          world.seats[world.seat].coins -= coins;
          world.emit('paid', { seat: world.seat, coins });
        },
      }),
    },
    maps: { hall: rowsMap(['....', '....'], []) },
  });
  const narrate = ({ type, coins }) => (type === 'paid' ? `You paid ${coins}.` : undefined);
  const standings = (_board, { seats }) =>
    seats.map(({ coins }) => (coins === undefined ? [] : [{ name: 'ducats', value: coins }]));
  return startApp(document.body, { looks: [{ game, narrate, standings }] });
}

/** In real time, with many long names and a stock that has no icon. */
export function showWordyGame() {
  const spells = Array.from({ length: 13 }, (_, count) => `soldier ${count}`);
  const game = defineGame({
    name: 'wordy',
    seats: { min: 1, max: 1 },
    turns: realTime(),
    terrain,
    actors: {},
    commands: { summon: command({ choose: { spell: option(spells) }, run() {} }) },
    maps: { yard: rowsMap(['....', '....'], []) },
  });
  localStorage.setItem('tilewright.renderer.wordy', '"dom"');
  return startApp(document.body, { looks: [{ game, stocks: () => [{ name: 'ducats', value: 50 }] }] });
}

export const verifySkirmish = (text) => verifyReplay(skirmish, readReplay(text));
