import { Api } from 'tilewright/client';
import { expect, test } from 'vitest';
import { pictureMap } from '../../games/skirmish/rules/match.fixture.js';
import { serveApp } from '../support/app.js';
import { clickOn, minimapPointOf, screenPointOf } from '../support/board.js';
import { COARSE, openPage, PHONE, withDom } from '../support/open-page.js';
import { button, chooseFile, drawn, eventually, expectAccessible, setSpeed } from '../support/pages.js';
import { startProxy } from '../support/proxy.js';
import { open } from '../support/service.js';

/** Small, since without a GPU every pixel is drawn by the processor. */
const SMALL = { viewport: { width: 900, height: 600 }, ...COARSE, fps: 10 };

const ROWS = [
  '..................',
  '..k....$..........',
  '..................',
  '...............F..',
  '......ww..........',
  '......ww..........',
  '..................',
  '..................',
  '..................',
];
const map = pictureMap(ROWS, { name: 'Yard', settings: { gold: 160, wood: 200 } });

const stock = (page, name) => page.locator(`[data-stock="${name}"] strong`).textContent();
const selection = (page) => eventually(() => page.locator('.tw-selection').innerText());
const ready = (page) => page.locator('.tw-match .tw-board[data-camera]').waitFor();

async function boxSelect(page, from, to) {
  const [start, end] = [await screenPointOf(page, from), await screenPointOf(page, to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 3 });
  await page.mouse.up();
}

/** What the DOM renderer shows of each actor, and the same from a view. */
const shownActors = (page) =>
  page
    .locator('.tw-match .tw-actor[data-id]')
    .evaluateAll((actors) =>
      actors.map(({ dataset }) => [dataset.id, dataset.kind, dataset.x, dataset.y].join(' ')).sort(),
    );
const actorsOf = ({ actors }) => actors.map(({ id, kind, x, y }) => [id, kind, x, y].join(' ')).sort();

test('online, a player box-selects, gathers, builds, trains and wins, and then watches the replay', async () => {
  const { url } = await serveApp();
  const page = await openPage(url, { ...SMALL, hasSound: true });
  await chooseFile(page, 'yard.json', JSON.stringify(map));
  await button(page, 'Online on Yard').click();
  await page.getByLabel('Who plays Yellow').selectOption('bot');
  await button(page, 'Create match').click();
  await ready(page);
  expect(await page.locator('.tw-match .tw-board > canvas').count()).toBeGreaterThan(0);

  await boxSelect(page, { x: 5.5, y: 3.4 }, { x: 9, y: 6.5 });
  await button(page, '4 × worker').waitFor();
  await page.keyboard.press('Control+1');
  await clickOn(page, 8, 2, { button: 'right' });
  await setSpeed(page, 4);
  await eventually(async () => Number(await stock(page, 'gold'))).toBeGreaterThanOrEqual(320);

  await page.keyboard.press('Escape');
  await page.keyboard.press('1');
  await page.keyboard.press('b');
  await clickOn(page, 3.5, 2.5);
  await eventually(() => page.locator('.tw-refusal').textContent()).toBe('A keep is in the way.');
  await clickOn(page, 10.5, 6.5);
  await page.getByRole('log', { name: 'Log' }).getByText("Blue's barracks is built.").waitFor({ state: 'attached' });
  await expectAccessible(page);

  await button(page, 'Draw with the DOM').click();
  await page.locator('.tw-actor[data-kind="barracks"]').waitFor();
  await clickOn(page, 10.5, 6.5);
  await selection(page).toContain('Barracks');
  await button(page, /^Soldier/).click();
  await page.keyboard.press('c');
  await eventually(() => stock(page, 'supply')).toBe('6/10');
  await eventually(() => button(page, /^Whole army/).innerText()).toContain('2');

  await page.keyboard.press(',');
  await page.keyboard.press('a');
  await clickOn(page, 14.5, 4.5);
  await page.getByRole('dialog', { name: 'Blue wins' }).waitFor();

  await page.getByRole('link', { name: 'Watch the replay' }).click();
  await page.locator('.tw-actor[data-kind="farm"]').waitFor();
  await page.getByLabel('Position').focus();
  await page.keyboard.press('End');
  await eventually(() =>
    page
      .locator('.tw-actor:is([data-kind="barracks"], [data-kind="farm"])')
      .evaluateAll((actors) => actors.map(({ dataset }) => dataset.kind)),
  ).toEqual(['barracks']);
  await button(page, 'Play').click();
  await eventually(() => page.locator('.tw-scrubber output').textContent()).toMatch(/^0:0[1-9]/);
});

