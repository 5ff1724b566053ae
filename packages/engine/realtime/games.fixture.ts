import {
  anyTile,
  command,
  createMatch,
  defineGame,
  field,
  toggle,
  orderGroup,
  ownActors,
  realTime,
  SUBTILES,
} from '../index.js';

export const terrain = {
  grass: {},
  marsh: { cost: 3 },
  road: { cost: 0.5 },
  rock: { blocks: true, opaque: true },
};

export const rowsMap = (rows, actors = [], extra = {}) => ({
  format: 1,
  grid: 'square8',
  legend: { '.': 'grass', '~': 'marsh', '=': 'road', '#': 'rock' },
  terrain: rows,
  actors: actors.map(([kind, seat, x, y, fields]) => ({ kind, seat, x, y, fields })),
  ...extra,
});

export const openRows = (width, height) => Array.from({ length: height }, () => '.'.repeat(width));

/** So many of a kind, row by row from a tile. */
export const block = (kind, seat, left, top, width, count, pitch = 1) =>
  Array.from({ length: count }, (_, index) => [
    kind,
    seat,
    left + pitch * (index % width),
    top + pitch * Math.floor(index / width),
  ]);

/** A match whose `run` does anything as a rule, and whose `send` orders a group to a tile. */
export function sandbox(rows, actors, overrides = {}, options = {}) {
  let pending;
  const game = defineGame({
    name: 'sandbox',
    seats: { min: 1, max: 4 },
    turns: realTime(),
    terrain,
    actors: { walker: { speed: 2.5 }, cart: { speed: 2, size: 2 }, hut: { size: 2, remembered: true } },
    state: { notes: field([]) },
    commands: {
      move: command({
        choose: { actors: ownActors(), to: anyTile(), queue: toggle() },
        run: (world, { actors: group, to, queue }) => orderGroup(world, group, to, { queue }),
      }),
      script: command({ run: (world) => pending(world) }),
    },
    ...overrides,
  });
  const match = createMatch({ game, map: rowsMap(rows, actors), seats: 2, ...options });
  const demand = (result) => {
    if (result.ok === false || result.failures) throw result.cause ?? result.failures?.[0] ?? new Error(result.reason);
  };
  const all = (kind) => match.save().actors.filter((actor) => !kind || actor.kind === kind);
  return {
    game,
    match,
    all,
    run(rule, seat = 0) {
      let result;
      pending = (world) => void (result = rule(world));
      demand(match.submit(seat, { type: 'script' }));
      return result;
    },
    send: (group, to, queue) =>
      demand(match.submit(group[0].seat, { type: 'move', actors: group.map(({ id }) => id), to, queue })),
    step(ticks = 1) {
      for (let tick = 0; tick < ticks; tick++) demand(match.step());
    },
    /** Until nobody has an order. Returns how many ticks that took. */
    finish(most, onTick = () => {}) {
      const start = match.tick;
      while (match.tick - start < most && (match.tick % 10 !== 0 || all().some(({ orders }) => orders.length > 0))) {
        demand(match.step());
        onTick();
      }
      return match.tick - start;
    },
  };
}

export const centreOf = ({ cx, cy }) => ({ x: cx / SUBTILES, y: cy / SUBTILES });
export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
