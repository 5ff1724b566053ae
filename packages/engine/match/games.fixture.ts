import {
  actorInRange,
  amount,
  anyTile,
  command,
  createMatch,
  createRandom,
  defineGame,
  event,
  field,
  hidden,
  ownActor,
  ownActors,
  roundRobin,
  secret,
  tileInReach,
} from '../index.js';

export const rowsMap = (terrain, actors = [], extra = {}) => ({
  format: 1,
  grid: 'square8',
  legend: { '.': 'grass', '~': 'water', '#': 'rock' },
  terrain,
  actors: actors.map(([kind, seat, x, y, fields]) => ({ kind, seat, x, y, fields })),
  ...extra,
});

export const terrain = { grass: {}, water: { cost: { swim: 1, fly: 2 } }, rock: { blocks: true } };

const spyKinds = {
  guard: { pace: 3, speed: 2, fields: { health: 2, orders: secret('hold') } },
  spy: { pace: 2, speed: 3, concealed: true, fields: { health: 1 } },
  cart: { pace: 2, size: 2, fields: { health: 3, cargo: field([]) } },
  coin: { solid: false, speed: 0 },
};
/** With nobody concealed, a walk can be undone. */
export const openKinds = { ...spyKinds, spy: { ...spyKinds.spy, concealed: undefined } };

/** Uses every kind of state there is: secrets, concealment, chance, large and non-solid actors. */
export function spyGame(turns = roundRobin({ points: 4 }), overrides = {}) {
  return defineGame({
    name: 'spies',
    seats: { min: 2, max: 4 },
    turns,
    terrain,
    actors: spyKinds,
    layers: { trodden: 0, buried: hidden(0) },
    seatState: { gold: 3, hand: secret([]) },
    state: { deck: hidden([]), lastCard: field(null) },
    events: {
      drew: event((onlooker, { seat }) => onlooker.isAllyOf(seat)),
      hit: event('everyone'),
    },
    setup(world) {
      world.state.deck = world.random.shuffle(Array.from({ length: 40 }, (_, card) => `card-${card}`));
    },
    commands: {
      walk: command({
        choose: { who: ownActor(['guard', 'spy', 'cart']), to: tileInReach('who') },
        run(world, { who, to }) {
          world.walk(who, to);
          if (who.kind !== 'spy') world.layers.trodden.set(who, world.layers.trodden.get(who) + 1);
        },
      }),
      hit: command({
        choose: { who: ownActor('guard'), target: actorInRange('who', { kinds: ['guard', 'spy', 'cart'], range: 2 }) },
        run(world, { target }) {
          world.emit('hit', { at: target });
          if (--target.health === 0) world.remove(target);
        },
      }),
      bribe: command({
        choose: { who: ownActor('spy'), target: actorInRange('who', { kinds: 'guard' }) },
        run: (world, { target }) => void (target.seat = world.seat),
      }),
      instruct: command({
        choose: { guards: ownActors('guard'), plan: amount({ max: 3 }) },
        run: (_world, { guards, plan }) => guards.forEach((guard) => (guard.orders = `plan-${plan}`)),
      }),
      sneak: command({
        choose: { who: ownActor('spy') },
        run: (_world, { who }) => void (who.concealed = !who.concealed),
      }),
      drop: command({
        refuseAll: (board) => board.seats[board.seat].gold === 0 && 'You have no gold.',
        choose: { at: anyTile() },
        run(world, { at }) {
          world.seats[world.seat].gold--;
          world.spawn('coin', at);
        },
      }),
      flood: command({
        choose: { at: anyTile({ refuse: (board, tile) => tile.y > 0 && 'Only the top row floods.' }) },
        run: (world, { at }) => world.setTerrain(at, world.terrainAt(at) === 'water' ? 'grass' : 'water'),
      }),
      draw: command({
        run(world) {
          const [card = null, ...rest] = world.state.deck;
          world.state.deck = rest;
          world.seats[world.seat].hand = [...world.seats[world.seat].hand, card];
          world.emit('drew', { seat: world.seat, card });
        },
      }),
      gamble: command({ run: (world) => void (world.seats[world.seat].gold = world.random.int(0, 5)) }),
      pass: command({ points: 'all', run: () => {} }),
    },
    ...overrides,
  });
}

export const spyMap = rowsMap(
  ['........', '........', '...#....', '....~...', '........', '........'],
  [
    ['guard', 0, 2, 1],
    ['spy', 0, 2, 3],
    ['cart', 0, 0, 1],
    ['guard', 1, 4, 1],
    ['spy', 1, 5, 3],
    ['cart', 1, 6, 1],
    ['guard', 2, 3, 4],
    ['spy', 2, 4, 5],
  ],
);

/** A seeded random player, who undoes now and then. */
export function randomPlayer(seed) {
  const random = createRandom(seed);
  return (match) => {
    const seat = random.pick(match.activeSeats);
    if (match.view(seat).turn.undoable > 0 && random.chance(0.25)) {
      return { seat, command: { type: random.pick(['undo', 'undo', 'restartTurn']) } };
    }
    return { seat, command: match.sampleCommand(seat, random) };
  };
}

export const spyMatch = (options = {}) => createMatch({ game: spyGame(), map: spyMap, seed: 1, ...options });
export const viaJson = (value) => JSON.parse(JSON.stringify(value));
