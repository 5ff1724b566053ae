import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serveApp } from '../support/app.js';
import { GIVEN_UP, openPage, PLAIN } from '../support/open-page.js';
import { banner, boardOf, button, eventually, refusal, tile } from '../support/pages.js';
import { startProxy } from '../support/proxy.js';
import { serve, tempFolder } from '../support/server-process.js';
import { DUEL, playTurn } from './duel.js';

async function hostAndJoin(url, options) {
  const blue = await openPage(url, options);
  await button(blue, 'Online on Stepping Stones').click();
  await blue.getByLabel('Your name').fill('Ada');
  await button(blue, 'Create match').click();
  const yellow = await openPage(await blue.getByLabel('Send this link').inputValue(), options);
  await yellow.getByLabel('Your name').fill('Bo');
  await button(yellow, 'Join as Yellow').click();
  await banner(yellow).toBe("Blue's turn");
  return [blue, yellow];
}

async function playTurns(pages, from, to) {
  for (let turn = from; turn < to; turn++) {
    await banner(pages[turn % 2]).toBe('Your turn');
    await playTurn(pages[turn % 2], DUEL[turn]);
  }
}

const expectSameBoards = ([blue, yellow]) =>
  eventually(async () => String(await boardOf(blue)) === String(await boardOf(yellow))).toBe(true);

test('two browsers joined by a link play to a win, through a reload and a restart, and then again', async () => {
  const database = join(tempFolder(), 'matches.db');
  const server = await serve(database);
  // Chromium itself logs each connection that is refused, so the proxy holds them while the server is down.
  const proxy = await startProxy(server.port);
  const pages = await hostAndJoin(proxy.url, { ...PLAIN, expectedErrors: GIVEN_UP });
  const [blue, yellow] = pages;

  await playTurn(yellow, [
    [3, 5],
    [2, 5],
  ]);
  await refusal(yellow).toBe('It is not your turn.');
  await playTurns(pages, 0, 3);
  await yellow.reload();
  await yellow.getByRole('log', { name: 'Log' }).getByText('Blue recruits a hunter.').waitFor();
  await playTurns(pages, 3, 4);
  await banner(blue).toBe('Your turn');

  await server.stop('SIGKILL');
  await blue.getByText('Reconnecting').waitFor();
  // Given while the server is down: shown at once, and stored when it is back.
  await playTurn(blue, DUEL[4]);
  await tile(blue, 3, 6).locator('[data-kind="hunter"]').waitFor();
  await serveApp({ file: database, port: server.port });
  await playTurns(pages, 5, DUEL.length);

  for (const page of pages) await page.getByRole('dialog', { name: 'Blue wins' }).waitFor();
  await expectSameBoards(pages);
  await button(yellow, 'Rematch').click();
  await button(blue, 'Join the rematch').click();
  await banner(blue).toBe('Your turn');
  await banner(yellow).toBe("Blue's turn");
  await eventually(() => yellow.locator('.tw-players').textContent()).toMatch(/Ada.*Bo \(you\)/);
});

test('a seat moves to another device, and back', async () => {
  const server = await serveApp();
  const [blue, yellow] = await hostAndJoin(server.url, PLAIN);
  await button(blue, 'Menu').click();
  const link = await blue.getByLabel('Your seat on another device').inputValue();
  await button(blue, 'Close').click();

  const phone = await openPage(link, PLAIN);
  await blue.getByText('This seat was opened somewhere else.').waitFor();
  await playTurns([phone, yellow], 0, 2);
  expect(phone.url()).toBe(yellow.url());

  await button(blue, 'Play here').click();
  await playTurns([blue, yellow], 2, 3);
  await expectSameBoards([blue, yellow]);
});
