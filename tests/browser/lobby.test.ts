import { test } from 'vitest';
import { serveApp } from '../support/app.js';
import { CALM, openPage, PHONE, PLAIN } from '../support/open-page.js';
import {
  banner,
  boardOf,
  button,
  chooseFile,
  downloadBy,
  eventually,
  expectAccessible,
  tile,
} from '../support/pages.js';
import { playTurn } from './duel.js';

const textOf = (locator) => eventually(() => locator.textContent());
const logOf = (page) => page.getByRole('log', { name: 'Log' });

async function resign(page, colour) {
  await playTurn(page, ['Menu', `Resign as ${colour}`, 'Yes, resign']);
}

test('lobby, chat, a bot, a spectator, a clock running out, and the replay', { timeout: 240_000 }, async () => {
  const { url } = await serveApp({ botDelayMs: 20 });
  const ada = await openPage(url, PLAIN);
  await button(ada, 'Online on Three Crowns').click();
  await ada.getByLabel('Your name').fill('<b>Ada</b>');
  await ada.getByLabel('Who plays Red').selectOption('bot');
  await ada.getByLabel('Clock').selectOption('15 seconds a turn');
  await ada.getByLabel('List it in the lobby').check();
  await expectAccessible(ada);
  await button(ada, 'Create match').click();
  await banner(ada).toBe('Waiting for players');

  const line = '<img src=x onerror=alert(1)> anyone?';
  await ada.getByLabel('Say something').fill(line);
  await button(ada, 'Send').click();
  await expectAccessible(ada);

  const [bo, spectator] = [await openPage(url, { ...PHONE, ...CALM }), await openPage(url, PLAIN)];
  for (const page of [bo, spectator])
    await page.getByRole('link', { name: /Three Crowns.*<b>Ada<\/b>.*1 seat free/ }).click();
  await bo.getByLabel('Your name').fill('Bo');
  await button(bo, 'Join as Yellow').click();
  await banner(ada).toBe('Your turn');
  const opening = await boardOf(ada);
  await playTurn(ada, [[1, 4], [1, 5], 'End turn']);

  await textOf(spectator.getByRole('log', { name: 'Chat' })).toBe(`<b>Ada</b>: ${line}`);
  await spectator.getByText('You are watching this match.').waitFor();
  await tile(spectator, 1, 5).locator('.tw-actor').waitFor();
  await ada.getByText('1 watching').waitFor();

  // Bo lets his time run out, and the bot then plays its turn.
  await banner(bo).toBe('Your turn');
  await bo.locator('.tw-clock.is-low').waitFor();
  await textOf(logOf(spectator)).toMatch(/Yellow ran out of time\.Round 1: Red to play\..*Round 2: Blue to play/);
  await bo.getByRole('link', { name: 'Home' }).click();
  await textOf(ada.locator('.tw-players')).toContain('Bo (away)');
  await bo
    .getByRole('region', { name: 'My matches' })
    .getByRole('link', { name: /Three Crowns.*to play|Your turn/ })
    .click();
  await resign(bo, 'Yellow');
  await resign(ada, 'Blue');

  const result = spectator.getByRole('dialog', { name: 'Red wins' });
  await result.waitFor();
  const ending = await boardOf(spectator);
  await result.getByRole('link', { name: 'Watch the replay' }).click();
  const position = spectator.getByLabel('Position');
  await position.waitFor();
  await eventually(() => boardOf(spectator)).toEqual(opening);
  await expectAccessible(spectator);

  await spectator.getByLabel('Speed').selectOption('0.5');
  await button(spectator, 'Play').click();
  await tile(spectator, 1, 5).locator('.tw-actor').waitFor();
  await button(spectator, 'Pause').click();
  await position.fill('2');
  await spectator.getByLabel('Whose eyes').selectOption('As Yellow');
  await banner(spectator).toBe("Yellow's turn");
  await spectator.getByLabel('Speed').selectOption('8');
  await button(spectator, 'Play').click();
  await eventually(() => boardOf(spectator)).toEqual(ending);

  const file = await downloadBy(spectator, 'Download');
  const byLink = await openPage(spectator.url(), PLAIN);
  await byLink.getByLabel('Position').waitFor();
  await byLink.getByRole('link', { name: 'Home' }).click();
  await chooseFile(byLink, 'match.json', file);
  await byLink.getByLabel('Position').press('End');
  await eventually(() => boardOf(byLink)).toEqual(ending);
  await textOf(logOf(byLink)).toContain('Red wins.');
});

test('quick match brings two strangers together', async () => {
  const findMatch = async (page) => {
    await button(page.getByRole('region', { name: 'Druids' }), 'Quick match').click();
    await button(page, 'Find a match').click();
  };
  const { url } = await serveApp();
  const pages = [await openPage(url, PLAIN), await openPage(url, PLAIN)];
  await findMatch(pages[0]);
  await banner(pages[0]).toBe('Waiting for players');
  await pages[0].goBack();
  await eventually(() =>
    pages[0].evaluate(() => Object.keys(localStorage).filter((key) => key.includes('ticket'))),
  ).toEqual([]);
  await findMatch(pages[0]);
  await banner(pages[0]).toBe('Waiting for players');
  await findMatch(pages[1]);
  await banner(pages[0]).toBe('Your turn');
  await banner(pages[1]).toBe("Blue's turn");
});
