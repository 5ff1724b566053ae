import { readFileSync } from 'node:fs';
import { AxeBuilder } from '@axe-core/playwright';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from './browser.js';

export const DESKTOP = { viewport: { width: 1280, height: 800 } };
export const PHONE = { viewport: { width: 390, height: 750 }, hasTouch: true, isMobile: true };

/** What Chromium itself logs when a client gives up on a held connection, to try another. */
export const GIVEN_UP = /WebSocket is closed before the connection is established/;

/** One browser for a test file. Each page has a context of its own, and any console error or warning fails the test. */
export function useBrowser() {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  return async function openPage(url, { expectedErrors = /^$/, ...options } = DESKTOP) {
    const context = await browser.newContext({ ...DESKTOP, ...options });
    const errors = [];
    context.on('console', (message) => ['error', 'warning'].includes(message.type()) && errors.push(message.text()));
    context.on('weberror', (error) => errors.push(String(error.error())));
    context.setDefaultTimeout(45_000);
    onTestFinished(async () => {
      const unexpected = errors.filter((text) => !expectedErrors.test(text));
      await context.close();
      expect(unexpected).toEqual([]);
    });
    const page = await context.newPage();
    await page.goto(url);
    return page;
  };
}

export const tile = (page, x, y) => page.locator(`.tw-match .tw-tile[data-x="${x}"][data-y="${y}"]`);
export const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });
export const eventually = (read) => expect.poll(read, { timeout: 45_000, interval: 50 });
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

export async function chooseFile(page, name, content) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Open a file').click()]);
  await chooser.setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(content) });
}

export async function downloadBy(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await download.path(), 'utf8');
}

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).slice(0, 3)}`)).toEqual([]);
}
