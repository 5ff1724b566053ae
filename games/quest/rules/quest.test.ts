import { areaAt, createMatch, createRandom, flagOf, loadMatch, simulate, storyOf, teamScore } from 'tilewright/engine';
import { describe, expect, test } from 'vitest';
import { quest } from './index.js';

const LEGEND = { '.': 'grass', o: 'gap', '~': 'water', '#': 'wall' };
const item = (type) => ({ kind: 'item', fields: { type } });
const ACTORS = {
  1: { kind: 'mage', seat: 0 },
  2: { kind: 'mage', seat: 1 },
  s: { kind: 'slime' },
  b: { kind: 'beetle' },
  n: { kind: 'nest', fields: { kinds: ['bat', 'slime'], seconds: 1, cap: 4 } },
  w: item('wand'),
  a: item('axe'),
  g: item('gem'),
  h: item('heart'),
  t: { kind: 'thing', name: 'it' },
};

function drive(match) {
  const events = [];
  match.watch(0, (change) => events.push(...change.events));
  const all = (kind) => match.view(0).actors.filter((actor) => actor.kind === kind);
  const game = {
    match,
    events,
    all,
    mage: (seat = 0) => all('mage').find((mage) => mage.seat === seat),
    said: () => events.filter(({ type }) => type === 'said').map(({ text }) => text),
    wait(seconds) {
      for (let tick = 0; tick < seconds * 20; tick++) expect(match.step()).toEqual({});
    },
    do(type, choices, seconds = 0.1, seat = 0) {
      expect(match.submit(seat, { type, ...choices })).toEqual({ ok: true });
      game.wait(seconds);
    },
  };
  return game;
}

