import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadMatch } from 'tilewright/engine';
import { druids } from 'tilewright/games';
import { expect, test } from 'vitest';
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
  marked,
  refusal,
  tile,
} from '../support/pages.js';
import { ROOT } from '../support/server-process.js';
import { DUEL, playTurn } from './duel.js';

async function openHome(device = PLAIN) {
  const server = await serveApp();
  return { server, page: await openPage(server.url, device) };
}

async function start(map, device) {
  const opened = await openHome(device);
  await button(opened.page, `Hot-seat on ${map}`).click();
  await banner(opened.page).toBe("Blue's turn");
  return opened;
}

test('a match is won by clicks, through a reload and without the server, and can be played again', async () => {
  const { page, server } = await start('Stepping Stones', {
    viewport: PLAIN.viewport,
    fps: 30,
    hasSound: true,
  });
  const opening = await boardOf(page);
  for (const turn of DUEL.slice(0, 4)) await playTurn(page, turn);

  await eventually(() => page.locator('.tw-actor').count()).toBe(4);
  await eventually(() => tile(page, 2, 4).getAttribute('data-layer-owner')).toBe('1');
  const [board, log] = [await boardOf(page), await page.getByRole('log').textContent()];
  await page.reload();
  await eventually(() => boardOf(page)).toEqual(board);
  await eventually(() => page.getByRole('log').textContent()).toBe(log);
  expect(log).toContain("Yellow's guardian strikes.Blue's guardian falls.");

  await server.app.close();
  for (const turn of DUEL.slice(4)) await playTurn(page, turn);
  await page.getByRole('dialog', { name: 'Blue wins' }).waitFor();
  await expectAccessible(page);
  await button(page, 'Rematch').click();
  await banner(page).toBe("Blue's turn");
  await eventually(() => boardOf(page)).toEqual(opening);
});

test('selecting shows reach and path, a walk animates along it, and undo takes it back', async () => {
  const { page } = await start('Twin Isles', { fps: 60 });
  const opening = await boardOf(page);
  await tile(page, 1, 2).click();
  await eventually(() => marked(page, 'move')).toEqual(expect.arrayContaining(['1,0', '2,0', '4,2']));
  await tile(page, 4, 2).hover();
  const path = await page
    .locator('.is-path')
    .evaluateAll((tiles) => tiles.map(({ dataset }) => [dataset.x, dataset.y]));
  expect(path).toHaveLength(3);

  const walked = page.waitForFunction(() => document.querySelector('.is-walking')?.getAnimations().length > 0);
  await tile(page, 4, 2).click();
  await walked;
  await eventually(() => tile(page, 4, 2).getAttribute('aria-label')).toBe(
    'Blue waywalker, no actions left, on a bridge',
  );
  for (const [x, y] of path.filter(([x]) => x !== '4'))
    await eventually(() => tile(page, x, y).getAttribute('data-layer-owner')).toBe('0');

  await page.reload();
  await button(page, 'Undo').click();
  await eventually(() => boardOf(page)).toEqual(opening);
});

test('refusals say why, and spells are cast from their buttons', async () => {
  const { page } = await start('Twin Isles');
  await button(page, 'Waywalker, 20 mana').click({ force: true });
  await refusal(page).toBe('Not enough mana: that takes 20, and you have 16.');
  await playTurn(page, [
    [1, 3],
    [4, 9],
  ]);
  await refusal(page).toBe('That is too far: the range is 1.');
  await tile(page, 2, 3).click();
  await refusal(page).toBe('An obstacle is in the way.');

  await playTurn(page, ['Obstacle, 3 mana', [2, 3], 'Bridge, 5 mana', [1, 3]]);
  await refusal(page).toBe('A bridge can only fill a void.');
  await tile(page, 0, 0).click();
  await eventually(() =>
    Promise.all([tile(page, 2, 3), tile(page, 0, 0)].map((each) => each.getAttribute('data-terrain'))),
  ).toEqual(['land', 'bridge']);
  await eventually(() => page.locator('.tw-purse strong').textContent()).toBe('8');
  await button(page, 'Restart turn').click();
  await eventually(() => page.locator('.tw-purse strong').textContent()).toBe('16');
});

