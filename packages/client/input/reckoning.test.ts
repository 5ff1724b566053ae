import { expect, test } from 'vitest';
import { Reckoning } from './reckoning.js';

const SPEED = 0.004;

/** Runs frames of 10 ms against a host that is `delay` away each way and ticks every 50. Returns what was shown. */
function walk(presses, { delay = 100, wallAt = Infinity, hostWallAt = wallAt } = {}) {
  const reckoning = new Reckoning({ radius: 0.3, speed: () => SPEED, costAt: ({ x }) => (x >= wallAt ? Infinity : 1) });
  const host = { x: 0.5, isWalking: false };
  const mail = [];
  const shown = [];
  let heard = host.x;
  reckoning.hear({ x: heard, y: 0.5 }, true, 0);
  for (let now = 0; now < 3000; now += 10) {
    if (now in presses) {
      const answered = reckoning.turn(presses[now], now);
      mail.push([now + delay, () => (host.isWalking = presses[now] !== null)], [now + 2 * delay, answered]);
    }
    if (now % 50 === 0) {
      const x = (host.x = Math.min(hostWallAt - 0.3, host.x + (host.isWalking ? 50 * SPEED : 0)));
      mail.push([now + delay, () => reckoning.hear({ x: (heard = x), y: 0.5 }, true, now + delay)]);
    }
    for (const [due, deliver] of mail) if (due === now) deliver(now);
    shown.push(reckoning.place({ x: heard, y: 0.5 }, now));
  }
  return { shown, xs: shown.map(({ x }) => x), end: host.x };
}

test('a key moves it in the next frame, at an even pace, and it stops where the host will', () => {
  const { shown, xs, end } = walk({ 120: 'e', 1120: null });
  expect([xs[12], shown[13].heading]).toEqual([0.5, 'e']);
  const strides = xs.slice(13, 112).map((x, frame) => x - xs[12 + frame]);
  expect(Math.min(...strides)).toBeGreaterThan(0.6 * 10 * SPEED);
  expect(Math.max(...strides)).toBeLessThan(1.4 * 10 * SPEED);
  expect(Math.max(...xs.slice(112).map((x) => Math.abs(x - end)))).toBeLessThan(0.15);
  expect(shown.at(-1)).toMatchObject({ x: end, isSettled: true });
});

test('it stops at a wall that the view has', () => {
  expect(Math.max(...walk({ 0: 'e' }, { wallAt: 2 }).xs)).toBeLessThan(1.75);
});

test('a wrong guess fades, with no jump', () => {
  const { xs } = walk({ 0: 'e', 1500: null }, { hostWallAt: 2 });
  expect(Math.max(...xs.slice(1).map((x, frame) => Math.abs(x - xs[frame])))).toBeLessThan(0.1);
  expect(xs.at(-1)).toBeCloseTo(1.7);
});

test('with no answer it goes on for a second, and no farther', () => {
  expect(walk({ 0: 'e' }, { delay: 9000 }).xs.at(-1)).toBeCloseTo(4.5);
});
