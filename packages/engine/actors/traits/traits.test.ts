import { expect, test } from 'vitest';
import {
  command,
  createMatch,
  damage,
  defineGame,
  gatherer,
  health,
  ownActor,
  producer,
  projectile,
  roundRobin,
  spawner,
  weapon,
} from '../../index.js';
import { openRows, rowsMap, sandbox, terrain } from '../../realtime/games.fixture.js';

test('a spawner keeps its pace and its cap, and makes up for those that die', () => {
  const actors = {
    nest: { traits: [spawner({ kinds: ['ant', 'bee'], seconds: 0.5, cap: 6 })] },
    ant: { speed: 1 },
    bee: { speed: 1, mover: 'fly' },
  };
  const box = sandbox(openRows(5, 5), [['nest', 1, 2, 2]], { actors });
  const brood = () => box.all().filter(({ kind }) => kind !== 'nest');
  box.step(29);
  expect(brood()).toMatchObject([{ seat: 1 }, { seat: 1 }]);
  box.step(200);
  expect([brood().length, new Set(brood().map(({ kind }) => kind)).size]).toEqual([6, 2]);
  box.run((world) => world.remove(world.actor(brood()[0].id)));
  box.step(10);
  expect(brood()).toHaveLength(6);
});

test('a lobbed projectile passes over others, and harms every foe near where it lands', () => {
  const actors = {
    mortar: { traits: [weapon({ damage: 4, range: 9, reload: 99, projectile: 'shell', isPeaceful: true })] },
    shell: { speed: 10, traits: [projectile({ splash: 1 })] },
    crate: { traits: [health(10)] },
  };
  const box = sandbox(
    openRows(10, 2),
    [
      ['mortar', 0, 0, 0],
      ['crate', 1, 3, 0],
      ['crate', 1, 8, 0],
      ['crate', 1, 9, 1],
      ['crate', 0, 7, 0],
    ],
    { actors },
  );
  box.run((world) => world.order(world.actor(1), { type: 'attack', target: 3 }));
  box.step(30);
  expect(box.all().map(({ health: left }) => left)).toEqual([undefined, 10, 6, 6, 10]);
});

test('health works in turns too, where motion says that it needs real time', () => {
  const game = defineGame({
    name: 'turns',
    seats: { min: 1, max: 1 },
    turns: roundRobin(),
    terrain,
    actors: { vase: { traits: [health(5)] } },
    commands: {
      drop: command({ choose: { vase: ownActor() }, run: (world, { vase }) => void damage(world, vase, 3) }),
      slide: command({ choose: { vase: ownActor() }, run: (world, { vase }) => world.motion.stop(vase) }),
    },
  });
  const match = createMatch({ game, map: rowsMap(['.'], [['vase', 0, 0, 0]]) });
  expect(match.submit(0, { type: 'slide', vase: 1 }).reason).toContain('needs a game whose turns are realTime()');
  expect(() => match.step()).toThrow('played in turns');
  const healths = [0, 1].map(() => (match.submit(0, { type: 'drop', vase: 1 }), match.view(0).actors[0]?.health));
  expect(healths).toEqual([2, undefined]);
});

test.each([
  [
    weapon({ damage: 1, range: 1, reload: 1, projectile: 'arow' }),
    'actors.thing, weapon: there is no kind of actor "arow"',
  ],
  [projectile(), 'actors.thing, projectile: its kind needs a speed'],
  [producer({ makes: { ghost: { seconds: 1, price: {} } } }), 'no kind of actor "ghost"'],
  [producer({ makes: { thing: { seconds: 1, price: { gold: 1 } } } }), 'there is no field of seatState "gold"'],
  [
    gatherer({
      capacity: 1,
      depots: [],
      resources: { hay: { terrain: 'meadow', layer: 'cut', loads: 1, leaves: 'grass', seconds: 1 } },
    }),
    'no terrain "meadow"',
  ],
  [spawner({ kinds: [], seconds: 1, cap: 1 }), 'it needs a kind'],
  [health, 'actors.thing.traits must be a list of traits'],
])('a trait that does not fit its game says so (%#)', (trait, message) => {
  expect(() => sandbox(['.'], [], { actors: { thing: { traits: [trait] } } })).toThrow(message);
});

test.each([
  [() => producer({ makes: ['serf'] }), 'makes must be an object whose values are { seconds, price }.'],
  [() => producer({ makes: { serf: { seconds: 2 } } }), 'makes.serf must be { seconds, price }.'],
  [
    () => gatherer({ capacity: 1, depots: [], resources: { gold: 'mine' } }),
    'resources.gold must be { kind, seconds } or',
  ],
])('an option of the wrong shape says which is right (%#)', (make, message) => {
  expect(make).toThrow(message);
});

test('in a query an actor stands for its centre', () => {
  const box = sandbox(openRows(4, 4), [['hut', 0, 1, 1]]);
  expect(box.run((world) => world.space.alongRay(world.actor(1), { x: 4, y: 2 })[0].at)).toEqual({ x: 2, y: 2 });
});

test.each([
  ['weapon', 'readyAt', weapon({ damage: 1, range: 1, reload: 1 })],
  ['producer', 'ticksSpent', producer({ makes: {} })],
  ['gatherer', 'toil', gatherer({ resources: {}, capacity: 1, depots: [] })],
  ['spawner', 'brood', spawner({ kinds: ['ant'], seconds: 1, cap: 1 })],
  ['projectile', 'shot', projectile()],
])('neither a kind nor a map can take a field that its %s keeps to itself', (name, key, trait) => {
  const actors = { ant: { speed: 1, traits: [trait], fields: { [key]: 500 } } };
  expect(() => sandbox(openRows(3, 3), [], { actors })).toThrow(
    `actors.ant.fields.${key} has a name that its trait "${name}" uses.`,
  );
  const plain = { actors: { ant: { speed: 1, traits: [trait] } } };
  const map = { ...rowsMap(openRows(3, 3), []), actors: [{ kind: 'ant', seat: 0, x: 1, y: 1, fields: { [key]: 1 } }] };
  expect(() => createMatch({ game: sandbox(openRows(3, 3), [], plain).game, map, seats: 2 })).toThrow(
    `${key} is not one of the game's`,
  );
});
