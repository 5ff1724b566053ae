import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createRandom, defineOrder, loadMatch, MAX_QUEUED_ORDERS, moveOrder } from '../index.js';
import { MAX_PATH_WORK, Metronome } from '../internal.js';
import { block, centreOf, distance, openRows, sandbox } from './games.fixture.js';

const tileOf = ({ x, y }) => ({ x, y });
const positions = (actors) => actors.map(({ cx, cy }) => [cx, cy]);

/** Whether any part of a mover's box is on rock. */
function isInWall(rows, actor) {
  const half = (actor.kind === 'cart' ? 0.85 : 0.35) - 0.01;
  const { x, y } = centreOf(actor);
  return [-half, 0, half].some((dx) =>
    [-half, 0, half].some((dy) => (rows[Math.floor(y + dy)]?.[Math.floor(x + dx)] ?? '#') === '#'),
  );
}

/** Two fields, and between them a wall with a gap in its middle. */
const withGap = (width, height, gap, thickness = 1) =>
  openRows(width, height).map((row, y) =>
    y >= (height - gap) >> 1 && y < ((height - gap) >> 1) + gap
      ? row
      : row.slice(0, width >> 1) + '#'.repeat(thickness) + row.slice((width >> 1) + thickness),
  );

function expectStill(box) {
  box.step(120);
  const before = positions(box.all());
  box.step(7);
  expect(positions(box.all())).toEqual(before);
}

