import {
  applyPatch,
  createMatch,
  createRandom,
  generateMap,
  loadMatch,
  readReplay,
  verifyReplay,
} from 'tilewright/engine';
import { Codec, FrameReader, FrameWriter, Rerun, wordsOf } from '#engine';
import { HAS_LONG_FORM, IS_LONG } from '../../../tests/support/forms.js';
import { describe, expect, test, vi } from 'vitest';
import { skirmish } from './index.js';
import { pictureMap, playOut } from './match.fixture.js';

function start(rows, extra) {
  const match = createMatch({ game: skirmish, map: pictureMap(rows, extra) });
  const events = [];
  match.watch(0, (change) => events.push(...change.events));
  const all = (kind, seat = 0) =>
    match.save().actors.filter((actor) => actor.kind === kind && (kind === 'mine' || actor.seat === seat));
  const submit = (type, choices, seat = 0) => match.submit(seat, { type, ...choices });
  return {
    match,
    events,
    all,
    submit,
    ids: (kind, seat) => all(kind, seat).map(({ id }) => id),
    purse: () => [match.view(0).seats[0].gold, match.view(0).seats[0].wood],
    order: (...given) => expect(submit(...given)).toEqual({ ok: true }),
    wait(seconds) {
      for (let tick = 0; tick < seconds * 20; tick++) expect(match.step()).toEqual({});
    },
  };
}

const HOME = [
  'k......$.......#...F.',
  '...............#.....',
  '...w...........#.....',
  '...............#.....',
  '......TT.......#.....',
  '...............#.....',
  '~~,,...........#.....',
];
const RICH = { settings: { gold: 2000, wood: 2000 } };

describe('workers', () => {
  test('carry gold home until the mine is dry', () => {
    const map = pictureMap(HOME);
    const game = start(HOME, {
      actors: map.actors.map((actor) => (actor.kind === 'mine' ? { ...actor, fields: { gold: 25 } } : actor)),
    });
    game.order('gather', { actors: game.ids('worker'), at: { x: 8, y: 1 } });
    game.wait(4.5);
    expect([game.all('worker')[0].carrying, game.purse()]).toEqual(['gold', [200, 100]]);
    game.wait(20);
    expect([game.purse(), game.all('mine'), game.all('worker')[0].orders]).toEqual([[225, 100], [], []]);
  });

  test('fell a forest, and go on with the next', () => {
    const game = start(HOME);
    game.order('gather', { actors: game.ids('worker'), at: { x: 6, y: 4 } });
    game.wait(90);
    expect([game.purse(), game.match.view(0).terrain[4].slice(6, 8)]).toEqual([
      [200, 200],
      ['grass', 'grass'],
    ]);
    expect(game.submit('gather', { actors: game.ids('worker'), at: { x: 6, y: 4 } }).reason).toBe(
      'Choose a mine or a forest.',
    );
  });

  test('pay for a building when they get there, raise it, and go on with their queue', () => {
    const game = start(HOME);
    game.order('build', { actors: game.ids('worker'), kind: 'farm', at: { x: 11, y: 4 } });
    game.order('gather', { actors: game.ids('worker'), at: { x: 7, y: 0 }, queue: true });
    expect(game.purse()).toEqual([200, 100]);
    game.wait(9);
    expect(game.purse()).toEqual([200, 40]);
    expect(game.all('farm')[0].built).toBeGreaterThan(30);
    game.wait(8);
    expect(game.all('farm')).toMatchObject([{ x: 11, y: 4, built: 100, health: 300 }]);
    expect(game.all('worker')[0].orders).toMatchObject([{ type: 'gather' }]);
  });

  test.each([
    [{ kind: 'farm', at: { x: 1, y: 1 } }, 'A keep is in the way.'],
    [{ kind: 'farm', at: { x: 9, y: 0 } }, 'That is too close to a mine.'],
    [{ kind: 'farm', at: { x: 2, y: 5 } }, 'Nothing can be built on marsh.'],
    [{ kind: 'farm', at: { x: 10, y: 6 } }, 'A farm would stick out of the map there.'],
    [{ kind: 'keep', at: { x: 10, y: 3 } }, 'Not enough gold: that takes 300, and you have 200.'],
  ])('are refused %j', (choices, reason) => {
    const game = start(HOME);
    expect(game.submit('build', { actors: game.ids('worker'), ...choices }).reason).toBe(reason);
  });

  test('may be sent to build where an unseen building stands, and say why they could not', () => {
    const game = start(HOME.map((row) => row.replace('#', '.')));
    game.order('build', { actors: game.ids('worker'), kind: 'farm', at: { x: 19, y: 0 } });
    game.wait(10);
    expect(game.events.filter(({ type }) => type === 'stalled')).toMatchObject([{ reason: 'A farm is in the way.' }]);
    expect(game.purse()).toEqual([200, 100]);
  });

  test('repair for wood, and a site that is given up is refunded', () => {
    const map = pictureMap(HOME);
    const game = start(HOME, {
      actors: map.actors.map((actor) => (actor.kind === 'keep' ? { ...actor, fields: { health: 1130 } } : actor)),
    });
    game.order('repair', { actors: game.ids('worker'), target: game.ids('keep')[0] });
    game.wait(6);
    expect([game.all('keep')[0].health, game.purse()]).toEqual([1200, [200, 95]]);
    game.order('build', { actors: game.ids('worker'), kind: 'tower', at: { x: 4, y: 2 } });
    game.wait(3);
    game.order('abandon', { site: game.ids('tower')[0] });
    expect([game.all('tower'), game.purse()]).toEqual([[], [200, 95]]);
  });
});

