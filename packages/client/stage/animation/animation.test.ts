import { describe, expect, test } from 'vitest';
import { StageImage } from '../assets/stage-image.js';
import { all, chain, race, sprite, stateGraph, Tweens } from '../index.js';
import { links } from '../nodes/node.js';

const linear = (duration, options) => ({ duration, ease: 'linear', ...options });

describe('tweens', () => {
  test('numbers, points and colours go to their goals', async () => {
    const tweens = new Tweens();
    const thing = { size: 0, at: { x: 0, y: 10 }, colour: '#000' };
    const tween = tweens.to(thing, { size: 8, at: { y: 20 }, colour: 'rgb(200, 100, 0)' }, linear(100));
    tweens.advance(50);
    expect(thing).toEqual({ size: 4, at: { x: 0, y: 15 }, colour: 'rgba(100, 50, 0, 1)' });
    tweens.advance(50);
    expect([await tween, thing.colour, tweens.isBusy]).toEqual([true, 'rgb(200, 100, 0)', false]);
  });

  test.each([
    ['inQuad', 0.25],
    ['outBack', 1.088],
    [[0.42, 0, 0.58, 1], 0.5],
    [(time) => time / 5, 0.1],
  ])('the ease %j', (ease, halfway) => {
    const [tweens, thing] = [new Tweens(), { x: 0 }];
    tweens.to(thing, { x: 1 }, { duration: 100, ease });
    tweens.advance(50);
    expect(thing.x).toBeCloseTo(halfway);
  });

  test('a spring overshoots, and settles in its own time', () => {
    const [tweens, thing, seen] = [new Tweens(), { x: 0 }, []];
    tweens.to(thing, { x: 1 }, { ease: { spring: { damping: 5 } } });
    for (; tweens.isBusy; seen.push(thing.x)) tweens.advance(20);
    expect([Math.max(...seen) > 1.2, seen.length > 50, thing.x]).toEqual([true, true, 1]);
  });

  test('after a delay it starts from where the target then is, and a yoyo comes back', () => {
    const [tweens, thing] = [new Tweens(), { x: 0 }];
    tweens.to(thing, { x: 20 }, linear(100, { delay: 100, repeat: 1, yoyo: true }));
    thing.x = 10;
    expect([150, 75, 75].map((ms) => (tweens.advance(ms), thing.x))).toEqual([15, 17.5, 10]);
  });

  test('a name or a signal cancels, and leaves the target where it is', async () => {
    const [life, own, thing] = [new AbortController(), new AbortController(), { x: 0 }];
    const tweens = new Tweens({ signal: life.signal });
    const first = tweens.to(thing, { x: 10 }, linear(100, { name: 'move' }));
    tweens.advance(50);
    const [second, third] = [tweens.wait(10, { name: 'move' }), tweens.wait(10, { signal: own.signal })];
    own.abort();
    expect([first.isRunning, tweens.get('move') === second, third.isRunning]).toEqual([false, true, false]);
    life.abort();
    expect([await second, await tweens.to(thing, { x: 0 }), thing.x]).toEqual([false, false, 5]);
  });

  test('all waits for the last, and race cancels the losers', async () => {
    const tweens = new Tweens();
    const loser = tweens.wait(30);
    const [both, first] = [all(tweens.wait(10), tweens.wait(20)), race(loser, tweens.wait(10))];
    tweens.advance(10);
    expect([both.isRunning, await first, await loser]).toEqual([true, true, false]);
    tweens.advance(10);
    expect(await both).toBe(true);
  });

  test.each([
    ['finish', { x: 1, y: 1 }],
    ['cancel', { x: 0.5, y: 0 }],
  ])('a chain can %s', (verb, end) => {
    const [tweens, thing] = [new Tweens(), { x: 0, y: 0 }];
    const steps = chain(
      () => tweens.to(thing, { x: 1 }, linear(100)),
      () => tweens.to(thing, { y: 1 }),
    );
    tweens.advance(50);
    steps[verb]();
    expect([thing, tweens.isBusy]).toEqual([end, false]);
  });

  test('a follower closes on a moving goal at any frame rate', () => {
    const [tweens, thing, goal] = [new Tweens(), { x: 0 }, { x: 8 }];
    tweens.follow(thing, () => goal);
    tweens.advance(100);
    goal.x = 0;
    for (let frame = 0; frame < 10; frame++) tweens.advance(10);
    expect(thing.x).toBeCloseTo(2);
  });

  test('with reduced motion a tween ends at once, and a wait still waits', () => {
    const [tweens, thing] = [new Tweens({ isMotionReduced: () => true }), { x: 0 }];
    const started = [tweens.to(thing, { x: 1 }), tweens.to({ y: 0 }, { y: 1 }, { repeat: Infinity }), tweens.wait(5)];
    expect([thing.x, ...started.map(({ isRunning }) => isRunning)]).toEqual([1, false, false, true]);
  });

  test('what cannot be tweened is named', () => {
    expect(() => new Tweens().to({ at: {} }, { at: { x: 1 } })).toThrow('Cannot tween "at.x" from undefined to 1');
    expect(() => new Tweens().to({}, {}, { ease: 'swoosh' })).toThrow('Unknown ease "swoosh"');
  });
});

test('a state graph plays its states, and goes only where they lead', () => {
  const animations = { idle: { frames: [0, 1], fps: 10 }, hit: { frames: [2, 3], fps: 10 } };
  const image = new StageImage(
    'a.png',
    { width: 40, height: 20 },
    {},
    { sheet: { columns: 4, rows: ['w', 'e'], animations } },
  );
  const mage = sprite({ image, facing: 'ne' });
  links.set(mage, { library: { get: () => image }, redraw() {} });
  const graph = stateGraph(mage, { idle: {}, hit: { to: [], next: 'idle' } });
  expect([graph.go('hit'), graph.go('idle')]).toEqual([true, false]);
  mage.advance(150);
  expect(mage.frameOf(image)).toMatchObject({ x: 30, y: 10 });
  mage.advance(50);
  expect([graph.state, mage.animation]).toEqual(['idle', 'idle']);
  mage.goToFrame(2).advance(100);
  expect([mage.frame, mage.animation]).toEqual([2, null]);
});