describe('one mover', () => {
  test('goes at its speed, in whole subtiles, and ends in the middle of its tile', () => {
    const box = sandbox(openRows(12, 3), [['walker', 0, 0, 1]]);
    box.send(box.all(), { x: 10, y: 1 });
    box.step(40);
    expect(box.all()[0]).toMatchObject({ cx: 5.5 * 256, cy: 384, x: 5, y: 1, facing: 'e' });
    box.step(41);
    expect(box.all()[0]).toMatchObject({ cx: 10.5 * 256, x: 10, orders: [] });
  });

  test('takes a road round a marsh, and is slowed by a marsh that it must cross', () => {
    const time = (rows) => {
      const box = sandbox(rows, [['walker', 0, 0, 0]]);
      const visited = [];
      box.send(box.all(), { x: 13, y: 0 });
      return [box.finish(600, () => visited.push(box.all()[0])), visited];
    };
    const [byRoad, visited] = time(['..~~~~~~~~~~..', '..~~~~~~~~~~..', '==============']);
    // It may clip the marsh's corners, as a diagonal step does.
    expect(visited.filter(({ x, y }) => x > 2 && x < 11 && y < 2)).toEqual([]);
    expect(byRoad).toBeLessThan(110);
    expect(time(['..~~~~~~~~~~..'])[0]).toBeGreaterThan(250);
  });

  test('gets as near as it can to a goal that it cannot reach', () => {
    const rows = ['......###', '......#..', '......###'];
    const box = sandbox(rows, [['walker', 0, 0, 0]]);
    box.run((world) => world.order(world.actors()[0], moveOrder({ to: { x: 7, y: 1 } })));
    expect(box.finish(200)).toBeLessThan(200);
    expect(tileOf(box.all()[0])).toEqual({ x: 5, y: 1 });
  });

  test('goes on to its goal when a way opens, and takes a bare tile for one', () => {
    const box = sandbox(['..........#..', '..........#..'], [['walker', 0, 0, 0]]);
    box.run((world) => world.motion.go(world.actors()[0], { x: 12, y: 0 }));
    box.step(20);
    box.run((world) => world.setTerrain({ x: 10, y: 1 }, 'grass'));
    box.step(120);
    expect(tileOf(box.all()[0])).toEqual({ x: 12, y: 0 });
  });

  test('finds room beside a structure on its own side of a wall, and not in a pocket', () => {
    const rows = ['..#.#.....', '..#..#....', '..#..#....', '..#.......', '###.......'];
    const box = sandbox(rows, [['hut', 0, 3, 1]]);
    const exit = (towards) => box.run((world) => world.motion.roomBeside(world.actors()[0], 'walker', towards));
    expect([exit({ x: 0, y: 1 }), exit({ x: 3, y: 0 })]).toEqual([
      { x: 3, y: 3 },
      { x: 3, y: 0 },
    ]);
    expect(exit({ x: 4, y: 0 })).toEqual({ x: 5, y: 0 });
  });

  test.each([
    ['a wall', ['..#...', '..#...', '..#...', '..#...', '..#...', '..#...'], { x: 1, y: 5 }],
    ["the map's edge", openRows(2, 6), { x: 1, y: 5 }],
  ])('slides along %s', (_, rows, end) => {
    const box = sandbox(rows, [['walker', 0, 0, 0]]);
    box.run((world) => world.motion.steer(world.actors()[0], { x: 1, y: 1 }));
    box.step(70);
    expect(tileOf(box.all()[0])).toEqual(end);
    box.run((world) => world.motion.steer(world.actors()[0], { x: 1, y: -1 }));
    box.step(70);
    expect(tileOf(box.all()[0])).toEqual({ x: 1, y: 0 });
  });

  test('is not caught by a corner that it only grazes', () => {
    const box = sandbox(['...#..', '......', '...#..'], [['walker', 0, 0, 1]]);
    box.run((world) => world.motion.straight(world.actors()[0], { x: 1.5, y: 1.1 }));
    box.step(15);
    box.run((world) => world.motion.steer(world.actors()[0], { x: 1, y: 0 }));
    box.step(45);
    expect(box.all()[0].x).toBe(5);
  });

  test('however fast, does not pass through a wall', () => {
    const box = sandbox(['....#....'], [['bolt', 0, 0, 0]], { actors: { bolt: { speed: 200 } } });
    box.run((world) => world.motion.straight(world.actors()[0], { x: 8.5, y: 0.5 }));
    box.step(30);
    expect(box.all()[0].x).toBe(3);
    expect(box.run((world) => world.motion.straight(world.actors()[0], { x: 8.5, y: 0.5 }))).toBe('blocked');
  });

  test('a field named speed counts in place of the kind’s', () => {
    const box = sandbox(openRows(20, 1), [['runner', 0, 0, 0, { speed: 10 }]], {
      actors: { runner: { speed: 1, fields: { speed: 1 } } },
    });
    box.send(box.all(), { x: 19, y: 0 });
    box.step(20);
    expect(box.all()[0].x).toBe(10);
  });

  test('a large one avoids the gap that it does not fit', () => {
    const rows = [
      '.....#.....',
      '...........',
      '.....#.....',
      '.....#.....',
      '.....#.....',
      '...........',
      '...........',
    ];
    const box = sandbox(rows, [
      ['cart', 0, 0, 0],
      ['walker', 0, 3, 1],
    ]);
    const lowest = { cart: 0, walker: 0 };
    box.send(box.all('cart'), { x: 9, y: 0 });
    box.send(box.all('walker'), { x: 7, y: 1 });
    box.finish(400, () =>
      box.all().forEach((actor) => {
        expect(isInWall(rows, actor)).toBe(false);
        lowest[actor.kind] = Math.max(lowest[actor.kind], actor.y);
      }),
    );
    expect(lowest).toEqual({ cart: 5, walker: 1 });
    expect(tileOf(box.all('cart')[0])).toEqual({ x: 9, y: 0 });
  });
});

