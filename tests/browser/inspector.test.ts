import { createMatch, readReplay, verifyReplay } from 'tilewright/engine';
import { druids, skirmish } from 'tilewright/games';
import { hashOfSave } from '#engine';
import { expect, test } from 'vitest';
import { pictureMap } from '../../games/skirmish/rules/match.fixture.js';
import { openFixture, serveApp } from '../support/app.js';
import { lookAt, screenPointOf } from '../support/board.js';
import { CALM, openPage } from '../support/open-page.js';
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
import { DUEL, playTurn } from './duel.js';

const SMALL = { viewport: { width: 1000, height: 640 }, ...CALM, fps: 15 };

const panel = (page) => page.getByRole('region', { name: 'Inspector' });
const reading = (page, name) => page.locator(`[data-reading="${name}"]`).textContent();
const shows = (page, name) => eventually(() => reading(page, name));
const pane = (page) =>
  eventually(() =>
    page
      .getByRole('tabpanel')
      .innerText()
      .then((text) => text.replace(/\s+/g, ' ')),
  );
const openTab = (page, name) => page.getByRole('tab', { name }).click();

async function inspect(page) {
  await page.keyboard.press('F2');
  await panel(page).waitFor();
}

async function savedHash(page) {
  await button(page, 'Menu').click();
  return hashOfSave(JSON.parse(await downloadBy(page, 'Save to a file')));
}

/** Whether the overlays cover a point of the board. */
function isInked(page, point) {
  return eventually(async () =>
    page.locator('.tw-glass').evaluate(
      (canvas, { x, y }) => {
        const { left, top } = canvas.getBoundingClientRect();
        const pixel = new OffscreenCanvas(1, 1).getContext('2d');
        pixel.drawImage(canvas, Math.round(left - x), Math.round(top - y));
        return pixel.getImageData(0, 0, 1, 1).data[3] > 0;
      },
      await screenPointOf(page, point),
    ),
  );
}

