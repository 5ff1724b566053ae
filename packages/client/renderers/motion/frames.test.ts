import { afterEach, expect, test, vi } from 'vitest';
import { Cutouts } from '../pictures/cutouts.js';
import { framesAt } from './flipbook.js';
import { Frames } from './frames.js';

afterEach(() => vi.unstubAllGlobals());

test('a sprite sheet at rest is painted when its frame changes, and a request does not wait for that', () => {
  const cutouts = new Cutouts({ width: 1, height: 1 });
  const sheet = { columns: 2, animations: { idle: { frames: [0, 1], fps: 4 } } };
  const outfit = [cutouts.of({ image: 'mage.png', sheet })];
  const [waiting, painted] = [[], []];
  vi.stubGlobal('requestAnimationFrame', (callback) => waiting.push(callback));
  const frames = new Frames((now) => {
    const shown = framesAt(cutouts, outfit, { id: 0, pose: 'idle', facing: 's' }, now, false);
    painted.push(`${now}: ${shown.frames[0].column}`);
    frames.requestAt(now + shown.msUnchanged);
    return false;
  }, new AbortController().signal);

  for (let now = 0; now < 600; now += 10) {
    if (now === 0 || now === 300) frames.request();
    for (const callback of waiting.splice(0)) callback(now);
  }
  expect(painted).toEqual(['0: 0', '250: 1', '300: 1', '500: 0']);
});
