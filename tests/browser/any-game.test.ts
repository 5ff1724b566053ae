import fc from 'fast-check';
import { createGrid } from 'tilewright/engine';
import { skirmish } from 'tilewright/games';
import { expect, test } from 'vitest';
import { pictureMap, playOut } from '../../games/skirmish/rules/match.fixture.js';
import { openFixture } from '../support/app.js';
import { HAS_LONG_FORM, IS_LONG, runsOf } from '../support/forms.js';
import { CALM } from '../support/open-page.js';
import { banner, button, eventually, expectAccessible, marked, tile } from '../support/pages.js';
import { playTurn } from './duel.js';
import { hashesOf } from './page.fixture.js';

test('Node and Chromium reach the same hash', HAS_LONG_FORM, async () => {
  const page = await openFixture('page', CALM);
  const seen = new Set();
  const agree = fc.asyncProperty(fc.oneof(fc.nat(), fc.string({ unit: 'grapheme' })), async (seed) => {
    const hashes = hashesOf(seed);
    expect(await page.evaluate((given) => window.bundle.hashesOf(given), seed)).toEqual(hashes);
    for (const hash of hashes) seen.add(hash);
  });
  await fc.assert(agree, { seed: 3, numRuns: runsOf(10) });
  expect(seen.size).toBeGreaterThan(4 * runsOf(10));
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
  const page = await openFixture('page', CALM);
  await page.evaluate((grids) => window.bundle.showPlainGame(grids).then(() => {}), GRIDS);
  for (const [index, spec] of GRIDS.entries()) {
    await button(page, `Hot-seat on map-${index}`).click();
    await button(page, 'I am Blue').click();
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
  const page = await openFixture('page', CALM);
  await page.evaluate(() => window.bundle.showPlainGame(['square8']).then(() => {}));
  await playTurn(page, ['Hot-seat on map-0', 'I am Blue', 'Instruct', [1, 1], [1, 3], 'Done']);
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
  await button(page, 'I am Yellow').click();
  await banner(page).toBe("Yellow's turn");
  await tile(page, 4, 2).locator('.tw-actor').waitFor();
  expect(await page.locator('.tw-actor[data-orders="plan-2"]').count()).toBe(0);
});

test('under fog in hot-seat, a curtain hides the board between seats, also across a reload', async () => {
  const page = await openFixture('page', CALM);
  const show = () => page.evaluate(() => window.bundle.showHilltop().then(() => {}));
  const seatsShown = () => page.locator('.tw-actor').evaluateAll((actors) => actors.map(({ dataset }) => dataset.seat));
  await show();
  await playTurn(page, ['Hot-seat on ridge', 'I am Blue', [0, 0], [1, 0]]);
  await button(page, 'I am Yellow').waitFor();
  expect(await page.locator('.tw-board, .tw-feed').count()).toBe(0);
  await expectAccessible(page);

  await page.reload();
  await show();
  await button(page, 'I am Yellow').click();
  await eventually(seatsShown).toEqual(['1']);
  expect(await page.getByRole('log').textContent()).not.toContain('moves');
  expect(await tile(page, 1, 0).getAttribute('aria-label')).toBe('Unexplored');
});

test('behind the curtain each person has a log of their own, with what they missed, and no figure of a rival', async () => {
  const page = await openFixture('page', CALM);
  const show = () => page.evaluate(() => window.bundle.showAuction().then(() => {}));
  const paid = () => eventually(async () => (await page.getByRole('log').textContent()).match(/You paid \d+/g));
  async function bid(coins, most) {
    await button(page, 'Bid').click();
    await page.getByLabel(`Coins, 0 to ${most}`).fill(String(coins));
    await button(page, 'Done').click();
  }
  await show();
  await playTurn(page, ['Hot-seat on hall', 'I am Blue']);
  await bid(3, 10);
  await button(page, 'I am Yellow').click();
  await bid(5, 10);
  await paid().toEqual(['You paid 5']);
  await bid(1, 5);
  await button(page, 'I am Blue').click();
  await paid().toEqual(['You paid 3']);
  await bid(2, 7);
  await bid(0, 5);
  await button(page, 'I am Yellow').click();
  await paid().toEqual(['You paid 5', 'You paid 1']);
  await bid(4, 4);

  // Both are to act, and the screen and its log are still Yellow's.
  await page.reload();
  await show();
  await button(page, 'I am Yellow').click();
  await paid().toEqual(['You paid 5', 'You paid 1', 'You paid 4']);
  const names = await page
    .locator('.tw-standings .tw-icon')
    .evaluateAll((icons) => icons.map((icon) => [icon.dataset.seat, getComputedStyle(icon, '::after').content]));
  expect(names).toEqual([['1', '"ducats"']]);
});

test('in real time many long commands crowd nothing out at any size, and a stock without an icon is named', async () => {
  const page = await openFixture('page', CALM);
  await page.evaluate(() => window.bundle.showWordyGame().then(() => {}));
  await button(page, /on yard/)
    .first()
    .click();
  await button(page, 'Summon soldier 12').waitFor();
  expect(await page.locator('.tw-stocks .tw-icon').evaluate((icon) => getComputedStyle(icon, '::after').content)).toBe(
    '"ducats"',
  );
  const spills = (all) =>
    all
      .filter((it) => it.scrollWidth > it.clientWidth || it.scrollHeight > it.clientHeight + 1)
      .map((it) => it.textContent);
  for (const [width, height] of [
    [1200, 750],
    [390, 750],
    [667, 375],
  ]) {
    await page.setViewportSize({ width, height });
    expect(await page.locator('.tw-selection, .tw-command').evaluateAll(spills)).toEqual([]);
  }
});

// prettier-ignore
const DUEL_MAP = pictureMap([
  'TTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTT',
  '................................',
  '..k....$...............$...K....',
  '................................',
  '................................',
  '......ww................WW......',
  '......ww................WW......',
  '................................',
  '................................',
  '................................',
  '................................',
  'TTTTTTTTTTTTTTTTTTTTTTTTTTTTTTTT',
]);

test('the replays of bots at Skirmish give the same hashes in Node and in Chromium', HAS_LONG_FORM, async () => {
  const page = await openFixture('page', CALM);
  for (const map of IS_LONG ? skirmish.maps.keys() : [DUEL_MAP]) {
    const { replay, outcome } = playOut(map);
    expect(outcome?.winners).toHaveLength(1);
    const verdict = { ok: true, commands: replay.commands.length, hash: replay.hash };
    expect(await page.evaluate((text) => window.bundle.verifySkirmish(text), JSON.stringify(replay))).toEqual(verdict);
  }
});
