import { mapTiles, readMap } from 'tilewright/engine';
import { quest } from 'tilewright/games';
import { expect, test } from 'vitest';
import { openApp, serveApp } from '../support/app.js';
import {
  addAreaWithTrigger,
  canvasOf,
  drag,
  dropFiles,
  newMap,
  pointOf,
  problems,
  saved,
  settled,
} from '../support/editor.js';
import { openPage, PHONE } from '../support/open-page.js';
import { banner, button, downloadBy, eventually, expectAccessible, tile } from '../support/pages.js';

const downloaded = async (page) => readMap(await downloadBy(page, 'Download'));
const terrainOf = (map, tiles) => tiles.map(([x, y]) => mapTiles(map).terrain()[y][x]);

test('a map is drawn, a problem fixed, and the download reopened unchanged and played online', async () => {
  const { url } = await serveApp();
  const page = await openPage(url);
  await newMap(page, 'Druids', { name: 'Ford', size: [7, 12] });
  await problems(page).toBe('No problems');
  const [druid] = (await downloaded(page)).actors;

  await button(page, 'Mirror through the centre').click();
  await button(page, 'Bridge').click();
  await drag(page, [2, 5], [3, 5]);
  await button(page, 'Mirror through the centre').click();
  await button(page, 'Obstacle').click();
  await drag(page, [druid.x, druid.y]);
  const finding = page.getByRole('region', { name: 'Problems' }).getByRole('button', { name: /cannot stand/ });
  await finding.waitFor();
  await button(page, 'Host online').click();
  await page.getByRole('dialog', { name: 'This map cannot be played yet' }).getByText('only land and relics').waitFor();
  await button(page, 'Close').click();

  await button(page, 'JSON').click();
  await finding.click();
  const line = await page
    .getByLabel('The map as JSON')
    .evaluate((area) => area.value.slice(area.selectionStart, area.selectionEnd));
  expect(JSON.parse(line.replace(/,$/, ''))).toEqual(druid);
  await expectAccessible(page);
  await button(page, 'Owner layer').click();
  await page.getByRole('group', { name: 'Owner' }).waitFor();
  await expectAccessible(page);
  await button(page, 'Terrain layer').click();
  await button(page, 'Land').click();
  await drag(page, [druid.x, druid.y]);
  await problems(page).toBe('No problems');

  const json = page.getByLabel('The map as JSON');
  await json.fill((await json.inputValue()).replace('"grid"', '// Ours\n  "settings": { "mood": "calm" },\n  "grid"'));
  const file = await downloadBy(page, 'Download');
  expect(file).toMatch(/\/\/ Ours\n.*"mood": "calm"/);
  expect(
    terrainOf(readMap(file), [
      [2, 5],
      [3, 5],
      [3, 6],
      [4, 6],
    ]),
  ).toEqual(Array(4).fill('bridge'));

  const host = await openPage(url);
  await button(host, 'Open a file').waitFor();
  await dropFiles(host, { 'ford.json': file });
  await button(host, 'Edit Ford').click();
  expect(await downloadBy(host, 'Download')).toBe(file);
  await button(host, 'Host online').click();
  await button(host, 'Create match').click();
  await page.goto(await host.getByLabel('Send this link').inputValue());
  await button(page, 'Join as Yellow').click();
  await banner(host).toBe('Your turn');
  expect(await tile(page, 4, 6).getAttribute('data-terrain')).toBe('bridge');
  await button(host, /^End turn/).click();
  await banner(page).toBe('Your turn');
  await host.goBack();
  await settled(host);
});

test('actors, areas and triggers are made by form, and played at once', async () => {
  const page = await openApp();
  await newMap(page, 'Quest', { size: [16, 12] });
  await button(page, 'Actors layer').click();
  await button(page, 'Thing').click();
  await drag(page, [8, 2]);
  await page.getByLabel('Name', { exact: true }).fill('lever');
  await page.getByLabel('Is on').check();
  await addAreaWithTrigger(page);
  await button(page, 'Add to If').click();
  await page.getByLabel('If 1', { exact: true }).selectOption({ label: 'An actor exists' });
  await page.getByLabel('Do 1', { exact: true }).selectOption({ label: 'Change an actor' });
  await page.getByLabel('Set a field').selectOption({ label: 'Is on' });
  await expectAccessible(page);
  const map = readMap(await downloadBy(page, 'Download'), { game: quest });
  expect([map.actors.at(-1), map.areas.at(-1), map.triggers.at(-1)]).toEqual([
    { kind: 'thing', name: 'lever', x: 8, y: 2, fields: { isOn: true } },
    { name: 'Nook', x: 6, y: 1, width: 4, height: 3 },
    {
      name: 'Trigger 1',
      when: { enter: 'Nook' },
      if: [{ exists: 'lever' }],
      do: [{ change: 'lever', fields: { isOn: false } }],
    },
  ]);

  await button(page, 'Play now').click();
  await page.waitForURL(/hot-seat/);
  await page.goBack();
  await button(page, 'Undo').click();
  expect((await downloaded(page)).triggers.at(-1).do).toEqual([{ change: 'lever', fields: {} }]);
});