describe('training', () => {
  test('has a queue, progress, a refund and a rally point', () => {
    const game = start(HOME);
    const [building] = game.ids('keep');
    for (let count = 0; count < 3; count++) game.order('train', { building, kind: 'worker' });
    game.order('rally', { actors: [building], to: { x: 7, y: 0 } });
    game.wait(4);
    expect(game.match.view(0).actors.find(({ id }) => id === building)).toMatchObject({
      queue: ['worker', 'worker', 'worker'],
      progress: 50,
    });
    game.order('cancel', { building, place: 1 });
    expect(game.purse()).toEqual([100, 100]);
    game.wait(12);
    expect(
      game
        .all('worker')
        .map(({ orders }) => orders[0]?.resource)
        .sort(),
    ).toEqual(['gold', 'gold', undefined]);
    expect(game.submit('train', { building, kind: 'archer' }).reason).toBe('A keep does not train that.');
  });

  test('is limited by supply, which does not limit what a map places', () => {
    const rows = ['b...k...sssssssss..F.', '.....................', '.....................'];
    const game = start(rows, RICH);
    const [building] = game.ids('barracks');
    expect(game.submit('train', { building, kind: 'catapult' }).reason).toBe('Not enough supply: build a farm.');
    game.order('train', { building, kind: 'archer' });
    expect(game.submit('train', { building, kind: 'archer' }).ok).toBe(false);
    expect(start(['f.ssssssssssssss...F.', '.....................']).all('soldier')).toHaveLength(14);
  });
});

