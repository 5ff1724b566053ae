// What rules and choices can learn of things out of sight, and who is told of them.
import { describe, expect, test } from 'vitest';
import {
  anyTile,
  command,
  defineGame,
  Perspective,
  realTime,
  roundRobin,
  secret,
  simultaneous,
  story,
} from '../index.js';
import { matchFromRows } from '../testing/index.js';

const SYMBOLS = {
  '.': 'grass',
  '#': 'rock',
  A: { kind: 'man', seat: 0 },
  B: { kind: 'man', seat: 1 },
  H: { kind: 'hut', seat: 1 },
};
const at = (x) => ({ x, y: 0 });

function start(row, rules, options) {
  const game = defineGame({
    name: 'mist',
    seats: { min: 2, max: 2 },
    turns: roundRobin(),
    terrain: { grass: {}, rock: { blocks: true, opaque: true } },
    actors: { man: { sight: 1, speed: 1 }, hut: { sight: 1, speed: 0 } },
    ...rules,
  });
  const match = matchFromRows(game, [row], SYMBOLS, options);
  const told = [];
  match.watch(1, ({ events }) => told.push(...events));
  return { match, told };
}

describe.each([
  ['in turns', roundRobin()],
  ['in real time', realTime()],
])('%s a choice learns nothing of a hidden hut', (_when, turns) => {
  test.each([
    ['by who else sees a tile', (board, tile) => board.sees(tile, 1), [2, 3, 4, 5, 6]],
    ['by its occupant', ({ playground }, tile) => playground.occupantAt(tile) !== 0, [1, 2, 3, 4, 5, 6]],
    [
      'by a search that avoids occupants',
      ({ playground }, tile) => !playground.findPath(at(0), tile, { avoid: true }),
      [0, 1, 2, 3, 4, 5, 6],
    ],
  ])('%s', (_how, isRefused, expected) => {
    const mark = command({
      choose: { tile: anyTile({ refuse: (board, tile) => isRefused(board, tile) && 'No.' }) },
      run() {},
    });
    const { match } = start('A...H..', { turns, actors: { man: { sight: 1 }, hut: { sight: 1 } }, commands: { mark } });
    const legal = [...match.legalCommands(0)];
    expect(legal.map(({ tile }) => tile.x)).toEqual(expected);
    expect(new Perspective(match.game, match.view(0)).legalCommands()).toEqual(legal);
  });
});

test.each([
  ['whether something fits out of sight', (world) => world.fits('man', at(3)), false],
  ['what a rival sees', (world) => world.sees(at(3), 1), false],
  ['what a rival knows', (world) => world.knownTo(1).seats[1].gold, false],
  ['what a rival remembers', (world) => world.lastSeen(1, 1), false],
  ['whether something fits in sight', (world) => world.fits('man', at(1)), true],
  ['what it sees and knows itself', (world) => [world.sees(at(3)), world.knownTo(0).seats[0].gold], true],
])('a command that asks %s', (_what, ask, canBeUndone) => {
  const commands = { spy: command({ run: (world) => void ask(world) }) };
  const { match } = start('A..#B', { seatState: { gold: secret(0) }, commands });
  expect([match.submit(0, { type: 'spy' }).ok, match.undo(0).ok]).toEqual([true, canBeUndone]);
});

test('what happens behind a wall that the same command has raised is not told', () => {
  const run = (world) => {
    world.setTerrain(at(3), 'rock');
    world.emit('acted', { actor: world.spawn('hut', at(2)).id, deed: 'build' });
  };
  const { match, told } = start('A...B', {
    actors: { man: { sight: 4 }, hut: { remembered: true } },
    commands: { hide: command({ run }) },
  });
  expect([match.submit(0, { type: 'hide' }), told]).toEqual([{ ok: true }, []]);
  expect(match.view(1).actors.map(({ kind }) => kind)).toEqual(['man']);
});

test('a sealed order that fails leaves no glimpse behind', () => {
  const peek = (world) => {
    world.setTerrain(at(1), 'grass');
    world.emit('acted', { actor: 0, deed: 'peek' });
    throw new Error('boom');
  };
  const commands = { peek: command({ run: peek }), dig: command({ run: (world) => world.setTerrain(at(2), 'rock') }) };
  const { match } = start('A#..B', { turns: simultaneous(), actors: { man: { sight: 4 }, hut: {} }, commands });
  match.submit(0, { type: 'peek' });
  expect(match.submit(1, { type: 'dig' }).failures).toHaveLength(1);
  expect(match.view(0).terrain[0].slice(1, 3)).toEqual(['rock', 'grass']);
});

test('a remembered actor is not in the way where it has gone unseen', () => {
  const [manOf, hutOf] = ['man', 'hut'].map((kind) => (world) => world.actors({ kind })[0]);
  let path;
  const commands = {
    leave: command({ run: (world) => world.place(manOf(world), at(4)) }),
    shift: command({ run: (world) => world.place(hutOf(world), at(7)) }),
    plan: command({ run: (world) => void (path = world.pathTo(manOf(world), at(8))) }),
  };
  const { match } = start('HA.......', { actors: { man: { sight: 1 }, hut: { remembered: true } }, commands });
  for (const type of Object.keys(commands)) expect(match.submit(0, { type })).toEqual({ ok: true });
  expect(path.tiles).toHaveLength(5);
});

test('what an actor does as it leaves its concealment is told', () => {
  const run = (world) => {
    const [man] = world.actors({ seat: 0 });
    man.concealed = false;
    world.emit('acted', { actor: man.id, deed: 'shoot' });
  };
  const actors = { man: { sight: 4, concealed: true }, hut: {} };
  const { match, told } = start('A..B', { actors, commands: { ambush: command({ run }) } });
  match.submit(0, { type: 'ambush' });
  expect(told).toMatchObject([{ type: 'acted', deed: 'shoot' }]);
});

test("a trigger that fails does not tell rivals where, but the command's failures do", () => {
  const leap = command({ run: (world) => world.place(world.actors({ seat: 0 })[0], at(2)) });
  const triggers = [{ when: { enter: at(2) }, do: [{ spawn: 'man' }] }];
  const { match, told } = start('A#.#....B', { story: story(), commands: { leap } }, { with: { triggers } });
  expect(match.submit(0, { type: 'leap' }).failures[0].message).toContain('near 2,0');
  expect(told).toEqual([{ type: 'triggerFailed', reason: expect.stringMatching(/^The trigger .* failed\.$/) }]);
});