test('a draft survives a reload at once, with text that does not parse, and two tabs keep both their maps', async () => {
  const page = await openApp();
  await newMap(page, 'Wander', { name: 'Maze', size: [9, 9], grid: 'Hexagons in rows' });
  await drag(page, [4, 4]);
  await page.reload();
  await settled(page);
  expect(terrainOf(await downloaded(page), [[4, 4]])).toEqual(['wall']);

  await button(page, 'JSON').click();
  await page.getByLabel('The map as JSON').fill('{ "format": 1, oops');
  await page.getByRole('alert').getByText('Line 1').waitFor();
  await drag(page, [4, 3]);
  await page.reload();
  expect(await page.getByLabel('The map as JSON').inputValue()).toBe('{ "format": 1, oops');
  await button(page, 'Discard this text').click();
  await saved(page);

  const other = await page.context().newPage();
  await other.goto(page.url());
  await settled(other);
  await drag(other, [3, 4]);
  await saved(other);
  await page.evaluate(() => {
    const note = () => (window.announcedAt ??= location.href);
    new MutationObserver(note).observe(document.querySelector('.tw-editor-alerts'), { childList: true });
  });
  await drag(page, [5, 4]);
  await page.getByRole('alert').getByText('Another tab').waitFor();
  expect(await page.evaluate(() => window.announcedAt)).toMatch(/#\/editor\//);
  expect(await page.evaluate(() => window.announcedAt)).not.toBe(other.url());
  const rows = [];
  for (const each of [page, other]) {
    await each.reload();
    rows.push(
      terrainOf(await downloaded(each), [
        [3, 4],
        [4, 3],
        [5, 4],
      ]).join(),
    );
  }
  expect(rows).toEqual(['floor,wall,wall', 'wall,wall,floor']);

  await page.getByRole('link', { name: 'Home' }).click();
  await eventually(() => button(page, 'Edit Maze').count()).toBe(2);
  page.once('dialog', (dialog) => dialog.accept());
  await button(page, 'Delete the map Maze').first().click();
  await eventually(() => button(page, 'Edit Maze').count()).toBe(1);
});

test('on a phone a finger draws and two zoom, keys do the same, and a browser that stores nothing is named', async () => {
  const page = await openApp(PHONE);
  await page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }));
  await page.reload();
  await newMap(page, 'Wander', { size: [9, 9], grid: 'Squares, 4 neighbours' });
  await page.getByRole('alert').getByText('will not keep').waitFor();
  await expectAccessible(page);
  await page.touchscreen.tap(...(await pointOf(page, [4, 4])));

  await canvasOf(page).focus();
  for (const key of ['ArrowUp', 'r', 'Enter', 'ArrowRight', 'ArrowUp', 'Enter', 'p', 'Enter', 'ArrowLeft'])
    await page.keyboard.press(key);
  await page.locator('.tw-editor-status').getByText('No way').waitFor();
  await page.keyboard.press('b');
  const drawn = await downloaded(page);
  expect(
    terrainOf(drawn, [
      [4, 4],
      [4, 3],
      [5, 2],
      [5, 4],
    ]),
  ).toEqual(['wall', 'wall', 'wall', 'floor']);

  const zoom = async () => Number((await canvasOf(page).getAttribute('data-camera')).split(' ')[2]);
  const [before, [x, y]] = [await zoom(), await pointOf(page, [4, 6])];
  const touch = await page.context().newCDPSession(page);
  for (const [type, apart] of [['touchStart', 20], ['touchMove', 40], ['touchMove', 60], ['touchEnd']]) {
    const touchPoints = apart ? [-apart, apart].map((by) => ({ x: x + by, y })) : [];
    await touch.send('Input.dispatchTouchEvent', { type, touchPoints });
  }
  await eventually(zoom).toBeGreaterThan(before * 1.5);
  expect(await downloaded(page)).toEqual(drawn);
});