describe('fighting', () => {
  /** Two ranks of about equal price, out of each other's sight. */
  function duel(first, second) {
    const count = { s: 9, a: 9, c: 3 };
    const cell = (letter, y) => (y < 9 && y % (9 / count[letter.toLowerCase()]) === 0 ? letter : '.');
    const game = start(
      Array.from({ length: 10 }, (_, y) => `${cell(first, y)}${'.'.repeat(24)}${cell(second.toUpperCase(), y)}.`),
    );
    for (const seat of [0, 1]) {
      game.order(
        'attackMove',
        { actors: game.match.view(seat).actors.map(({ id }) => id), to: { x: 25 * (1 - seat), y: 4 } },
        seat,
      );
    }
    game.wait(60);
    return game.match.outcome?.winners;
  }

  test.each([
    ['a', 's'],
    ['s', 'c'],
    ['c', 'a'],
  ])('%s beats %s, from either side', (winner, loser) => {
    expect([duel(winner, loser), duel(loser, winner)]).toEqual([[0], [1]]);
  });

  const FIELD = ['f.....s.......S.....F.', '......................'];

  test('idle fighters defend themselves, and one that is told to move does not', () => {
    const game = start(FIELD);
    game.order('move', { actors: game.ids('soldier', 1), to: { x: 3, y: 1 } }, 1);
    game.wait(4);
    expect([game.all('soldier')[0].health, game.all('soldier', 1)[0].health < 100]).toEqual([100, true]);
  });

  test('one that holds stays where it is, and one on patrol goes back and forth until it is stopped', () => {
    const game = start(['f.....s...A.........F.', '......................']);
    game.order('hold', { actors: game.ids('soldier') });
    game.wait(3);
    expect(game.all('soldier')[0]).toMatchObject({ x: 6, health: 40 });

    const patrol = start(['f..s...............#F.', '...................#..']);
    const turns = [];
    patrol.order('patrol', { actors: patrol.ids('soldier'), to: { x: 8, y: 0 } });
    for (let tick = 0; tick < 200; tick++) {
      patrol.match.step();
      if ([3, 8].includes(patrol.all('soldier')[0].x) && turns.at(-1) !== patrol.all('soldier')[0].x)
        turns.push(patrol.all('soldier')[0].x);
    }
    expect(turns.slice(0, 4)).toEqual([3, 8, 3, 8]);
    patrol.order('stop', { actors: patrol.ids('soldier') });
    expect(patrol.all('soldier')[0].orders).toEqual([]);
  });

  test('an arrow hits whoever is in its way, and a tower shoots only once it is built', () => {
    const game = start(['f..a.W.W...........#F.', '...................#..']);
    const [near, far] = game.all('worker', 1).sort((a, b) => a.x - b.x);
    game.order('attack', { actors: game.ids('archer'), target: far.id });
    game.wait(1);
    expect([near, far].map(({ id }) => game.all('worker', 1).find((worker) => worker.id === id).health)).toEqual([
      32, 40,
    ]);

    const rows = ['o....W.............#F.', '...................#..'];
    const healthAfter = (built) => {
      const siege = start(rows, {
        actors: pictureMap(rows).actors.map((actor) =>
          actor.kind === 'tower' ? { ...actor, fields: { built } } : actor,
        ),
      });
      siege.wait(1);
      return siege.all('worker', 1)[0].health;
    };
    expect([healthAfter(99), healthAfter(100)]).toEqual([40, 26]);
  });

  test('an unseen foe cannot be attacked, in the same words as one that does not exist; a remembered building can', () => {
    const game = start(['f.......s....F.....W', '....................']);
    const attack = (target) => game.submit('attack', { actors: game.ids('soldier'), target });
    expect(attack(game.ids('worker', 1)[0])).toEqual({ ...attack(12345), ok: false });
    game.order('move', { actors: game.ids('soldier'), to: { x: 2, y: 0 } });
    game.wait(4);
    expect(game.match.view(0).actors.find(({ seat }) => seat === 1)).toMatchObject({ kind: 'farm', remembered: true });
    expect(attack(game.ids('farm', 1)[0])).toEqual({ ok: true });
    game.wait(35);
    expect([game.match.outcome, game.all('worker', 1)]).toEqual([{ winners: [0] }, []]);
  });

  test('a seat that resigns is out, with all that it had', () => {
    const game = start(FIELD);
    game.order('resign', {}, 1);
    expect([game.match.outcome, game.all('soldier', 1)]).toEqual([{ winners: [0] }, []]);
  });
});

