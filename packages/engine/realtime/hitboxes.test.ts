// @module-tag long
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runsOf } from '../../../tests/support/forms.js';
import { box, circle, createRandom, loadMatch, pixelMask } from '../index.js';
import { centreOf, distance, openRows, sandbox } from './games.fixture.js';

const RING = ['####', '#..#', '#..#', '##.#'];
/** Each shape as the test itself measures it: a radius, or boxes as [x, y, half width, half height]. */
const SHAPES = {
  pea: { radius: 0.25 },
  ball: { radius: 1.25 },
  slab: { boxes: [[0, 0, 1, 0.25]] },
  ring: {
    boxes: RING.flatMap((row, y) =>
      [...row].flatMap((pixel, x) => (pixel === '#' ? [[x / 2 - 0.75, y / 2 - 0.75, 0.25, 0.25]] : [])),
    ),
  },
};
const ghostly = (hitbox, speed = 4) => ({ speed, solid: false, hitbox });
const KINDS = {
  pea: ghostly(circle(0.25, { layer: 'small', touches: ['small', 'large'] }), 70),
  ball: ghostly(circle(1.25, { layer: 'large', touches: ['small'] })),
  slab: ghostly(box(2, 0.5, { layer: 'large', touches: ['large'] }), 30),
  ring: ghostly(pixelMask(RING, { width: 2, layer: 'large' })),
};

/** How deep two shapes overlap; below 0, they are apart. */
function depth(a, atA, b, atB) {
  if (a.radius !== undefined && b.radius !== undefined) return a.radius + b.radius - distance(atA, atB);
  if (b.radius !== undefined) return depth(b, atB, a, atA);
  const [dx, dy] = [atA.x - atB.x, atA.y - atB.y];
  let deepest = -Infinity;
  for (const [x, y, width, height] of b.boxes) {
    if (a.radius !== undefined) {
      const gap = Math.hypot(Math.max(0, Math.abs(dx - x) - width), Math.max(0, Math.abs(dy - y) - height));
      deepest = Math.max(deepest, a.radius - gap);
    }
    for (const [ax, ay, aw, ah] of a.boxes ?? [])
      deepest = Math.max(deepest, Math.min(aw + width - Math.abs(dx + ax - x), ah + height - Math.abs(dy + ay - y)));
  }
  return deepest;
}

const between = (a, b, time) => ({ x: a.x + (b.x - a.x) * time, y: a.y + (b.y - a.y) * time });
const SAMPLES = 120;
const deepestOver = (depthAt) => Math.max(...Array.from({ length: SAMPLES + 1 }, (_, step) => depthAt(step / SAMPLES)));

function scatter(seed, contacts = []) {
  const random = createRandom(seed);
  const anyPoint = () => ({ x: random.int(0, 1100) / 100, y: random.int(0, 1100) / 100 });
  const world = sandbox(openRows(12, 12), [], {
    actors: KINDS,
    onContact: (_world, { phase, actor, otherId }) => contacts.push([actor.id, otherId, phase]),
  });
  const add = (rules) => rules.spawn(random.pick(Object.keys(KINDS)), { x: random.int(0, 11), y: random.int(0, 11) });
  world.run((rules) => Array.from({ length: 14 }, () => add(rules)));
  const stir = () =>
    world.run((rules) => {
      for (const actor of rules.actors()) if (random.chance(0.3)) rules.motion.straight(actor, anyPoint());
      if (random.chance(0.3)) rules.remove(random.pick(rules.actors()));
      if (random.chance(0.3)) add(rules);
      if (random.chance(0.2)) rules.place(random.pick(rules.actors()), { x: 5, y: 5 });
    });
  return { ...world, random, anyPoint, stir };
}

