import { createRandom } from 'tilewright/engine';
import { expect, test } from 'vitest';
import { TickClock } from './tick-clock.js';
import { Trails } from './trails.js';

const TICK_MS = 50;
const FRAME_MS = 10;

/** In each frame, where an actor that walks one unit a tick is shown, and where it was last heard to be. */
function watchWalk(arrivalOf, frames) {
  const [clock, trails] = [new TickClock(0), new Trails()];
  const trail = trails.claim();
  trails.reset(trail, 0, 0);
  return Array.from({ length: frames }, (_frame, frame) => {
    const now = frame * FRAME_MS;
    for (let tick = clock.newest + 1; arrivalOf(tick) <= now; tick++) {
      clock.hear(tick, TICK_MS, now);
      trails.extend(trail, tick, 0, tick - 1, tick);
    }
    clock.advance(now);
    trails.seek(trail, clock.shown);
    return { shown: trails.x, heard: clock.newest };
  });
}

/** As a share of the true pace. */
const pacesOf = (frames) =>
  frames.slice(1).map(({ shown }, index) => ((shown - frames[index].shown) * TICK_MS) / FRAME_MS);

const random = createRandom(1);
const delays = Array.from({ length: 300 }, () => random.next() * 90);

test.each([
  ['on time', (tick) => tick * TICK_MS, 2.1],
  ['up to 90 ms late', (tick) => tick * TICK_MS + delays[tick], 5],
  ['three at a time', (tick) => Math.ceil(tick / 3) * 3 * TICK_MS, 5],
])('a walk is even, and not far behind, when ticks come %s', (_how, arrivalOf, mostLag) => {
  const frames = watchWalk(arrivalOf, 1000).slice(200);
  expect(Math.min(...pacesOf(frames))).toBeGreaterThan(0.7);
  expect(Math.max(...pacesOf(frames))).toBeLessThan(1.3);
  expect(Math.max(...frames.map(({ shown, heard }) => heard - shown))).toBeLessThan(mostLag);
});

test('when ticks stop, it ends on the last', () => {
  expect(watchWalk((tick) => (tick <= 20 ? tick * TICK_MS : Infinity), 130).at(-1).shown).toBe(20);
});

test('a gap or a step back is jumped', () => {
  const clock = new TickClock(100);
  expect([clock.hear(102, TICK_MS, 100), clock.shown]).toEqual([true, 100]);
  expect([clock.hear(400, TICK_MS, 150), clock.shown]).toEqual([false, 400]);
  expect([clock.hear(30, TICK_MS, 200), clock.shown]).toEqual([false, 30]);
});

test('an actor that has stood for long sets off from where it stood, through the ticks that were left out', () => {
  const trails = new Trails();
  const trail = trails.claim();
  trails.reset(trail, 5, 5);
  trails.extend(trail, 6, 5, 0, 1);
  trails.extend(trail, 10, 7, 100, 102);
  // A crowd makes the trails move to more room.
  for (let others = 0; others < 200; others++) trails.reset(trails.claim(), 0, 0);
  const at = (moment) => (trails.seek(trail, moment), [trails.x, trails.y]);
  expect([97.5, 100, 100.5, 101, 102].map(at)).toEqual([
    [6, 5],
    [6, 5],
    [7, 5.5],
    [8, 6],
    [10, 7],
  ]);
});