describe('bots', () => {
  test(
    'two teams finish a match, with few commands refused; from any keyframe it goes on to the same end',
    HAS_LONG_FORM,
    () => {
      const map = IS_LONG ? 'crossroads' : generateMap(skirmish, { seats: 4, width: 36, height: 36, seed: 3 });
      const { replay, refused, outcome } = playOut(map, { teams: [0, 1, 0, 1] });
      expect([
        [0, 2],
        [1, 3],
      ]).toContainEqual(outcome?.winners);
      expect(refused.length).toBeLessThan(replay.commands.length / 20);
      expect(replay.commands.map(({ command }) => command.type)).toEqual(
        expect.arrayContaining(['gather', 'build', 'train', 'attackMove']),
      );
      const rerun = new Rerun(skirmish, JSON.parse(JSON.stringify(replay.keyframes.at(-2))), replay.commands);
      expect(rerun.runTo(Infinity)).toBeUndefined();
      expect(rerun.match.hash()).toBe(replay.hash);

      const forged = { ...replay, commands: replay.commands.with(0, replay.commands[1]) };
      expect(verifyReplay(skirmish, forged).ok).toBe(false);
    },
  );
});

test('under random commands, frames rebuild each view, and a match that is saved and loaded goes on alike', () => {
  const rows = [
    'k...$...TT....$.K...',
    '........TT..........',
    '....................',
    'wwssaa.,,==..WWSSAA.',
    'c.b....~~.....B...C.',
    '.......~~...........',
    '..........o.O.......',
    '....................',
  ];
  const match = createMatch({ game: skirmish, map: pictureMap(rows, RICH), seed: 2 });
  const random = createRandom(2);
  const codec = new Codec(wordsOf(skirmish));
  const followers = [0, 1, null, 'observer'].map((eyes) => {
    const follower = { eyes, view: match.view(eyes) };
    const [writer, reader] = [new FrameWriter(codec, follower.view), new FrameReader(codec, follower.view)];
    match.watch(eyes, (change) => {
      const { seq, patch, events } = reader.read(writer.write(300, change));
      expect([seq, events, patch.length]).toEqual([300, change.events, change.patch.length]);
      follower.view = applyPatch(follower.view, patch);
    });
    return follower;
  });
  let twin = loadMatch(skirmish, match.save());
  const types = new Set();
  for (let round = 0; round < 150 && !match.outcome; round++) {
    const seat = round % 2;
    const command = match.sampleCommand(seat, random);
    types.add(command.type);
    for (const each of [match, twin]) {
      expect(each.submit(seat, command)).toEqual({ ok: true });
      for (let tick = 0; tick < 6; tick++) expect(each.step()).toEqual({});
    }
    expect(twin.hash()).toBe(match.hash());
    if (round % 3 === 0) twin = loadMatch(skirmish, JSON.parse(JSON.stringify(match.save())));
    for (const { eyes, view } of followers) expect(view).toEqual(match.view(eyes));
  }
  expect(types.size).toBeGreaterThan(9);
});

const wide = (...rows) => rows.map((row) => row.padEnd(34, '.'));

test('a woodcutter goes on to the next tree, however far its keep is, until another order waits', () => {
  const game = start(
    wide('k...............TTT', '................TTT', '...w............TTT', '', '', '', '.'.repeat(31) + 'F', ''),
  );
  game.order('gather', { actors: game.ids('worker'), at: { x: 16, y: 1 } });
  game.wait(300);
  expect(
    game.match
      .save()
      .terrain.flat()
      .filter((name) => name === 'forest').length,
  ).toBeLessThan(8);
  expect(game.all('worker')[0].orders).toMatchObject([{ type: 'gather' }]);
  game.order('move', { actors: game.ids('worker'), to: { x: 5, y: 6 }, queue: true });
  game.wait(30);
  expect(game.all('worker')[0]).toMatchObject({ x: 5, y: 6, orders: [], carrying: null });
});

test('idle fighters answer a shooter that they do not see, and go back', () => {
  const game = start(wide('', '..s...f..........C', '..s', '..s', '', '', '.'.repeat(31) + 'F', ''));
  const posts = game.all('soldier').map(({ x }) => x);
  game.order('move', { actors: game.ids('catapult', 1), to: { x: 12, y: 1 } }, 1);
  game.wait(60);
  expect([game.all('catapult', 1), game.all('farm').length]).toEqual([[], 1]);
  game.all('soldier').forEach(({ x }, index) => expect(Math.abs(x - posts[index])).toBeLessThan(2));
});