test('it is played by keyboard, and each tile tells a screen reader what it is', async () => {
  const { page } = await start('Stepping Stones');
  const focused = () => eventually(() => page.evaluate(() => document.activeElement.ariaLabel));
  const press = async (keys) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
  };
  await press('Tab Tab Tab Tab Tab Tab');
  await focused().toBe("Blue guardian, 1 action left, on Blue's land");
  await press('Enter ArrowDown');
  await focused().toBe('Free land. Choose to move');
  await press('Enter');
  await focused().toBe("Blue guardian, no actions left, on Blue's land");
  await press('n m Enter u End');
  await eventually(() => page.evaluate(() => ({ ...document.activeElement.dataset }))).toMatchObject({
    x: '4',
    y: '4',
  });
  await press('e');
  await banner(page).toBe("Yellow's turn");
  await eventually(() => page.getByRole('log').textContent()).toMatch(/takes a step.*takes a step.*takes back a move/);
});

test("a double click ends one turn, and a click on a figure's head picks that figure", async () => {
  const { page } = await start('Twin Isles');
  await tile(page, 1, 2).click();
  const { x, y, width, height } = await tile(page, 1, 3).boundingBox();
  await page.mouse.click(x + width / 2, y - height / 5);
  await eventually(() => tile(page, 1, 3).getAttribute('aria-selected')).toBe('true');
  await button(page, 'End turn').dblclick();
  await banner(page).toBe("Yellow's turn");
});

test('every screen passes an accessibility check', async () => {
  const { page } = await openHome(CALM);
  await eventually(() => page.locator('[data-game="druids"] .tw-picture').count()).toBe(druids.maps.size);
  await expectAccessible(page);
  for (const name of ['Hot-seat on Four Winds', 'Start', 'How to play', 'Close', 'Menu']) {
    await button(page, name).click();
    await expectAccessible(page);
  }
});

test('on a phone everything fits the screen, and a match is won by taps', async () => {
  const { page } = await start('Stepping Stones', { ...PHONE, ...CALM });
  const overflowing = await page
    .locator('.tw-tile, .tw-dock button, .tw-top *')
    .evaluateAll(
      (elements) =>
        elements
          .map((element) => element.getBoundingClientRect())
          .filter(({ left, right, bottom }) => left < 0 || right > innerWidth || bottom > innerHeight).length,
    );
  expect(overflowing).toBe(0);
  for (const turn of DUEL) {
    await playTurn(page, turn, 'tap');
    // Passes the phone on: a tap on End turn straight after another is a double tap, which ends one turn only.
    await page.waitForTimeout(700);
  }
  await page.getByRole('dialog', { name: 'Blue wins' }).waitFor();
});

test('by touch, a longer walk shows its path before it is taken', async () => {
  const { page } = await start('Twin Isles', { ...PHONE, ...CALM });
  await playTurn(
    page,
    [
      [1, 2],
      [2, 0],
    ],
    'tap',
  );
  await eventually(() => page.locator('.is-path').count()).toBe(2);
  await tile(page, 2, 0).tap();
  await tile(page, 2, 0).locator('.tw-actor').waitFor();
});

test('a match goes to a file and comes back in another browser', async () => {
  const { page, server } = await start('Stepping Stones');
  await playTurn(page, [...DUEL[0], [3, 5], [2, 5], 'Menu']);
  const saved = await downloadBy(page, 'Save to a file');
  expect(loadMatch(druids, JSON.parse(saved)).activeSeats).toEqual([1]);

  const other = await openPage(server.url, PLAIN);
  await chooseFile(other, 'cut.json', saved.slice(0, 500));
  await eventually(() => other.getByRole('alert').textContent()).toMatch(/^cut.json cannot be opened.\nline 1, column/);
  await chooseFile(other, 'duel.json', saved);
  await banner(other).toBe("Yellow's turn");
  await eventually(async () => String(await boardOf(other)) === String(await boardOf(page))).toBe(true);
  await button(other, 'Undo').click();
  await tile(other, 3, 5).locator('.tw-actor').waitFor();
});

test("one's own map is opened from a file, and its text stays text", async () => {
  const { page } = await openHome();
  const name = '<img src=x onerror=alert(1)>';
  const map = readFileSync(join(ROOT, 'maps/stepping-stones.json'), 'utf8').replace('Stepping Stones', name);
  await chooseFile(page, 'bad.json', map.replace('"guardian"', '"guardain"'));
  await eventually(() => page.getByRole('alert').textContent()).toContain('Did you mean "guardian"?');
  await chooseFile(page, 'mine.json', map);
  await button(page, `Hot-seat on ${name}`).click();
  await banner(page).toBe("Blue's turn");
  await eventually(() => page.locator('h1 small').textContent()).toBe(name);
});
