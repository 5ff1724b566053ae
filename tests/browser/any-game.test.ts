import { join } from 'node:path';
import fc from 'fast-check';
import { createGrid } from 'tilewright/engine';
import { beforeAll, expect, test } from 'vitest';
import { bundle } from '../support/bundle.js';
import { banner, button, eventually, marked, tile, useBrowser } from '../support/pages.js';
import { ROOT, serve, tempFolder } from '../support/server-process.js';
import { playTurn } from './duel.js';
import { hashesOf } from './page.fixture.js';

const openPage = useBrowser();
let script;
beforeAll(async () => void ({ script } = await bundle(join(ROOT, 'tests/browser/page.fixture.ts'))));

/** A page with the app's stylesheet, and the fixture in place of its script. */
async function openFixture() {
  const { url } = await serve(join(tempFolder(), 'matches.db'));
  const page = await openPage('about:blank', { bypassCSP: true });
  await page.route('**/assets/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
  await page.goto(url);
  await page.addScriptTag({ content: script });
  return page;
}

test('Node and Chromium reach the same hash', async () => {
  const page = await openFixture();
  const seen = new Set();
  const agree = fc.asyncProperty(fc.oneof(fc.nat(), fc.string({ unit: 'grapheme' })), async (seed) => {
    const hashes = hashesOf(seed);
    expect(await page.evaluate((given) => window.bundle.hashesOf(given), seed)).toEqual(hashes);
    for (const hash of hashes) seen.add(hash);
  });
  await fc.assert(agree, { seed: 3, numRuns: 10 });
  expect(seen.size).toBeGreaterThan(40);
});

const GRIDS = [
  'square4',
  'square8',
  'hex',
  { type: 'hex', top: 'flat', shift: 'even' },
  'staggered',
  { type: 'staggered', axis: 'x' },
];

test('every grid is laid out as the engine says, and its tiles take clicks', async () => {
  const page = await openFixture();
  await page.evaluate((grids) => window.bundle.showPlainGame(grids).then(() => {}), GRIDS);
  for (const [index, spec] of GRIDS.entries()) {
    await button(page, `Hot-seat on map-${index}`).click();
    await banner(page).toBe("Blue's turn");
    const [origin, other] = [await tile(page, 0, 0).boundingBox(), await tile(page, 3, 3).boundingBox()];
    const [from, to] = [0, 3].map((n) => createGrid(spec).toPixel({ x: n, y: n }, origin));
    expect(
      Math.abs(other.x - origin.x - (to.x - from.x)) + Math.abs(other.y - origin.y - (to.y - from.y)),
    ).toBeLessThan(1);

    await playTurn(page, [
      [1, 1],
      [1, 2],
    ]);
    await tile(page, 1, 2).locator('.tw-actor').waitFor();
    await page.getByRole('link', { name: 'Home' }).click();
  }
});

test('a game with no look gets controls for every kind of choice, and a stylesheet alone restyles it', async () => {
  const page = await openFixture();
  await page.evaluate(() => window.bundle.showPlainGame(['square8']).then(() => {}));
  await playTurn(page, ['Hot-seat on map-0', 'Instruct', [1, 1], [1, 3], 'Done']);
  await page.getByLabel('Plan').fill('2');
  await button(page, 'Done').click();
  await eventually(() => page.locator('.tw-actor[data-orders="plan-2"]').count()).toBe(2);

  await button(page, 'Flood').click();
  await eventually(() => marked(page, 'move')).toHaveLength(6);
  await tile(page, 0, 0).click();
  await page.addStyleTag({ content: '[data-terrain="water"] { --ground: rgb(0, 0, 255) }' });
  expect(await tile(page, 0, 0).evaluate((element) => getComputedStyle(element, '::before').backgroundColor)).toBe(
    'rgb(0, 0, 255)',
  );

  await button(page, 'Pass').click();
  await banner(page).toBe("Yellow's turn");
  await eventually(() => page.locator('.tw-actor[data-orders="plan-2"]').count()).toBe(0);
});