test('sampling a command never lists every tile for every group', () => {
  const match = createMatch({
    game: skirmish,
    map: pictureMap(wide('wwwwwwwwww', '', '.'.repeat(31) + 'F', ''), { settings: { gold: 0, wood: 0 } }),
  });
  const rule = skirmish.commands.get('gather').choices.find(({ name }) => name === 'at').rule;
  const listing = vi.spyOn(rule, 'options');
  const random = createRandom(1);
  const types = Array.from({ length: 40 }, () => match.sampleCommand(0, random).type);
  expect([types.includes('move'), listing.mock.calls.length]).toEqual([true, 0]);
  listing.mockRestore();
});

test.each([
  [
    'no mine',
    ['k.....', '', '', 'wwww', '', '', '', '', '', '', '', '.'.repeat(28) + 'WWWW', '.'.repeat(28) + 'K', '', '', ''],
  ],
  [
    'a forest between the seats',
    [
      'k......$',
      '',
      '',
      'wwww',
      ...Array(14).fill(''),
      '.'.repeat(28) + 'WWWW',
      '.'.repeat(23) + '$....K',
      '',
      '',
      '',
    ].map((row) => row.padEnd(34, '.').replace(/^(.{16})../, '$1TT')),
  ],
])('bots finish a match on a map with %s', (_, rows) => {
  expect(playOut(pictureMap(wide(...rows).map((row) => `T${row}T`))).outcome?.winners).toHaveLength(1);
});

describe('a damaged record is refused', () => {
  const game = start(wide('k.....#', '......#', '...s..#', '', '.'.repeat(31) + 'F', ''));
  const opening = game.match.save();
  const command = { type: 'move', actors: game.ids('soldier'), to: { x: 14, y: 0 } };
  game.match.submit(0, command);
  game.match.step();
  const copy = (value) => JSON.parse(JSON.stringify(value));
  const of = (save, kind) => save.actors.find((actor) => actor.kind === kind);

  test.each([
    [(save) => (of(save, 'soldier').cx = 7000), 'The cx of actor'],
    [(save) => delete of(save, 'soldier').cy, 'The cy of actor'],
    [(save) => (of(save, 'soldier').aim = -5), 'The aim of actor'],
    [(save) => (of(save, 'soldier').gait = 99), 'The gait of actor'],
    [(save) => (of(save, 'soldier').goalX = 2e9), 'The goalX of actor'],
    [(save) => (of(save, 'soldier').route = [1e9]), 'The route of actor'],
    [(save) => (of(save, 'keep').queue = ['dragon']), 'actor.queue must be a list of kinds that it makes'],
    [(save) => (save.engine.flowFields[2] = 1e9), 'Entry 0 of engine.flowFields'],
    [(save) => (save.engine.flowFields = [0, 1]), 'Entry 0 of engine.flowFields'],
    [(save) => (save.map.grid = 'hex'), 'map.grid must be'],
    [(save) => delete save.turn.tick, 'turn.tick is missing'],
  ])('a save (%#)', (spoil, message) => {
    const save = copy(game.match.save());
    spoil(save);
    expect(() => loadMatch(skirmish, save)).toThrow(message);
  });

  test.each([
    [({ keyframes }) => (keyframes[1].save.turn.tick = 2e9), 'MAX_KEYFRAME_GAP'],
    [({ keyframes }) => keyframes.reverse(), 'keyframes[1] must not be earlier'],
    [({ keyframes }) => (keyframes[1].seq = 99), 'follows command 99, but there are 1'],
    [({ commands }) => commands.unshift({ ...commands[0], tick: 1 }), 'commands[1] must not be earlier'],
  ])('a replay (%#)', (spoil, message) => {
    const keyframes = [opening, game.match.save()].map((save, seq) => ({ seq, save }));
    const replay = copy({
      replay: 1,
      game: 'skirmish',
      names: [],
      keyframes,
      commands: [{ tick: 0, seat: 0, command }],
      hash: game.match.hash(),
    });
    expect(verifyReplay(skirmish, readReplay(JSON.stringify(replay))).ok).toBe(true);
    spoil(replay);
    expect(() => readReplay(JSON.stringify(replay))).toThrow(message);
  });
});
