import { afterEach, expect, test, vi } from 'vitest';
import { Mixer } from './index.js';

afterEach(() => vi.restoreAllMocks());

test('without Web Audio it is silent, but still names an unknown sound once', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const mixer = new Mixer({ sounds: { ping: { pitch: 'A4', ms: 50 } } });
  for (const name of ['ping', 'pong', 'pong']) mixer.play(name);
  mixer.playMusic('waltz');
  mixer.close();
  expect(error.mock.calls.flat()).toEqual([
    'Cannot play the sound "pong". There is none of that name (known: ping).',
    'Cannot play the music "waltz". There is none of that name (known: none).',
  ]);
});

test('mixers share their settings, and a closed one hears no more', () => {
  const [one, other, listener] = [new Mixer(), new Mixer(), vi.fn()];
  other.subscribe(listener);
  one.musicVolume = 0.25;
  other.close();
  one.muted = true;
  expect([other.musicVolume, other.muted, listener.mock.calls.length]).toEqual([0.25, true, 1]);
  expect(() => (one.effectsVolume = 50)).toThrow('effectsVolume must be a number from 0 to 1, not 50.');
});
