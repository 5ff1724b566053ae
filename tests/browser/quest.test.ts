import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Api } from 'tilewright/client';
import { readMap } from 'tilewright/engine';
import { expect, test } from 'vitest';
import { serveApp } from '../support/app.js';
import { clickOn, screenPointOf } from '../support/board.js';
import { HAS_LONG_FORM, IS_LONG } from '../support/forms.js';
import { CALM, COARSE, GIVEN_UP, openPage, PHONE, withDom } from '../support/open-page.js';
import { button, eventually, expectAccessible, setSpeed } from '../support/pages.js';
import { startProxy } from '../support/proxy.js';
import { ROOT } from '../support/server-process.js';
import { open } from '../support/service.js';
import { byKeyboard, byPointer, playThrough } from './quest-player.js';

/** Small, since every pixel is drawn in software, yet a whole area fits. */
const SMALL = { viewport: { width: 760, height: 680 }, ...COARSE, fps: 10 };
const WHOLE_QUEST_MS = 600_000;
const VISITS = IS_LONG ? 20 : 4;

const onDom = (link) => ({ ...withDom(link, 'quest'), ...(!IS_LONG && CALM) });
const board = (page) => page.locator('.tw-match .tw-board[data-camera]');
const mage = (page, seat = 0) => page.locator(`.tw-actor[data-kind="mage"][data-seat="${seat}"]`);
const classesOf = (locator) => eventually(async () => (await locator.getAttribute('class')).split(' '));
const carried = (page) => page.locator('[data-item]').evaluateAll((all) => all.map(({ dataset }) => dataset.item));

/** Ember Vale without the trip to the cliffs, and with its ending brought forward to a moment on the way. */
function endingAt(when) {
  const map = readMap(readFileSync(join(ROOT, 'maps/ember-vale.json')));
  const actors = map.actors.filter(({ kind, x }) => kind !== 'item' || x < 45);
  const gifts = { when: { gain: 'wand' }, do: [{ give: 'brass key' }, { give: 'shard' }], once: true };
  const ending = map.triggers.flatMap((trigger) => trigger.do).filter((deed) => deed.play === 'ending' || deed.end);
  return { ...map, actors, triggers: [...map.triggers, gifts, { when, do: ending }] };
}

/** The long form plays the whole quest, and the quick one up to `quickEnd`. */
async function startOnline(seats, quickEnd) {
  const { url, port } = await serveApp();
  const api = new Api(url);
  const id = await api.create({ game: 'quest', seats, map: IS_LONG ? undefined : endingAt(quickEnd) });
  const tickets = [];
  for (let seat = 0; seat < seats; seat++) tickets.push(await api.join(id, `Mage ${seat}`));
  const spectator = await open(url, { id });
  return {
    url,
    port,
    tickets,
    spectator,
    linkOf: (seat, base = url) => `${base}/#/match/${id}/${tickets[seat].token}`,
  };
}

async function startLocal(page, map = 'Ember Vale') {
  await button(page, `Play on ${map}`).click();
  await button(page, 'Start').click();
}

/** Online there is no title, and a match starts with its opening. */
async function openOnline(link, options) {
  const page = await openPage(link, { ...SMALL, ...options });
  await button(page, 'Skip').click();
  return page;
}

async function seeEnding(page) {
  await page.locator('[data-cutscene="ending"] .tw-board').waitFor();
  await page.keyboard.press('Escape');
  await page.getByText('The hermit puts a kettle on.').waitFor();
  await button(page, 'Continue').click();
  await page.getByRole('dialog', { name: 'Victory' }).waitFor();
}

test('the quest is finished by keyboard in the DOM', HAS_LONG_FORM, async () => {
  const { spectator, linkOf } = await startOnline(1, { use: 'lake lever' });
  const page = await openOnline(linkOf(0), { ...onDom(linkOf(0)), hasSound: true });
  await mage(page).waitFor();
  await playThrough(page, spectator, byKeyboard, { to: 6 });
  await eventually(() => board(page).evaluate(({ dataset }) => ({ ...dataset }))).toMatchObject({
    area: 'Old Crypt',
    holds: 'wand shard axe',
    equipped: 'wand',
    flags: expect.stringContaining('crypt-open bars-raised'),
  });
  await page.locator('.tw-actor[data-name="crypt lever"][data-is-on]').waitFor();
  await playThrough(page, spectator, byKeyboard, { from: 6 });
  await seeEnding(page);
});

