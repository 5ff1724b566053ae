import { Api } from 'tilewright/client';
import { createMatch } from 'tilewright/engine';
import { druids } from 'tilewright/games';
import { expect, test } from 'vitest';
import { openFixture, serveApp } from '../support/app.js';
import { openPage, PLAIN } from '../support/open-page.js';
import { banner, button, chooseFile, downloadBy, eventually, expectAccessible } from '../support/pages.js';
import { playTurn } from './duel.js';

const players = (page) => eventually(() => page.locator('.tw-players .tw-player').allTextContents());

test('a bot thinks in the worker, goes on after a reload, and is kept in a save and a rematch', async () => {
  const { url } = await serveApp();
  const page = await openPage(url, PLAIN);
  await button(page, 'Against bots on Stepping Stones').click();
  await page.getByLabel('Strength of Yellow').selectOption('easy');
  await expectAccessible(page);
  await button(page, 'Start').click();
  // In one task, so that the bot's turn has begun and cannot have ended.
  const endAndReload = button(page, 'End turn').evaluate((end) => (end.click(), location.reload()));
  await Promise.all([page.waitForEvent('load'), endAndReload]);
  await page.getByText('Thinking').waitFor();
  await banner(page).toBe("Blue's turn");
  expect(page.workers()).toHaveLength(1);
  expect(await page.getByRole('log').textContent()).toMatch(/Yellow to play\..*Yellow.*Round 2/);

  await button(page, 'Menu').click();
  expect(JSON.parse(await downloadBy(page, 'Save to a file')).hotSeat.bots).toEqual([null, 'easy']);
  await playTurn(page, ['Menu', 'Resign as Blue', 'Yes, resign', 'Rematch']);
  await banner(page).toBe("Blue's turn");
  await players(page).toEqual(['You', 'Easy bot']);
});

test('bots can play all seats, step by step under the inspector, and stop when the match is left', async () => {
  const { url } = await serveApp();
  const page = await openPage(url, PLAIN);
  const save = createMatch({ game: druids, map: 'twin-isles' }).save();
  await chooseFile(page, 'bots.json', JSON.stringify({ ...save, hotSeat: { bots: ['easy', 'greedy'], log: [] } }));
  await banner(page).toBe("Yellow's turn");
  await page.keyboard.press('F2');
  const moment = () => page.locator('[data-reading="moment"]').textContent().then(Number);
  const before = await moment();
  await button(page, 'Step one command').click();
  await eventually(moment).toBe(before + 1);
  await page.getByRole('link', { name: 'Home' }).click();
  await eventually(() => page.workers().length).toBe(0);
});

test('with no worker and with secrets, the curtain falls only between people', async () => {
  const page = await openFixture('local-bots', PLAIN);
  await page.evaluate(() => window.bundle.showHideouts().then(() => {}));
  const seen = () =>
    page.evaluate(() => [...window.bundle.seen.splice(0)].filter((each, place, all) => each !== all[place - 1]));

  await playTurn(page, ['Against bots on hideouts', 'Start', 'Wait']);
  await page.getByText('Round 2: Blue to play.').waitFor();
  expect(await seen()).toEqual(['0']);

  await page.getByRole('link', { name: 'Home' }).click();
  await button(page, 'Against bots on hideouts').click();
  await page.getByLabel('Who plays Red').selectOption('human');
  await seen();
  await playTurn(page, ['Start', 'I am Blue', 'Wait', 'I am Red', 'Wait']);
  await button(page, 'I am Blue').waitFor();
  expect(await seen()).toEqual(['Blue is next', '0', 'Red is next', '2', 'Blue is next']);
});

test('online, a bot gets its strength in the dialog or in the waiting room', async () => {
  const { url } = await serveApp();
  const page = await openPage(url, PLAIN);
  await button(page, 'Online on Three Crowns').click();
  await page.getByLabel('Your name').fill('Ada');
  await page.getByLabel('Who plays Red').selectOption('bot');
  await page.getByLabel('Strength of Red').selectOption('hard');
  await button(page, 'Create match').click();
  await page.getByLabel('Strength of a bot').selectOption('easy');
  await button(page, 'Bot as Yellow').click();
  await banner(page).toBe('Your turn');
  const { seats } = await new Api(url).info(page.url().split('/').at(-1));
  expect(seats.map(({ name }) => name)).toEqual([
    'Ada',
    expect.stringMatching(/easy/i),
    expect.stringMatching(/hard/i),
  ]);
});
