import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { openPage } from '../support/open-page.js';
import { button, eventually, expectAccessible } from '../support/pages.js';
import { serve } from '../support/server-process.js';
import { newDatabase } from '../support/service.js';

test('the first screen is whole with under 100 KB of gzipped script, and a game loads when it is played', async () => {
  const { url } = await serve(newDatabase());
  const page = await openPage(url);
  await page.getByText('No public match is open').waitFor();
  await eventually(() =>
    page.getByRole('img', { name: 'The map Twin Isles' }).evaluate((image) => image.naturalWidth),
  ).toBe(720);
  await expectAccessible(page);
  const scripts = () =>
    page.evaluate(() =>
      performance.getEntriesByType('resource').flatMap(({ name }) => (name.endsWith('.js') ? name : [])),
    );
  const first = await scripts();
  const sizes = await Promise.all(first.map(async (script) => gzipSync(await (await fetch(script)).text()).length));
  expect(sizes.length).toBeGreaterThan(0);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(100_000);

  await button(page, 'Hot-seat on Twin Isles').click();
  await page.locator('.tw-match .tw-tile').first().waitFor();
  expect((await scripts()).length).toBeGreaterThan(first.length);
});
