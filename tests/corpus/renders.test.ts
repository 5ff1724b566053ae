import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tilewright } from '../support/cli.js';
import { readPixels, shareDiffering } from '../support/pixels.js';
import { tempFolder } from '../support/server-process.js';

const corpus = process.env.TILEWRIGHT_CORPUS;

// The tolerances are those of docs/map-art.md: of 255 in a channel, and the share of pixels that may be further off.
test.each([
  ['desert', 'desert', [], 3, 0],
  ['hexagonal-mini', 'hexagonal-mini', [], 3, 0],
  ['isometric_grass_and_water', 'isometric_grass_and_water', [], 3, 0],
  ['isometric_staggered_grass_and_water', 'isometric_staggered_grass_and_water', [], 3, 0],
  ['orthogonal-outside', 'orthogonal-outside.tiles-only', ['--tiles-only'], 3, 0],
  ['orthogonal-outside', 'orthogonal-outside', ['--shapes'], 24, 0.03],
])('%s is drawn as Tiled draws %s, directly and after import', async (name, picture, flags, tolerance, share) => {
  const cwd = tempFolder();
  const source = join(corpus, `tiled/tiled/examples/${name}.tmx`);
  const expected = await readPixels(readFileSync(join(corpus, `tiled-renders/${picture}.png`)));
  expect((await tilewright(['map', 'import', source, '-o', 'native.json'], { cwd })).code).toBe(0);
  for (const file of [source, 'native.json']) {
    expect((await tilewright(['map', 'render', file, '-o', 'out.png', ...flags], { cwd })).code).toBe(0);
    const drawn = await readPixels(readFileSync(join(cwd, 'out.png')));
    // Tiled pads an infinite map to whole chunks, so only what lies on both is compared.
    const isPadded = name.includes('staggered');
    expect([drawn.width, drawn.height]).toEqual(isPadded ? [1632, 816] : [expected.width, expected.height]);
    expect(shareDiffering(drawn, expected, tolerance, drawn)).toBeLessThanOrEqual(share);
  }
});
