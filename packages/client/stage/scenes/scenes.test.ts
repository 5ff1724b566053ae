import { describe, expect, test } from 'vitest';
import { Loop, MAX_UPDATES } from './loop.js';
import { Scenes } from './scenes.js';

describe('the loop', () => {
  function start() {
    const seen = { updates: 0, ms: 0, isBusy: true, next: null };
    const hooks = {
      update: () => seen.updates++,
      frame: ({ ms }) => (seen.ms += ms),
      isBusy: (passes) => passes && seen.isBusy,
    };
    const loop = new Loop(hooks, 10, {
      request: (callback) => ((seen.next = callback), 1),
      cancel: () => (seen.next = null),
    });
    const frameAt = (now, { next } = seen) => ((seen.next = null), next(now));
    loop.wake();
    frameAt(0);
    return { loop, seen, frameAt };
  }

  test('updates by a fixed step, times its speed', () => {
    const { loop, seen, frameAt } = start();
    frameAt(25);
    loop.speed = 0.5;
    frameAt(35);
    expect(seen).toMatchObject({ updates: 3, ms: 30 });
  });

  test('drops the time that it cannot make up', () => {
    const { seen, frameAt } = start();
    frameAt(60_000);
    frameAt(60_010);
    expect(seen.updates).toBe(MAX_UPDATES + 1);
  });

  test('rests while paused or idle, and that time does not count', () => {
    const { loop, seen, frameAt } = start();
    loop.paused = true;
    frameAt(100);
    expect(seen.next).toBeNull();
    loop.paused = seen.isBusy = false;
    frameAt(200);
    expect(seen).toMatchObject({ ms: 0, next: null });
  });
});

describe('scenes', () => {
  function start(isReduced = false) {
    const log = [];
    const scenes = new Scenes({ signal: new AbortController().signal, isMotionReduced: () => isReduced, onStart() {} });
    const scene = (name, setUp = () => name) => ({
      setUp,
      start: (_scene, state) => log.push(`start ${state}`),
      update: (_scene, state) => log.push(`update ${state}`),
      tearDown: ({ signal }, state) => log.push(`end ${state} ${signal.aborted}`),
    });
    const pass = async (ms) => {
      await new Promise(setImmediate);
      scenes.transitions.advance(ms);
      await new Promise(setImmediate);
    };
    return { scenes, log, scene, pass, shown: () => scenes.root.children[0].children };
  }

  test('a restart ends the scene, with its tweens, and begins it anew', async () => {
    const { scenes, log, scene, shown } = start();
    const waits = [];
    await scenes.go(scene('a', ({ tweens }) => waits.push(tweens.wait(99))));
    scenes.update(10);
    await scenes.restart();
    expect(log).toEqual(['start 1', 'update 1', 'end 1 true', 'start 2']);
    expect([...waits.map(({ isRunning }) => isRunning), shown().length]).toEqual([false, true, 1]);
  });

  test('a fade changes scenes behind the curtain', async () => {
    const { scenes, log, scene, pass } = start();
    await scenes.go(scene('a'));
    const going = scenes.go(scene('b'), { transition: 'fade', duration: 200 });
    await pass(50);
    expect([scenes.root.find('curtain').opacity, log.length]).toEqual([0.5, 1]);
    await pass(50);
    await pass(100);
    expect([await going, scenes.root.find('curtain').visible, log.at(-1)]).toEqual([true, false, 'start b']);
  });

  test('a slide shows both, until it ends', async () => {
    const { scenes, scene, pass, shown } = start();
    await scenes.go(scene('a'));
    void scenes.go(scene('b'), { transition: 'slide-left', duration: 200 });
    await pass(100);
    expect(shown().map(({ slide }) => slide.x)).toEqual([-0.5, 0.5]);
    await pass(100);
    expect(shown().map(({ slide }) => slide.x)).toEqual([0]);
  });

  test('with reduced motion they cut', async () => {
    const { scenes, scene } = start(true);
    for (const transition of ['fade', 'slide-up']) expect(await scenes.go(scene('a'), { transition })).toBe(true);
  });

  test('one that is overtaken in its set-up is torn down and never starts', async () => {
    const { scenes, log, scene, shown } = start();
    let arrive;
    const slow = scenes.go(scene('slow', () => new Promise((resolve) => (arrive = resolve))));
    await scenes.go(scene('quick'));
    arrive('slow');
    expect([await slow, log, shown().length]).toEqual([false, ['start quick', 'end slow true'], 1]);
  });

  test('a set-up that throws leaves nothing', async () => {
    const { scenes, scene, shown } = start();
    await expect(scenes.go(scene('a', () => Promise.reject(new Error('Broken'))))).rejects.toThrow('Broken');
    expect([scenes.scene, shown()]).toEqual([null, []]);
  });
});