describe('contacts', () => {
  test('are those of a check of all pairs, swept over the tick', () => {
    const counts = { enter: 0, stay: 0, leave: 0, passedThrough: 0 };
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const contacts = [];
        const world = scatter(seed, contacts);
        let touching = new Set();
        for (let tick = 0; tick < 12; tick++) {
          world.stir();
          const before = world.all();
          contacts.length = 0;
          world.step();
          const after = world.all();
          const reported = new Map(contacts.map(([id, other, phase]) => [`${id} ${other}`, phase]));
          expect(reported.size).toBe(contacts.length);
          expect(contacts.map(([id]) => id)).toEqual(contacts.map(([id]) => id).sort((a, b) => a - b));

          for (const [one, a] of after.entries()) {
            for (const [other, b] of after.entries()) {
              const phase = reported.get(`${a.id} ${b.id}`);
              if (a === b || !KINDS[a.kind].hitbox.touches?.includes(KINDS[b.kind].hitbox.layer)) {
                expect(phase).toBeUndefined();
                continue;
              }
              const [fromA, toA, fromB, toB] = [before[one], a, before[other], b].map(centreOf);
              const depthAt = (time) =>
                depth(SHAPES[a.kind], between(fromA, toA, time), SHAPES[b.kind], between(fromB, toB, time));
              if (touching.has(`${a.id} ${b.id}`)) expect(phase).toBe(depthAt(1) > 0 ? 'stay' : 'leave');
              else {
                // Between two samples they can close in by this much.
                const [deepest, unseen] = [deepestOver(depthAt), 7 / SAMPLES];
                expect(deepest > 1e-9 ? ['enter'] : deepest < -unseen ? [undefined] : ['enter', undefined]).toContain(
                  phase,
                );
                if (phase && depthAt(0) < 0 && depthAt(1) < 0) counts.passedThrough++;
              }
              if (phase) counts[phase]++;
            }
          }
          const isAlive = (id) => after.some((actor) => actor.id === Number(id));
          for (const pair of touching)
            if (isAlive(pair.split(' ')[0]) && !isAlive(pair.split(' ')[1])) expect(reported.get(pair)).toBe('leave');
          touching = new Set([...reported].filter(([, phase]) => phase !== 'leave').map(([pair]) => pair));
        }
      }),
      { seed: 1, numRuns: runsOf(20) },
    );
    expect(Math.min(...Object.values(counts))).toBeGreaterThan(20);
  });

  test('a fast arrow meets thin targets in the order of its flight, and a loaded match knows what touches', () => {
    const log = [];
    const world = sandbox(
      openRows(40, 1),
      [
        ['post', 0, 20, 0],
        ['post', 0, 9, 0],
        ['post', 0, 39, 0],
        ['arrow', 0, 0, 0],
      ],
      {
        actors: {
          post: { hitbox: box(0.02, 1) },
          arrow: { speed: 900, solid: false, hitbox: circle(0.01, { touches: ['solid'] }) },
        },
        onContact: ({ turn }, { phase, other }) => log.push(`${turn.tick} ${phase} ${other.x}`),
      },
    );
    world.run((rules) => rules.motion.straight(rules.actor(4), { x: 39.5, y: 0.5 }));
    world.step();
    loadMatch(world.game, world.match.save()).step();
    expect(log).toEqual(['1 enter 9', '1 enter 20', '1 enter 39', '2 leave 20', '2 leave 9', '2 stay 39']);
  });

  test('a solid hitbox stops a mover, and a trigger does not', () => {
    const endOf = (solid) => {
      const world = sandbox(
        ['.......'],
        [
          ['walker', 0, 0, 0],
          ['gate', 1, 3, 0],
        ],
        { actors: { walker: { speed: 3 }, gate: { solid } } },
      );
      world.run((rules) => rules.motion.steer(rules.actors()[0], { x: 1, y: 0 }));
      world.step(60);
      return world.all()[0].x;
    };
    expect([endOf(true), endOf(false)]).toEqual([2, 6]);
  });
});

test('point, box, radius, ray and nearest queries equal a look at every actor', () => {
  let found = 0;
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const { run, step, stir, anyPoint, random } = scatter(seed);
      for (let round = 0; round < 4; round++) {
        stir();
        step();
        run((rules) => {
          const { space } = rules;
          const [from, to, size] = [anyPoint(), anyPoint(), random.int(1, 300) / 101];
          const filter = random.chance(0.5) ? { layers: ['large'] } : undefined;
          const all = rules.actors().filter(({ kind }) => !filter || kind !== 'pea');
          const depthOf = (shape, at) => (actor) => depth(shape, at, SHAPES[actor.kind], centreOf(actor));
          const expectThose = (actors, depthTo, blur = 0.001) => {
            const isClear = (actor) => Math.abs(depthTo(actor)) > blur;
            expect(actors.filter(isClear).map(({ id }) => id)).toEqual(
              all.filter((actor) => isClear(actor) && depthTo(actor) > 0).map(({ id }) => id),
            );
            found += actors.length;
          };
          const dot = { boxes: [[0, 0, 0, 0]] };
          expectThose(space.atPoint(from, filter), depthOf(dot, from));
          expectThose(space.inRadius(from, size, filter), depthOf({ radius: size }, from));
          expectThose(
            space.inBox({ ...from, width: size, height: 2 }, filter),
            depthOf({ boxes: [[size / 2, 1, size / 2, 1]] }, from),
          );
          const hits = space.alongRay(from, to, filter);
          const ranges = hits.map(({ at }) => distance(from, at));
          expect(ranges).toEqual(ranges.toSorted((a, b) => a - b));
          const crossed = hits.map(({ actor }) => actor).sort((a, b) => a.id - b.id);
          expectThose(crossed, (actor) => deepestOver((time) => depthOf(dot, between(from, to, time))(actor)), 0.08);

          const [asker] = rules.actors();
          const gaps = all.filter((actor) => actor !== asker).map((actor) => ({ actor, gap: space.gap(asker, actor) }));
          expect(space.nearest(asker, size, filter)).toBe(
            gaps.filter(({ gap }) => gap <= size).sort((a, b) => a.gap - b.gap)[0]?.actor,
          );
          // A rule's test is asked nearest first, and may itself search.
          const asked = [];
          const where = (actor) => (asked.push(actor.id), space.nearest(actor, 2), false);
          expect(space.nearest(asker, 4 * size, { ...filter, where })).toBeUndefined();
          const inRange = gaps.filter(({ gap }) => gap <= 4 * size).sort((a, b) => a.gap - b.gap);
          expect(asked).toEqual(inRange.map(({ actor }) => actor.id));
        });
      }
    }),
    { seed: 2, numRuns: 30 },
  );
  expect(found).toBeGreaterThan(300);
});

test.each([
  [() => circle(0), 'radius must be above 0'],
  [() => box(1, NaN), 'height must be above 0'],
  [() => pixelMask(['##', '#']), 'Row 1 of a pixel mask has 1 pixels'],
  [() => pixelMask(['..']), 'at least one pixel'],
  [() => sandbox(['.'], [], { actors: { a: { hitbox: circle(1, { touches: ['soild'] }) } } }), 'Did you mean "solid"'],
  [() => sandbox(['.'], [], { actors: { a: { hitbox: { radius: 1 } } } }), 'actors.a.hitbox must be made by'],
])('a bad hitbox says what is wrong (%#)', (make, message) => expect(make).toThrow(message));