function start(rows, extra = {}) {
  const actors = rows.flatMap((row, y) =>
    [...row].flatMap((symbol, x) => (ACTORS[symbol] ? { ...ACTORS[symbol], x, y } : [])),
  );
  const terrain = rows.map((row) => row.replace(/[^.o~#]/g, '.'));
  return drive(
    createMatch({ game: quest, map: { format: 1, grid: 'square8', legend: LEGEND, terrain, actors, ...extra } }),
  );
}

describe('a mage', () => {
  test.each(['n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw'])(
    'walks %s at its speed, facing that way, until it is stopped',
    (direction) => {
      const game = start(Array.from({ length: 13 }, (_, y) => (y === 6 ? '......1......' : '.'.repeat(13))));
      game.do('walk', { direction }, 1);
      game.do('walk', { direction: 'none' }, 0.5);
      const { cx, cy, facing } = game.mage();
      const [x, y] = [cx / 256 - 6.5, cy / 256 - 6.5];
      const way = (less, more) => +direction.includes(more) - +direction.includes(less);
      expect([facing, Math.sign(x), Math.sign(y)]).toEqual([direction, way('w', 'e'), way('n', 's')]);
      expect(Math.hypot(x, y)).toBeCloseTo(4.3, 0);
    },
  );

  test.each([
    ['1o...', 2],
    ['1.oo..', 4],
    ['1ooo.', 0],
    ['1~...', 0],
    ['1o#..', 0],
    ['1ot..', 0],
  ])('jumps east on %s to column %i', (row, x) => {
    const game = start([row]);
    game.do('face', { direction: 'e' });
    game.do('jump', {}, 2);
    expect(game.mage()).toMatchObject({ x, isJumping: false, orders: [] });
  });

  test('cannot walk into a gap, and a key pressed in the air does not bring it down', () => {
    const game = start(['1.oo....']);
    game.do('walk', { direction: 'e' }, 1);
    expect(game.mage().x).toBe(1);
    game.do('jump', {}, 0.25);
    expect(game.match.submit(0, { type: 'drop', item: 'wand' }).reason).toBe('It would fall into the gap.');
    game.do('walk', { direction: 'w' }, 2);
    expect(game.mage().x).toBe(4);
  });

  test('sent to a tile, jumps the gaps on its way', () => {
    const game = start(['1.#..oo.', '..#..###', '..o..###']);
    game.do('go', { to: { x: 7, y: 0 } }, 5);
    expect([game.mage().x, game.events.filter(({ type }) => type === 'leapt').length]).toEqual([7, 2]);
  });

  test('picks up, equips and drops; a gem scores, and a heart waits until it is needed', () => {
    const game = start(['1wagh....']);
    game.do('go', { to: { x: 6, y: 0 } }, 2);
    expect([game.mage().items, game.mage().equipped, teamScore(game.match.view(0), 0)]).toEqual([
      { wand: 1, axe: 1 },
      'wand',
      10,
    ]);
    game.do('equip', { item: 'axe' });
    game.do('drop', { item: 'axe' }, 1);
    expect(game.mage()).toMatchObject({ items: { wand: 1 }, equipped: null });
    expect(game.all('item').map(({ type, x }) => [type, x])).toEqual([
      ['heart', 4],
      ['axe', 6],
    ]);
    game.do('go', { to: { x: 8, y: 0 } }, 1);
    game.do('go', { to: { x: 6, y: 0 } }, 1);
    expect(game.mage().equipped).toBe('axe');
    expect(game.match.submit(0, { type: 'equip', item: 'sword' }).ok).toBe(false);
  });

  test('scores for each hit; a wall stops its bolts', () => {
    const game = start(['1w..~b#s']);
    game.do('go', { to: { x: 1, y: 0 } }, 1);
    for (let shot = 0; shot < 6; shot++) game.do('wield', { direction: 'e' }, 0.6);
    expect([game.all('beetle'), game.all('slime').length, teamScore(game.match.view(0), 0)]).toEqual([[], 1, 9]);
  });

  test('is hurt by a creature, and falls back to the entrance with what it holds', () => {
    const areas = [{ name: 'Den', x: 0, y: 0, width: 14, height: 1, entrance: { x: 0, y: 0 } }];
    const game = start(['.......1w..b..'], { areas });
    game.do('go', { to: { x: 9, y: 0 } });
    while (!game.events.some(({ type }) => type === 'fell') && game.match.tick < 2000) game.wait(0.05);
    expect(game.events.filter(({ type }) => type === 'damaged')).toHaveLength(4);
    expect(game.mage()).toMatchObject({ x: 0, health: 5, items: { wand: 1 } });
  });

  test('that resigns leaves its items, and the other plays on', () => {
    const game = start(['1w...2']);
    game.do('go', { to: { x: 1, y: 0 } }, 1);
    game.do('resign');
    expect([game.match.outcome, game.all('mage').length, game.all('item')[0].type]).toEqual([null, 1, 'wand']);
  });
});

test("a nest keeps the map's kinds, pace and cap", () => {
  const game = start(['1#......', '.#..n...', '.#......']);
  const brood = () => [...game.all('bat'), ...game.all('slime'), ...game.all('beetle')];
  game.wait(2.5);
  expect(brood()).toHaveLength(2);
  game.wait(10);
  expect([brood().length, game.all('beetle')]).toEqual([4, []]);
});

test('Ember Vale: the door wants its key, the gate three shards between the players, and the fire wins', () => {
  let game = drive(createMatch({ game: quest, map: 'ember-vale', seats: 2 }));
  const find = (what) =>
    game.match.view(0).actors.filter(({ name, kind, type }) => name === what || (kind === 'item' && type === what));
  function visit(what, { seat = 0, equip, index = 0 } = {}) {
    if (equip) game.do('equip', { item: equip }, 0, seat);
    const { id } = find(what).at(index);
    // A fall on the way ends its orders.
    const falls = () => game.events.filter(({ type }) => type === 'fell').length;
    for (let before = -1; before !== falls() && find(what).some((actor) => actor.id === id);) {
      before = falls();
      game.do('visit', { target: id }, 0.05, seat);
      while (game.mage(seat).orders.length > 0 && !game.match.outcome) game.wait(0.05);
    }
  }
  expect(storyOf(game.match.view(0)).areas.length).toBeGreaterThanOrEqual(5);
  visit('crypt door');
  visit('gate');
  visit('dead tree');
  expect(game.said()).toEqual([
    'Locked. It wants a brass key.',
    'Three sockets, for three shards.',
    'It would take an axe.',
  ]);
  visit('brass key');
  visit('shard', { seat: 1, index: 1 });
  for (const what of ['crypt door', 'axe', 'crypt lever', 'lake lever']) visit(what);
  game = drive(loadMatch(quest, JSON.parse(JSON.stringify(game.match.save()))));
  visit('lake lever');
  expect([find('lake lever')[0].isOn, flagOf(game.match.view(0), 'bridge-raised')]).toEqual([true, true]);
  visit('chest');
  visit('shard', { index: -1 });
  visit('dead tree', { equip: 'axe' });
  for (const what of ['shard', 'gate']) visit(what);
  expect([find('gate'), game.mage(0).items, game.mage(1).items.shard]).toEqual([
    [],
    expect.objectContaining({ firewood: 1, flint: 1 }),
    undefined,
  ]);
  visit('campfire', { equip: 'flint' });
  expect([game.match.outcome, areaAt(game.match.view(0), game.mage()).name]).toEqual([null, 'Shrine of Embers']);
  visit('campfire', { equip: 'firewood' });
  visit('campfire', { equip: 'flint' });
  expect([game.match.outcome, storyOf(game.match.view(0)).ending]).toEqual([
    { winners: [0, 1] },
    expect.stringContaining('warmth'),
  ]);
});

test.each([
  ['ember-vale', 1],
  ['ember-vale', 4],
  ['gem-rush', 1],
])('autoplay wins %s with %i', (map, seats) => {
  expect(simulate({ game: quest, map, seats, matches: 3 })).toMatchObject({
    failed: 0,
    matches: 3,
    finished: 3,
    wins: Array(seats).fill(3),
  });
});

test('Gem Rush is lost when its time is up', () => {
  const game = drive(createMatch({ game: quest, map: 'gem-rush', seats: 1 }));
  game.wait(181);
  expect([game.match.outcome, game.match.tick]).toEqual([{ winners: [] }, 3600]);
});

test('under random commands no rule fails, no mage ends in a gap, and a loaded match goes on alike', () => {
  const match = createMatch({ game: quest, map: 'gem-rush', seats: 2, seed: 3 });
  const random = createRandom(3);
  let twin = loadMatch(quest, match.save());
  for (let round = 0; round < 600 && !match.outcome; round++) {
    const command = match.sampleCommand(round % 2, random);
    for (const each of [match, twin]) {
      expect(each.submit(round % 2, command)).toEqual({ ok: true });
      for (let tick = 0; tick < 4; tick++) expect(each.step()).toEqual({});
    }
    const { actors, terrain } = match.view(0);
    expect(
      actors.filter(({ kind, isJumping, x, y }) => kind === 'mage' && !isJumping && terrain[y][x] !== 'sand'),
    ).toEqual([]);
    expect(twin.hash()).toBe(match.hash());
    if (round % 7 === 0) twin = loadMatch(quest, JSON.parse(JSON.stringify(match.save())));
  }
});

test('a map needs a mage for each seat, and notes that are texts', () => {
  expect(() => start(['.2'])).toThrow('actors must have one mage for seat 0, not 0.');
  expect(() => start(['1'], { settings: { items: { lamp: { hint: 3 } } } })).toThrow(
    'settings.items.lamp can have only texts',
  );
});

test.each([
  [{ kind: 'mage', seat: 0, fields: { isJumping: true } }, 'isJumping is not for a map to set'],
  [{ kind: 'mage', seat: 0, fields: { equipped: 'wand' } }, 'must be one of its "items"'],
  [{ kind: 'item', fields: { count: 2e9 } }, 'count must be at most 1000'],
  [{ kind: 'nest', fields: { cap: 501 } }, 'has nests for 501 creatures'],
  [{ kind: 'thing' }, 'entrance must be on ground, with no thing there'],
])('a map is refused for %j', (actor, message) => {
  const areas = [{ name: 'A', x: 0, y: 0, width: 2, height: 1, entrance: { x: 0, y: 0 } }];
  expect(() => start(['..'], { areas, actors: [{ ...actor, x: 0, y: 0 }] })).toThrow(message);
});

test('nothing gets through a corner between two walls', () => {
  const triggers = [{ when: { use: 'it' }, do: [{ say: 'Used.' }] }];
  const game = start(['t#..', '#1#.', '.#o.', '....'], { triggers });
  game.do('walk', { direction: 'nw' }, 0.5);
  game.do('use');
  game.do('walk', { direction: 'se' });
  game.do('jump', {}, 1);
  expect([game.said(), game.mage().x, game.mage().y]).toEqual([[], 1, 1]);
});

test('a gem that is given scores too, and with no mage left the quest is lost', () => {
  const triggers = [
    { when: { start: true }, do: [{ give: 'gem', count: 2 }] },
    { when: { after: 1 }, do: [{ remove: 'me' }] },
  ];
  const game = start(['.'], { actors: [{ kind: 'mage', name: 'me', seat: 0, x: 0, y: 0 }], triggers });
  game.wait(2);
  expect([teamScore(game.match.view(0), 0), game.match.outcome]).toEqual([20, { winners: [] }]);
});