test('in turns: rewinding over a reload, changes, the log, playing on, and the replay', async () => {
  const { url } = await serveApp();
  const page = await openPage(url, SMALL);
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  await button(page, 'Hot-seat on Stepping Stones').click();
  await banner(page).toBe("Blue's turn");
  const [opening, openingHash] = [await boardOf(page), await savedHash(page)];
  await playTurn(page, DUEL[0]);
  await page.reload();
  await playTurn(page, DUEL[1]);
  const hash = await savedHash(page);
  expect(scripts.join()).not.toContain('inspector');

  await playTurn(page, ['Menu', 'Inspect']);
  await shows(page, 'moment').toBe('5');
  expect(scripts.join()).toContain('inspector');
  expect(await reading(page, 'hash')).toBe(hash);
  await expectAccessible(page);
  await page.getByLabel('Moment').press('Home');
  await shows(page, 'hash').toBe(openingHash);
  await eventually(() => boardOf(page)).toEqual(opening);

  await button(page, 'Step one command').press('Enter');
  await page.getByRole('tab', { name: 'State' }).press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await pane(page).toMatch(/guardian #\d\.y 2 → 3/);
  await page.keyboard.press('ArrowRight');
  await page.getByLabel('Filter the log').fill('yellow -end');
  await expectAccessible(page);
  await page.locator('.tw-entries button').click();
  await shows(page, 'moment').toBe('4');

  // Looking at the past changes nothing.
  await page.keyboard.press('F2');
  await panel(page).waitFor({ state: 'detached' });
  expect(await savedHash(page)).toBe(hash);

  await inspect(page);
  await page.getByLabel('Moment').fill('3');
  await playTurn(page, ['Play on from here', 'Drop 2 commands and play on', 'End turn']);
  await shows(page, 'moment').toBe('4');
  await playTurn(page, ['Close the inspector', 'Menu', 'Resign as Blue', 'Yes, resign', 'Watch the replay']);
  await page.getByLabel('Position').waitFor();
  await page.reload();
  const replay = readReplay(await downloadBy(page, 'Download'));
  expect(replay.parts[0].steps.map(({ command }) => command.type).slice(2)).toEqual(['endTurn', 'endTurn', 'resign']);
  expect(verifyReplay(druids, replay)).toMatchObject({ ok: true });

  await page.goto(`${url}/#/`);
  await playTurn(page, ['Online on Stepping Stones']);
  await page.getByLabel('Your name').fill('Ada');
  await playTurn(page, ['Create match', 'Bot as Yellow']);
  await banner(page).toBe('Your turn');
  await page.keyboard.press('F2');
  await playTurn(page, ['Menu']);
  await button(page, 'Resign as Blue').waitFor();
  expect(await button(page, 'Inspect').or(panel(page)).count()).toBe(0);
});

test('in real time: ticks, eyes, overlays in both renderers, and the replay', async () => {
  const rows = [
    '..k...........',
    '..............',
    '..............',
    '......ww......',
    '..............',
    '..............',
  ];
  const map = pictureMap(rows.map((row, y) => row + (y === 3 ? '...................F.' : '.'.repeat(21))));
  const match = createMatch({ game: skirmish, map });
  const { url } = await serveApp();
  const page = await openPage(url, SMALL);
  await chooseFile(page, 'yard.json', JSON.stringify(match.save()));
  await eventually(() => page.locator('.tw-time').textContent()).not.toBe('0:00');
  await inspect(page);
  const [tick, hash] = [Number(await reading(page, 'moment')), await reading(page, 'hash')];
  await button(page, 'Step one tick').click();
  await shows(page, 'moment').toBe(String(tick + 1));
  await button(page, 'Back one tick').click();
  await shows(page, 'hash').toBe(hash);
  await button(page, 'To the start').click();
  await shows(page, 'hash').toBe(match.hash());

  const worker = { x: 6.5, y: 3.5 };
  for (const renderer of ['canvas', 'dom']) {
    await page.locator(`.tw-board[data-renderer="${renderer}"][data-camera]`).waitFor();
    await lookAt(page, worker);
    await isInked(page, { x: 9.5, y: 3.5 }).toBe(false);
    await button(page, 'Sight').click();
    await isInked(page, { x: 9.5, y: 3.5 }).toBe(true);
    await playTurn(page, ['Sight', 'Hitboxes']);
    await isInked(page, { x: 2, y: 1.5 }).toBe(true);
    await isInked(page, { x: 2.5, y: 1.5 }).toBe(false);
    await button(page, 'Hitboxes').click();
    if (renderer === 'canvas') await button(page, 'Draw with the DOM').click();
  }
  const { x, y } = await screenPointOf(page, worker);
  await page.mouse.click(x, y);
  await pane(page).toMatch(/Tile 6,3.*kind "worker".*gait/);
  await playTurn(page, ['Sight', 'Flow fields', 'Paths']);
  await expectAccessible(page);

  const seatsShown = () =>
    eventually(() =>
      page
        .locator('.tw-actor')
        .evaluateAll((all) => [...new Set(all.map(({ dataset }) => dataset.seat))].sort().join()),
    );
  for (const [eyes, seats] of Object.entries({ Yellow: '1', 'A spectator': '', Everything: '0,1', Blue: '0' })) {
    await page.getByLabel('Eyes').selectOption({ label: eyes });
    await seatsShown().toBe(seats);
  }

  await playTurn(page, ['Close the inspector', 'Go on']);
  await page.reload();
  await playTurn(page, ['Menu', 'Resign as Blue', 'Yes, resign', 'Watch the replay']);
  const replay = readReplay(await downloadBy(page, 'Download'));
  expect(hashOfSave(replay.keyframes[0].save)).toBe(match.hash());
  expect(verifyReplay(skirmish, replay)).toMatchObject({ ok: true });
});

test('on every grid the overlays and picks fit the board; secrets and what a rule threw are shown', async () => {
  const grids = [
    'square8',
    'hex',
    { type: 'hex', top: 'flat', shift: 'even' },
    'staggered',
    { type: 'staggered', axis: 'x' },
  ];
  const page = await openFixture('inspector', { ...SMALL, expectedErrors: /The fuse is wet/ });
  await page.evaluate((all) => window.bundle.showMines(all).then(() => {}), grids);

  for (const index of grids.keys()) {
    if (index > 0) await page.getByRole('link', { name: 'Home' }).click();
    await playTurn(page, [`Hot-seat on map-${index}`, 'I am Blue']);
    await inspect(page);
    await playTurn(page, ['Flow fields', [4, 3]]);
    await pane(page).toMatch(/Tile 4,3.*sapper #/);
    await isInked(page, { x: 2.5, y: 1.5 }).toBe(true);
    await isInked(page, { x: 3.5, y: 1.5 }).toBe(false);
  }
  await tile(page, 5, 0).click();
  await pane(page).toContain('layers.mine true');
  await button(page, 'Light').click();
  await openTab(page, 'Events 1 threw');
  await pane(page).toContain('Error: The fuse is wet.');
  await expectAccessible(page);

  await button(page, 'Draw with the canvas').click();
  await page.locator('.tw-board[data-renderer="canvas"][data-camera]').waitFor();
  const { x, y } = await screenPointOf(page, { x: 4.5, y: 3.5 });
  await page.mouse.click(x, y);
  await isInked(page, { x: 2.5, y: 1.5 }).toBe(true);
  await isInked(page, { x: 3.5, y: 1.5 }).toBe(false);
});
