import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from 'vitest';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export const tile = (page, x, y) => page.locator(`.tw-match .tw-tile[data-x="${x}"][data-y="${y}"]`);
export const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });
export const eventually = (read) => expect.poll(read, { timeout: 45_000, interval: 100 });
export const banner = (page) => eventually(() => page.locator('.tw-banner strong').textContent());
export const refusal = (page) => eventually(() => page.locator('.tw-refusal').textContent());

export const marked = (page, mark) =>
  page
    .locator(`.tw-tile[data-mark="${mark}"]`)
    .evaluateAll((tiles) => tiles.map(({ dataset }) => `${dataset.x},${dataset.y}`));

/** What the page shows of the board: each tile's terrain, owner and druid. */
export const boardOf = (page) =>
  page.locator('.tw-match .tw-tile').evaluateAll((tiles) =>
    tiles.map((element) => {
      const actor = element.querySelector('.tw-actor:not([hidden])')?.dataset;
      return [element.dataset.terrain, element.dataset.layerOwner, actor?.kind, actor?.seat].join(' ');
    }),
  );

/** Waits until what is due has been drawn. */
export const drawn = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

export async function setSpeed(page, speed) {
  await button(page, 'Menu').click();
  await page.getByLabel('Speed').selectOption(String(speed));
  await button(page, 'Close').click();
}

export async function chooseFile(page, name, content) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Open a file').click()]);
  await chooser.setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(content) });
}

export async function downloadBy(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await download.path(), 'utf8');
}

export async function expectAccessible(page) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(AXE);
  const violations = await page.evaluate(
    async () => (await window.axe.run({ resultTypes: ['violations'] })).violations,
  );
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).slice(0, 3)}`)).toEqual([]);
}
