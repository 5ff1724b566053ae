import { expect, onTestFinished, test, vi } from 'vitest';
import { loadAssets } from './load-assets.js';
import { readAtlas } from './read-atlas.js';

test('what is broken is named, and the rest still loads', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const shares = [];
  const { sounds, data, atlases, problems } = await loadAssets(
    {
      sounds: { ping: 'data:audio/wav;base64,AQID' },
      data: { good: 'data:,%5B1%5D', bad: 'data:,{' },
      atlases: { items: 'data:,{}' },
    },
    { onProgress: (share) => shares.push(share) },
  );
  expect([[...new Uint8Array(sounds.ping)], data, atlases.items.element]).toEqual([
    [1, 2, 3],
    { good: [1], bad: null },
    null,
  ]);
  expect(problems.toSorted()).toEqual([
    'The atlas "items" (data:,{}) cannot be loaded: it has no "frames".',
    expect.stringContaining('The data "bad"'),
  ]);
  expect(shares).toEqual([0, 0.25, 0.5, 0.75, 1]);
});

const frame = (x, more) => ({ frame: { x, y: 0, w: 8, h: 8 }, ...more });

test("Aseprite's tags keep their directions and each frame's time", () => {
  const frames = { a: frame(0, { duration: 100 }), b: frame(8, { duration: 50 }), c: frame(16, { duration: 50 }) };
  const { atlas } = readAtlas({
    frames,
    meta: { frameTags: [{ name: 'wave', from: 0, to: 2, direction: 'pingpong' }] },
  });
  expect(atlas.animations).toEqual({ wave: { frames: [0, 0, 1, 2, 1], fps: 20 } });
});

test("TexturePacker's trimmed frames keep their place, and rotated ones are refused", () => {
  const trimmed = frame(0, { filename: 'key', spriteSourceSize: { x: 2, y: 3 }, sourceSize: { w: 16, h: 16 } });
  const { atlas } = readAtlas({ frames: [trimmed], animations: { spin: ['key'] } });
  expect(atlas).toMatchObject({
    frames: [{ inset: { x: 2, y: 3 }, whole: { width: 16 } }],
    animations: { spin: { frames: [0] } },
  });
  expect(() => readAtlas({ frames: { key: frame(0, { rotated: true }) } })).toThrow('"key" is rotated');
});