test('the quest is finished by pointer on the canvas, with a reload in the middle', HAS_LONG_FORM, async () => {
  const { url, tickets, spectator, linkOf } = await startOnline(1, { gain: 'axe' });
  const page = await openOnline(linkOf(0));
  await page.locator('.tw-board:not([aria-busy]) > canvas').waitFor();
  await setSpeed(page, 2);
  await playThrough(page, spectator, byPointer, { to: 4 });
  await button(page, 'Pause').click();
  await page.getByText('Paused.').waitFor();
  const before = spectator.view.actors.find(({ kind }) => kind === 'mage');
  await page.reload();
  await button(page, 'Go on').waitFor();
  expect(await carried(page)).toEqual(['wand', 'shard']);
  expect(spectator.view.actors.find(({ kind }) => kind === 'mage')).toEqual(before);
  await button(page, 'Go on').click();
  await playThrough(page, spectator, byPointer, { from: 4 });
  await seeEnding(page);
  expect((await new Api(url).info(tickets[0].id)).outcome).toEqual({ winners: [0] });
});

test(
  'online, the own mage answers a key before the server hears of it, and two players finish',
  HAS_LONG_FORM,
  async () => {
    const { port, spectator, linkOf } = await startOnline(2, { gain: 'wand' });
    const proxy = await startProxy(port, { delayMs: 75 });
    const pages = await Promise.all(
      [linkOf(0, proxy.url), linkOf(1)].map((link) =>
        openPage(link, { ...SMALL, ...onDom(link), expectedErrors: GIVEN_UP }),
      ),
    );
    // The match waits for the opening, so both come in time for it.
    for (const page of pages) await button(page, 'Skip').waitFor();
    for (const page of pages) await button(page, 'Skip').click();
    for (const page of pages) await mage(page).waitFor();
    const [page] = pages;
    const onServer = () => spectator.view.actors.find(({ kind, seat }) => kind === 'mage' && seat === 0);
    const shownY = (each) =>
      mage(each).evaluate(
        ({ style, parentElement }) =>
          new DOMMatrix(style.transform).f /
          parseFloat(getComputedStyle(parentElement).getPropertyValue('--tile-width')),
      );

    const start = onServer().cy / 256;
    proxy.blocked.up = true;
    await page.keyboard.down('KeyW');
    await eventually(() => shownY(page)).toBeLessThan(start - 1);
    await classesOf(mage(page)).toContain('is-facing-n');
    expect(onServer().cy / 256).toBe(start);
    proxy.blocked.up = false;
    proxy.cut();
    await eventually(() => onServer().cy / 256).toBeLessThan(start - 1);
    await page.keyboard.up('KeyW');
    await eventually(() => onServer().heading).toBe(null);
    for (const each of pages)
      await eventually(async () => (await shownY(each)) - onServer().cy / 256).toBeCloseTo(0, 1);

    for (const each of pages) await button(each, 'Autoplay').click();
    await expect.poll(() => spectator.view.outcome, { timeout: WHOLE_QUEST_MS }).toEqual({ winners: [0, 1] });
    await Promise.all(pages.map(seeEnding));
  },
);

test('on this device: title, opening, eight directions, poses, hints, keys of choice, and a reload', async () => {
  const { url } = await serveApp();
  const page = await openPage(url, SMALL);
  await startLocal(page);
  await page.locator('[data-node="heading"]').getByText('Quest').waitFor();
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await page.getByRole('status').getByText('For a thousand nights').waitFor();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await button(page, 'Draw with the DOM').click();
  await mage(page).waitFor();
  await expectAccessible(page);
  // Poses are brief, so the page notes each as it comes.
  await page.evaluate(() => {
    window.poses = new Set();
    const note = ({ target }) => {
      const frame = target.closest('[data-kind="mage"]')?.querySelector('.has-sheet')?.style;
      const { classList } = target.closest('.tw-actor') ?? target;
      for (const name of classList) window.poses.add(name);
      if (frame && classList.contains('is-walking'))
        window.poses.add(`row ${frame.getPropertyValue('--row')}`).add(`column ${frame.getPropertyValue('--column')}`);
    };
    new MutationObserver((changes) => changes.forEach(note)).observe(document.querySelector('.tw-things'), {
      attributes: true,
      subtree: true,
    });
  });
  const poses = () => page.evaluate(() => [...window.poses]);
  /** On a busy machine a pose can fall between two frames, so it is tried again. */
  const until = (pose, act) =>
    eventually(async () => (await poses()).includes(pose) || (await act(), false)).toBe(true);
  await button(page, 'Menu').click();
  await page.getByLabel('Speed').selectOption('0.5');
  await button(page, /^Jump/).last().click();
  await page.keyboard.press('KeyJ');
  await button(page, 'Close').click();
  await clickOn(page, 24.5, 16.5);
  await eventually(() => mage(page).getAttribute('data-x')).toBe('24');
  for (const [row, keys] of Object.entries(['W', 'WD', 'D', 'SD', 'S', 'SA', 'A', 'WA'])) {
    for (const key of keys) await page.keyboard.down(`Key${key}`);
    await eventually(poses).toContain(`row ${row}`);
    for (const key of keys) await page.keyboard.up(`Key${key}`);
  }
  await until('is-jumping', () => page.keyboard.press('KeyJ'));
  await until('is-acting', () => page.keyboard.press('KeyE'));
  const wand = page.locator('.tw-actor[data-type="wand"]:not(.is-collected)');
  const takeWand = async () => {
    await clickOn(
      page,
      Number(await wand.getAttribute('data-x')) + 0.5,
      Number(await wand.getAttribute('data-y')) + 0.4,
    );
    await eventually(() => carried(page)).toEqual(['wand']);
  };
  await takeWand();
  await until('is-collected', async () => {
    await page.keyboard.press('KeyG');
    await eventually(() => carried(page)).toEqual([]);
    await takeWand();
  });
  await clickOn(page, 20.5, 13.4);
  await eventually(() => page.locator('.tw-hint').textContent()).toContain('Hermit.');
  await page.locator('[data-node="speech"]').getByText('three shards').waitFor();
  const [speech, goal] = await Promise.all(
    ['words', 'goal'].map((name) => page.locator(`[data-node="${name}"]`).boundingBox()),
  );
  expect(speech.y).toBeGreaterThan(goal.y + goal.height + 40);
  await classesOf(mage(page)).toContain('is-idle');
  expect((await poses()).filter((pose) => /^column [2-7]$/.test(pose)).length).toBeGreaterThan(3);
  const east = await screenPointOf(page, { x: 30, y: Number(await mage(page).getAttribute('data-y')) + 0.5 });
  await eventually(
    async () => (await page.mouse.move(east.x, east.y + Math.random()), mage(page).getAttribute('class')),
  ).toContain('is-facing-e');

  await button(page, 'Pause').click();
  const place = () => mage(page).evaluate(({ dataset }) => [dataset.x, dataset.y, dataset.facing]);
  const stored = () =>
    page.evaluate(() => {
      const [{ x, y, facing }] = JSON.parse(
        Object.entries(localStorage).find(([key]) => key.includes('hot-seat'))[1],
      ).actors;
      return [String(x), String(y), facing];
    });
  const before = await place();
  await eventually(stored).toEqual(before);
  await page.reload();
  await mage(page).waitFor();
  expect([await place(), await carried(page)]).toEqual([before, ['wand']]);
});