describe('orders', () => {
  test('queue, and a plain one replaces them all', () => {
    const box = sandbox(openRows(8, 8), [['walker', 0, 0, 0]]);
    const visited = new Set();
    box.send(box.all(), { x: 7, y: 7 });
    box.send(box.all(), { x: 7, y: 0 });
    box.send(box.all(), { x: 0, y: 7 }, true);
    box.finish(400, () => visited.add(`${box.all()[0].x},${box.all()[0].y}`));
    expect([visited.has('7,0'), visited.has('7,7'), [...visited].at(-1)]).toEqual([true, false, '0,7']);
  });

  test('are seen by their own team alone, and have a limit', () => {
    const box = sandbox(openRows(8, 8), [['walker', 0, 0, 0]]);
    for (let count = 0; count < MAX_QUEUED_ORDERS; count++) box.send(box.all(), { x: 7, y: count % 8 }, true);
    expect(box.match.view(0).actors[0].orders).toHaveLength(MAX_QUEUED_ORDERS);
    expect(box.match.view(1).actors[0]).not.toHaveProperty('orders');
    expect(() => box.send(box.all(), { x: 1, y: 1 }, true)).toThrow('MAX_QUEUED_ORDERS');
  });

  test('a game adds its own, which can hand over to another', () => {
    const wait = defineOrder(
      'wait',
      (world, _actor, { until, then }) => world.turn.tick >= until && moveOrder({ to: then }),
    );
    const box = sandbox(openRows(8, 1), [['walker', 0, 0, 0]], { orders: [wait] });
    box.run((world) => world.order(world.actors()[0], wait({ until: 30, then: { x: 3, y: 0 } })));
    box.step(30);
    expect(box.all()[0]).toMatchObject({ x: 0, orders: [{ type: 'move' }] });
    box.finish(60);
    expect(box.all()[0].x).toBe(3);
    expect(() => box.run((world) => world.order(world.actors()[0], { type: 'wiat' }))).toThrow('Did you mean "wait"');
  });

  test('one that throws is taken back and dropped, and the rest of the tick goes on', () => {
    const fail = defineOrder('fail', (world) => {
      world.spawn('hut', { x: 4, y: 2 });
      throw new Error('Oops.');
    });
    const box = sandbox(
      openRows(8, 4),
      [
        ['walker', 0, 0, 0],
        ['walker', 0, 0, 1],
      ],
      { orders: [fail] },
    );
    box.run((world) => world.order(world.actors()[0], fail({})));
    box.send([box.all()[1]], { x: 7, y: 1 });
    expect(box.match.step().failures.map(String)).toEqual(['Error: Oops.']);
    expect(box.all().map(({ kind, cx, orders }) => [kind, cx, orders.length])).toEqual([
      ['walker', 128, 0],
      ['walker', 160, 1],
    ]);
    expect(box.match.step()).toEqual({});
  });

  test('a group of which some have just died still obeys', () => {
    const box = sandbox(openRows(8, 4), [
      ['walker', 0, 0, 0],
      ['walker', 0, 0, 1],
      ['walker', 1, 0, 3],
    ]);
    const [first, second, foe] = box.all();
    box.run((world) => world.remove(world.actor(first.id)));
    box.send([first, second], { x: 7, y: 1 });
    expect(box.all()[0].orders).toHaveLength(1);
    expect(() => box.send([first], { x: 7, y: 1 })).toThrow('a list of ids');
    expect(() => box.send([second, foe], { x: 7, y: 1 })).toThrow('not yours');
  });
});

