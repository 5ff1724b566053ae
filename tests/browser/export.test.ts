import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createRandom } from 'tilewright/engine';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { inProcess } from '../support/cli-in-process.js';
import { CALM, openPage } from '../support/open-page.js';
import { expectAccessible } from '../support/pages.js';
import { ROOT } from '../support/server-process.js';

const TO_THE_KEY = [
  ['Cross arch to Workshop', 'Take rope', 'Cross arch to Library', 'Take crank', 'Cross arch to Workshop'],
  ['Cross arch to Great Hall', 'Cross arch to Cistern', 'Use winch', 'Cross arch to Belfry'],
  ['Use moon bell', 'Use star bell', 'Use sun bell', 'Take brass key', 'Cross arch to Cistern'],
  ['Cross arch to Great Hall', 'Cross arch to Workshop', 'Cross arch to Library', 'Use chest'],
  ['Cross arch to Workshop', 'Use workbench', 'Cross arch to Great Hall', 'Cross arch to Cistern', 'Use well'],
].flat();
const TO_THE_CROWN = ['Cross arch to Great Hall', 'Use iron door', 'Cross arch to Vault', 'Use crown'];

const folder = mkdtempSync(join(tmpdir(), 'tilewright-export-'));
const file = join(folder, 'game.html');

beforeAll(async () => {
  const args = ['export', 'vault', '--map', join(ROOT, 'maps/vault.json'), '-o', file];
  expect(await inProcess(args, { cwd: folder })).toMatchObject({ code: 0, stderr: '' });
});
afterAll(() => rmSync(folder, { recursive: true }));

const open = (options) =>
  openPage(pathToFileURL(file).href, {
    javaScriptEnabled: false,
    viewport: { width: 1280, height: 720 },
    ...CALM,
    ...options,
  });

/** What a player sees, and which radios a key could reach. */
const read = (page) =>
  page.evaluate(() => {
    const all = (selector) => [...document.querySelectorAll(selector)];
    const labels = all('#s > :checked + p > label');
    const box = (label) => label.getBoundingClientRect().toJSON();
    return {
      state: document.querySelector('#s > :checked').id,
      focus: document.activeElement.name,
      moves: labels.map((label) => ({ text: label.innerText, to: label.htmlFor, box: box(label) })),
      displayed: all('#s > input').flatMap((radio) => (radio.checkVisibility() ? radio.id : [])),
      ...Object.fromEntries(['#now', '.chosen', '.bag ul', '.ends'].map((name) => [name, all(name)[0].innerText])),
    };
  });

async function click(page, text) {
  const { box } = (await read(page)).moves.find((move) => move.text === text);
  await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
}

test('the file has no script and names nothing outside itself', () => {
  expect(readFileSync(file, 'utf8')).not.toMatch(/<script|\son\w+=|https?:|url\((?!data:)/i);
});

test('the mouse wins, and passes the door only with the key', async () => {
  const page = await open();
  const board = await page.locator('.board').boundingBox();
  await page.mouse.click(board.x + board.width / 2, board.y + board.height / 14);
  const atDoor = await read(page);
  expect(atDoor['#now']).toMatch(/Great Hall\s+The door is locked/);
  expect(atDoor.moves.map(({ text }) => text).join()).not.toContain('Vault');

  for (const text of TO_THE_KEY) await click(page, text);
  expect(await read(page)).toMatchObject({ '.bag ul': 'Iron key', '.ends': '' });
  for (const text of TO_THE_CROWN) await click(page, text);
  expect((await read(page))['.ends']).toMatch(/You win!\s+The crown is yours/);
  await page.getByRole('button', { name: 'Play again' }).click({ force: true });
  expect(await read(page)).toMatchObject({ state: 's0', '.bag ul': '', '.ends': '' });
});

test('the keyboard wins, and never loses the focus', async () => {
  const page = await open();
  await page.keyboard.press('Tab');
  for (const text of [...TO_THE_KEY, ...TO_THE_CROWN]) {
    for (let tries = 0; (await read(page))['.chosen'] !== text; tries++) {
      expect(tries, text).toBeLessThan(8);
      await page.keyboard.press('ArrowRight');
    }
    for (const key of ['Tab', 'ArrowUp', 'Shift+Tab']) await page.keyboard.press(key);
  }
  expect(await read(page)).toMatchObject({ focus: 'move', '.ends': expect.stringContaining('You win!') });
});

test('no key does more than a legal move', async () => {
  const page = await open();
  const random = createRandom(3);
  const keys = ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight', 'Space', 'Enter', 'Home', 'End'];
  const visited = new Set();
  await page.keyboard.press('Tab');
  for (let count = 0, before = await read(page); count < 150; count++) {
    const change = before.focus === 'move' ? 'Tab' : 'Shift+Tab';
    await page.keyboard.press(random.chance(0.35) ? change : random.pick(keys));
    const after = await read(page);
    const allowed = [before.state, ...before.moves.map(({ to }) => to)];
    expect(allowed).toEqual(expect.arrayContaining([after.state, ...before.displayed]));
    expect(['move', 'state']).toContain(after.focus);
    expect(after['#now']).not.toMatch(/^Vault/);
    visited.add((before = after).state);
  }
  expect(visited.size).toBeGreaterThan(4);
});

test('it fits a phone, and axe finds nothing', async () => {
  // Axe is itself a script.
  const page = await open({ javaScriptEnabled: true, viewport: { width: 360, height: 740 } });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await expectAccessible(page);
});

test('a failed export leaves the file as it was', async () => {
  const pictures = mkdtempSync(join(folder, 'pictures-'));
  writeFileSync(join(pictures, 'hero.png'), 'not a picture');
  const before = [readdirSync(folder), readFileSync(file, 'utf8')];
  const { code, stderr } = await inProcess(['export', 'vault', '--pictures', pictures, '-o', file]);
  expect([code, stderr]).toEqual([1, `${join(pictures, 'hero.png')}: This is not a .png picture.\n`]);
  expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual(before);
});