test('with 150 ms of delay and a dropped connection, the page ends with the view that the server has', async () => {
  const { url, port } = await serveApp();
  const proxy = await startProxy(port, { delayMs: 75 });
  const api = new Api(url);
  const id = await api.create({ game: 'skirmish', map });
  const [ticket, other] = [await api.join(id, 'Ada'), await api.join(id, 'Bo')];
  const rival = await open(url, other);
  const page = await openPage(`${proxy.url}/#/match/${id}/${ticket.token}`, {
    ...SMALL,
    ...withDom(proxy.url, 'skirmish'),
    expectedErrors: /WebSocket|Failed to load/,
  });
  await page.locator('.tw-actor[data-kind="worker"]').first().waitFor();

  const worker = await screenPointOf(page, { x: 7.5, y: 5.5 });
  await page.mouse.dblclick(worker.x, worker.y);
  await button(page, '4 × worker').waitFor();
  // The order is marked though the server has not even heard of it.
  proxy.blocked.up = true;
  const marked = page.evaluate(
    () =>
      new Promise((seen) =>
        new MutationObserver(() => document.querySelector('.tw-ping') && seen(true)).observe(document.body, {
          childList: true,
          subtree: true,
        }),
      ),
  );
  await page.evaluate(() => {});
  await clickOn(page, 12.5, 7.5, { button: 'right' });
  expect([await marked, (await api.info(id)).seq]).toEqual([true, 0]);
  await page.keyboard.down('Shift');
  await clickOn(page, 8, 2, { button: 'right' });
  await page.keyboard.up('Shift');
  proxy.cut();
  proxy.blocked.up = false;
  await eventually(async () => Number(await stock(page, 'gold'))).toBeGreaterThan(160);
  expect((await api.info(id)).seq).toBe(2);

  await rival.setPace({ paused: true });
  await page.getByText('Paused by Yellow.').waitFor();
  await drawn(page);
  const [shown, gold] = [await shownActors(page), await stock(page, 'gold')];
  const { view } = await open(url, ticket);
  expect([shown, Number(gold)]).toEqual([actorsOf(view), view.seats[0].gold]);
  expect(shown).toHaveLength(map.actors.length);
});

test("an invited player starts at home, orders by the minimap, and scrolls at the window's edge", async () => {
  const { url } = await serveApp();
  const api = new Api(url);
  const id = await api.create({ game: 'skirmish' });
  await open(url, await api.join(id, 'Ada'));
  const page = await openPage(`${url}/#/match/${id}`, SMALL);
  await ready(page);
  await button(page, /^Take|^Join|^Sit/)
    .first()
    .click();
  await button(page, /^Next idle worker/).waitFor();
  await button(page, 'Draw with the DOM').click();
  await page.locator('.tw-actor[data-kind="keep"][data-seat="1"]').waitFor();

  await button(page, /^Next idle worker/).click();
  await page.keyboard.press('m');
  const middle = await minimapPointOf(page, { x: 30, y: 20 });
  await page.mouse.click(middle.x, middle.y);
  await eventually(async () => (await api.info(id)).seq).toBe(1);

  const top = async () => (await screenPointOf(page, { x: 0, y: 0 })).y;
  const before = await top();
  await page.mouse.move(450, SMALL.viewport.height - 1);
  await eventually(top).toBeLessThan(before - 100);
  await button(page, 'Menu').click();
  expect(await page.getByLabel('Speed').count()).toBe(0);
});

test('against bots the match runs in a worker, is played by touch, and goes on after a reload', async () => {
  const { url } = await serveApp();
  const page = await openPage(url, { ...PHONE, ...COARSE, fps: 10 });
  await button(page, 'Against bots on Two Fords').tap();
  await ready(page);
  expect(page.workers()).toHaveLength(1);

  await button(page, /^Next idle worker/).tap();
  await selection(page).toContain('idle');
  await drawn(page);
  const mine = await screenPointOf(page, { x: 9.5, y: 41.5 });
  await page.touchscreen.tap(mine.x, mine.y);
  await selection(page).toContain('gathering');
  await setSpeed(page, 8);
  await eventually(async () => Number(await stock(page, 'gold'))).toBeGreaterThan(200);
  await button(page, 'Pause').tap();
  await page.getByText('Paused.').waitFor();
  const stored = () =>
    page.evaluate(
      () => JSON.parse(Object.entries(localStorage).find(([key]) => key.includes('hot-seat'))[1]).seats[0].gold,
    );
  await eventually(async () => (await stored()) > 200 && (await stored()) === Number(await stock(page, 'gold'))).toBe(
    true,
  );
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);

  await page.reload();
  await page.getByText('Paused.').waitFor();
  const gold = Number(await stock(page, 'gold'));
  expect(gold).toBeGreaterThan(200);
  await button(page, 'Go on').tap();
  await eventually(async () => Number(await stock(page, 'gold'))).toBeGreaterThan(gold);
});