test("the docs' stylesheet alone restyles it, and it fits a phone", async () => {
  const { url } = await serveApp();
  const page = await openPage(url, { ...PHONE, ...withDom(url, 'quest'), fps: 10 });
  await startLocal(page);
  await button(page, 'Skip').tap();
  await mage(page).waitFor();
  await page.evaluate(
    (css) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(css);
      document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    },
    readFileSync(join(ROOT, 'examples/winter.css'), 'utf8'),
  );
  const styleOf = (locator, name, part) =>
    locator.first().evaluate((element, given) => getComputedStyle(element, given[1])[given[0]], [name, part]);
  expect(await styleOf(page.locator('.tw-tile[data-terrain="grass"]'), 'backgroundColor', '::before')).toBe(
    'rgb(232, 241, 248)',
  );
  expect(await styleOf(mage(page).locator('.has-cloth'), 'backgroundColor', '::before')).toBe('rgb(200, 50, 60)');
  expect(await page.locator('.tw-stick').isVisible()).toBe(true);
  expect(
    await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]),
  ).toEqual(Object.values(PHONE.viewport));
});

test(`${VISITS} times into a match and out again leave the heap and the listeners flat`, HAS_LONG_FORM, async () => {
  const { url } = await serveApp();
  const page = await openPage(url, { viewport: { width: 420, height: 420 }, ...COARSE, fps: 10 });
  const devtools = await page.context().newCDPSession(page);
  await startLocal(page, 'Gem Rush');
  await button(page, 'Skip').click();
  await board(page).waitFor();
  const { hash } = new URL(page.url());

  async function visit(round) {
    await page.evaluate((given) => (location.hash = given), hash);
    if (round % 2) await button(page, /^Draw with/).click();
    await page.locator('.tw-board[data-camera]:not([aria-busy])').waitFor();
    await page.locator('.tw-stage:not([aria-busy]) [data-node="hearts"]').waitFor();
    await page.keyboard.press('KeyD');
    await page.getByRole('link', { name: 'Home' }).click();
    await button(page, 'Play on Gem Rush').waitFor();
    await eventually(() => page.workers()).toEqual([]);
  }
  async function measure() {
    for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage');
    const { jsEventListeners, nodes } = await devtools.send('Memory.getDOMCounters');
    return { listeners: jsEventListeners, nodes, heap: (await devtools.send('Runtime.getHeapUsage')).usedSize };
  }
  // Both renderers load their code first.
  for (let round = 0; round < (IS_LONG ? 4 : 2); round++) await visit(round);
  const before = await measure();
  for (let round = 0; round < VISITS; round++) await visit(round);
  await eventually(async () => (await measure()).listeners).toBeLessThanOrEqual(before.listeners);
  const after = await measure();
  expect(after.nodes).toBeLessThan(before.nodes + 20);
  // V8 goes on compiling for a while, which comes to about 0.7 MB.
  expect(after.heap - before.heap).toBeLessThan(1_500_000);
});