describe('groups', () => {
  test.each([
    ['alone', undefined, 1],
    ['against 200 allies', 0, 1],
    ['against 200 of another team', 1, 1],
    ['against 200 others, in a corridor', 1, 8],
  ])('200 pass a gap of two tiles %s, and all arrive', (_, otherSeat, thickness) => {
    const rows = withGap(80, 40, 2, thickness);
    const others = otherSeat === undefined ? [] : block('walker', otherSeat, 62, 10, 10, 200);
    const box = sandbox(rows, [...block('walker', 0, 8, 10, 10, 200), ...others]);
    const groups = [box.all().slice(0, 200), box.all().slice(200)];
    const goals = [
      { x: 67, y: 20 },
      { x: 12, y: 20 },
    ];
    groups.forEach((group, side) => group.length > 0 && box.send(group, goals[side]));
    const ticks = box.finish(
      3000,
      () => box.match.tick % 50 === 0 && expect(box.all().filter((actor) => isInWall(rows, actor))).toEqual([]),
    );
    expect(ticks).toBeLessThan(2000);
    expectStill(box);
    const ended = box.all();
    expect(ended.filter((actor, index) => distance(actor, goals[Math.floor(index / 200)]) > 10)).toEqual([]);
    const overlapping = ended.filter((a) => ended.some((b) => a !== b && distance(centreOf(a), centreOf(b)) < 0.6));
    expect(overlapping).toEqual([]);
  });

  test('share one flow field, which is kept for the next order', () => {
    const box = sandbox(withGap(60, 30, 2), block('walker', 0, 2, 1, 8, 40));
    const fields = () => box.match.save().engine.flowFields;
    box.send(box.all().slice(0, 30), { x: 50, y: 3 });
    box.step(1);
    expect(fields()).toHaveLength(6);
    box.step(200);
    box.send(box.all().slice(30), { x: 50, y: 3 });
    box.step(20);
    expect(fields()).toHaveLength(6);
  });

  test('go round a building that goes up in their way, and nobody stays inside it', () => {
    const rows = withGap(40, 20, 2).map((row, y) => (y > 16 ? '.'.repeat(40) : row));
    const box = sandbox(rows, block('walker', 0, 12, 7, 5, 25));
    box.send(box.all(), { x: 32, y: 6 });
    box.step(45);
    expect(box.all().some(({ x, y }) => x >= 19 && x <= 20 && y >= 9 && y <= 10)).toBe(true);
    box.run((world) => world.spawn('hut', { x: 19, y: 9 }));
    const built = rows.map((row, y) => (y === 9 || y === 10 ? `${row.slice(0, 19)}##${row.slice(21)}` : row));
    expect(
      box.finish(900, () => expect(box.all('walker').filter((actor) => isInWall(built, actor))).toEqual([])),
    ).toBeLessThan(900);
    expect(box.all('walker').filter((actor) => distance(actor, { x: 32, y: 6 }) > 4.5)).toEqual([]);
  });

  test('an idle ally gives way in a corridor, and an idle foe does not', () => {
    const endOf = (seat) => {
      const box = sandbox(
        ['#########', '.........', '#########'],
        [
          ['walker', 0, 0, 1],
          ['walker', seat, 4, 1],
        ],
      );
      box.send([box.all()[0]], { x: 8, y: 1 });
      expect(box.finish(400)).toBeLessThan(400);
      expectStill(box);
      return box.all()[0].x;
    };
    expect(endOf(0)).toBe(8);
    expect(endOf(1)).toBeLessThan(4);
  });

  test('too many for a closed room still come to rest', () => {
    const box = sandbox(['...#', '...#', '####'], []);
    box.run((world) => Array.from({ length: 30 }, () => world.spawn('walker', { x: 1, y: 1 })));
    box.send(box.all(), { x: 0, y: 0 });
    expect(box.finish(2500)).toBeLessThan(2500);
    expectStill(box);
  });

  test('path work is capped, and a match loaded in the middle of it goes on alike', () => {
    const rows = withGap(400, 300, 2);
    const box = sandbox(rows, block('walker', 0, 2, 2, 3, 6));
    box.send(box.all(), { x: 395, y: 5 });
    const radii = [];
    for (let tick = 0; tick < 4; tick++) {
      const loaded = loadMatch(box.game, JSON.parse(JSON.stringify(box.match.save())));
      box.step();
      loaded.step();
      expect(loaded.hash()).toBe(box.match.hash());
      radii.push(box.match.save().engine.flowFields[4]);
    }
    expect(400 * 300).toBeGreaterThan(2 * MAX_PATH_WORK);
    expect(new Set(radii).size).toBeGreaterThan(2);
  });

  test('with more goals than fields can be kept for, all still get round a long wall', () => {
    const rows = openRows(512, 512).map((row, y) => (y > 380 ? `${row.slice(0, 256)}#${row.slice(257)}` : row));
    const box = sandbox(rows, block('walker', 0, 226, 490, 10, 70), { actors: { walker: { speed: 8 } } });
    box.all().forEach((walker, index) => box.send([walker], { x: 260 + index, y: 490 }));
    box.step(300);
    expect(box.all().some(({ route }) => route.length > 0)).toBe(true);
    const loaded = loadMatch(box.game, JSON.parse(JSON.stringify(box.match.save())));
    for (let tick = 0; tick < 20; tick++) for (const match of [loaded, box.match]) match.step();
    expect(loaded.hash()).toBe(box.match.hash());
    box.step(1400);
    expect(box.all().filter(({ x, y }) => x < 257 || y < 480)).toEqual([]);
  });

  test("under fog, one team's path work does not delay another's", () => {
    const rows = openRows(256, 256).map((row, y) =>
      [...row].map((_, x) => (x === 128 || (y === 128 && x > 3 && x < 252) ? '#' : '.')).join(''),
    );
    const views = [0, 12].map((hidden) => {
      const actors = [...block('walker', 1, 230, 2, 12, 12), ['walker', 0, 60, 120]];
      const box = sandbox(rows, actors, { actors: { walker: { speed: 2.5, sight: 4 } } }, { seed: 2 });
      const others = box.all().filter(({ seat }) => seat === 1);
      others.slice(0, hidden).forEach((walker, index) => box.send([walker], { x: 228 + index, y: 253 }));
      box.send(
        box.all().filter(({ seat }) => seat === 0),
        { x: 60, y: 250 },
      );
      box.step(10);
      return box.match.view(0);
    });
    expect(views[1]).toEqual(views[0]);
  });

  test('on random maps all come to rest near their goal, never in a wall', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const random = createRandom(seed);
        const isKeptClear = (x, y) =>
          (x < 8 && y < 8) || (x > 24 && y > 16) || y === 3 || y === 4 || x === 27 || x === 28;
        const rows = openRows(32, 24).map((row, y) =>
          [...row].map((_, x) => (isKeptClear(x, y) ? '.' : random.pick([...'..........###~=']))).join(''),
        );
        const box = sandbox(rows, [...block('walker', 0, 0, 0, 6, 18), ...block('cart', 0, 0, 4, 3, 2, 2)]);
        box.send(box.all(), { x: 28, y: 20 });
        const ticks = box.finish(
          2000,
          () => box.match.tick % 5 === 0 && expect(box.all().filter((actor) => isInWall(rows, actor))).toEqual([]),
        );
        expect(ticks).toBeLessThan(2000);
        expect(box.all().filter((actor) => distance(actor, { x: 28, y: 20 }) > 6)).toEqual([]);
        expectStill(box);
      }),
      { seed: 4, numRuns: 25 },
    );
  });
});

describe('a metronome', () => {
  const ticksUpTo = (metronome, from, to) => {
    let ticks = 0;
    for (let now = from; now <= to; now++) while (metronome.take(now)) ticks++;
    return ticks;
  };

  test('keeps its rate, stands still while paused, and has a speed', () => {
    const metronome = new Metronome(20);
    expect(ticksUpTo(metronome, 0, 500)).toBe(0);
    metronome.resume(500);
    expect(ticksUpTo(metronome, 500, 1500)).toBe(20);
    metronome.pause();
    expect(metronome.waitMs(9000)).toBe(Infinity);
    metronome.speed = 4;
    metronome.resume(9000);
    expect(ticksUpTo(metronome, 9000, 10_000)).toBe(80);
  });

  test('makes up for a hiccup but not for a stall', () => {
    const metronome = new Metronome(20);
    metronome.resume(0);
    expect(ticksUpTo(metronome, 150, 150)).toBe(3);
    expect(ticksUpTo(metronome, 60_000, 60_000)).toBe(4);
  });
});
