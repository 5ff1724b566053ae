// Each screen and dialog that no other test checks for accessibility, most on the smallest phone.
import { Api } from 'tilewright/client';
import { druids } from 'tilewright/games';
import { expect, test } from 'vitest';
import { pictureMap } from '../../games/skirmish/rules/match.fixture.js';
import { openFixture, serveApp } from '../support/app.js';
import { CALM, openPage, PHONE } from '../support/open-page.js';
import { button, chooseFile, eventually, expectAccessible } from '../support/pages.js';
import { playTurn } from './duel.js';

const TINY = { ...PHONE, ...CALM, viewport: { width: 320, height: 568 } };
const SIDEWAYS = { width: 667, height: 375 };
const NOTCH = 20;
const heightOf = async (locator) => (await locator.boundingBox()).height;
const duel = (name) => JSON.stringify({ ...druids.maps.get('stepping-stones'), name });

async function openTiny(hash = '', options = {}) {
  const { url } = await serveApp();
  return { url, page: await openPage(`${url}/${hash}`, { ...TINY, ...options }) };
}

async function check(page, shown) {
  await shown.waitFor();
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(TINY.viewport.width);
}

/** Turns the phone on its side for a while. It has a notch. */
async function sideways(page, look) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Emulation.setSafeAreaInsetsOverride', { insets: { left: NOTCH, right: NOTCH } });
  await page.setViewportSize(SIDEWAYS);
  await look();
  await devtools.send('Emulation.setSafeAreaInsetsOverride', { insets: {} });
  await page.setViewportSize(TINY.viewport);
}

/** Each of them is clear of the notch, and neither scrolled away nor covered. */
async function expectInSight(locator) {
  const areInSight = (all, notch) =>
    all.map((element) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      const isHit = (y) => element.contains(document.elementFromPoint((left + right) / 2, y));
      return left >= notch && right <= innerWidth - notch && isHit(top + 2) && isHit(bottom - 2);
    });
  await eventually(async () => new Set(await locator.evaluateAll(areInSight, NOTCH))).toEqual(new Set([true]));
}

test('the home screen leads to each game and to the lobby, and its dialogs are accessible', async () => {
  const { page } = await openTiny();
  expect(await heightOf(page.locator('.tw-masthead'))).toBeLessThan(100);
  await sideways(page, async () => {
    await expectInSight(page.locator('.tw-masthead button'));
    await button(page, 'Online on Four Winds').tap();
    await expectInSight(button(page, 'Create match'));
    for (const name of ['Yellow', 'Red', 'Black']) await page.getByLabel(`Team of ${name}`).selectOption('Team 1');
    await expectInSight(page.getByText('nobody has a rival'));
    expect(await button(page, 'Create match').evaluate((it) => getComputedStyle(it).opacity)).toBe('1');
    await button(page, 'Close').tap();
  });
  await button(page, 'Lobby').tap();
  await eventually(async () => (await page.getByRole('region', { name: 'Lobby' }).boundingBox()).y).toBeLessThan(568);
  for (const name of ['Quick match', 'New map']) {
    await button(page.getByRole('region', { name: 'Skirmish' }), name).tap();
    await check(page, page.getByRole('dialog', { name }));
    await button(page, 'Close').tap();
  }
  const files = ['a', 'b'].map((name) => ({ name: `${name}.json`, mimeType: '', buffer: Buffer.from(duel(name)) }));
  await page.locator('input[type="file"]').setInputFiles(files);
  await check(page, page.getByRole('dialog', { name: 'Which map?' }));
});

test('an unknown link says so, also in the title', async () => {
  const { page } = await openTiny('#/match/none', { expectedErrors: /404/ });
  await check(page, page.getByText('There is no such match.'));
  await eventually(() => page.title()).toBe('This match cannot be opened');
});

test('an opened map stays above the games, and a finished local match offers its replay', async () => {
  const { page } = await openTiny();
  await chooseFile(page, 'duel.json', duel('Duel'));
  await playTurn(page, ['Hot-seat on Duel', 'End turn'], 'tap');
  const land = page.locator('.tw-standings [data-icon="land"]').first();
  expect(await land.evaluate((icon) => getComputedStyle(icon, '::after').content)).toBe('""');
  await sideways(page, async () => {
    expect(await heightOf(page.locator('.tw-banner'))).toBeLessThan(50);
    await page.evaluate(() => {
      window.sizes = new Set();
      new MutationObserver(() => {
        const result = document.querySelector('.tw-result[open]');
        if (result) window.sizes.add(`${result.offsetWidth} × ${result.offsetHeight}`);
      }).observe(document.body, { subtree: true, childList: true, attributeFilter: ['open'] });
    });
    await playTurn(page, ['Menu', 'Resign as Yellow', 'Yes, resign'], 'tap');
    await page.locator('.tw-chart').waitFor();
    // The chart comes later than the buttons, and must not move them.
    expect(await page.evaluate(() => [...window.sizes])).toHaveLength(1);
    await expectInSight(page.locator('.tw-result').locator('li, .tw-chart, .tw-buttons > *'));
  });
  await button(page, 'Watch the replay').tap();
  await check(page, page.getByLabel('Position'));
  await page.getByRole('link', { name: 'Home' }).tap();
  await check(page, button(page.getByRole('region', { name: 'My maps' }), 'Hot-seat on Duel'));
  const regions = await page.getByRole('region').evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel));
  expect(regions.slice(0, 3)).toEqual(['My matches', 'My maps', 'Druids']);
});

test('on the smallest phone a guest joins a match of four, sees the whole board, and can read the chat', async () => {
  const { url, page } = await openTiny();
  const api = new Api(url);
  const id = await api.create({ game: 'druids', map: 'four-winds', seats: ['human', 'bot', 'bot', 'bot'] });
  await page.goto(`${url}/#/match/${id}`);
  await check(page, button(page, 'Join as Blue'));
  await button(page, 'Join as Blue').tap();
  await button(page, 'End turn').waitFor();
  await page.locator('.tw-tile').first().waitFor();
  expect(await page.locator('.tw-frame').evaluate((frame) => frame.scrollHeight - frame.clientHeight)).toBe(0);

  await button(page, 'Log and chat').tap();
  await check(page, page.getByLabel('Say something'));
  expect(await heightOf(page.getByRole('log', { name: 'Chat' }))).toBeGreaterThan(60);
  await button(page, 'Menu').tap();
  await check(page, page.getByLabel('Link to watch'));
});

test('a match in real time loads only its own game, and its menu, result and replay are accessible', async () => {
  const { url, page } = await openTiny();
  const map = pictureMap(['k.........', '..........', '..........', 'w.......F.', '..........']);
  const api = new Api(url);
  const id = await api.create({ game: 'skirmish', map, seats: ['human', 'bot'] });
  const scripts = [];
  page.on('response', (response) => /\/look-.*\.js$/.test(response.url()) && scripts.push(response.text()));
  await page.evaluate(() => localStorage.setItem('tilewright.renderer.skirmish', '"dom"'));
  await page.goto(`${url}/#/match/${id}/${(await api.join(id, 'Ada')).token}`);
  await page.locator('.tw-actor[data-kind="keep"]').waitFor();
  const loaded = (await Promise.all(scripts)).join();
  expect(['Next idle worker', 'waywalker'].map((word) => loaded.includes(word))).toEqual([true, false]);
  expect(await heightOf(page.locator('.tw-arena'))).toBeGreaterThan(320);
  expect(await page.getByRole('group', { name: 'Commands' }).isVisible()).toBe(true);
  await sideways(page, async () => {
    await button(page, /^Next idle worker/).tap();
    await button(page, 'Repair').waitFor();
    await expectInSight(page.locator('.tw-live-dock button'));
    await button(page, 'Log and chat').tap();
    expect(await heightOf(page.getByRole('log', { name: 'Chat' }))).toBeGreaterThan(60);
    await button(page, 'Log and chat').tap();
  });

  await button(page, 'Menu').tap();
  await check(page, page.getByLabel('Speed'));
  await playTurn(page, ['Resign as Blue', 'Yes, resign'], 'tap');
  await check(page, page.getByRole('dialog', { name: 'Yellow wins' }));
  await page.getByRole('link', { name: 'Watch the replay' }).tap();
  await check(page, page.getByLabel('Position'));
});

test("Quest's cutscenes and ending are accessible, and an area's name keeps clear of the goal", async () => {
  const { url, page } = await openTiny();
  const api = new Api(url);
  const id = await api.create({ game: 'quest', seats: 1 });
  await page.evaluate(() => localStorage.setItem('tilewright.renderer.quest', '"dom"'));
  await page.goto(`${url}/#/match/${id}/${(await api.join(id, 'Ada')).token}`);
  await check(page, page.locator('[data-cutscene] .tw-board'));
  await button(page, 'Skip').tap();
  const [goal, area] = ['goal', 'area'].map((name) => page.locator(`[data-node="${name}"]`));
  await goal.getByText('wand').waitFor();
  const above = await goal.boundingBox();
  expect((await area.boundingBox()).y).toBeGreaterThanOrEqual(above.y + above.height);
  // An actor's field `hint` is for when it is selected, and is no text on the board.
  const hinted = page.locator('.tw-actor[data-hint]').first();
  expect(await hinted.evaluate((it) => getComputedStyle(it, '::after').content)).not.toContain(
    await hinted.getAttribute('data-hint'),
  );
  await sideways(page, async () => {
    expect(await heightOf(page.locator('.tw-arena'))).toBeGreaterThan(320);
    await expectInSight(page.locator('.tw-hero-dock button, .tw-stick'));
  });
  await playTurn(page, ['Menu', 'Resign as Blue', 'Yes, resign'], 'tap');
  await check(page, page.locator('[data-node="heading"]').getByText('The end'));
});

test('those who win together get one cup, no team, and no chart of a figure that stood still', async () => {
  const { page } = await openTiny();
  const actors = [0, 1].map((seat) => ({ kind: 'walker', seat, x: seat, y: 0 }));
  const map = {
    format: 1,
    name: 'Lane',
    game: 'wander',
    grid: 'square4',
    legend: { '.': 'floor' },
    terrain: ['..', '..'],
  };
  await chooseFile(page, 'lane.json', JSON.stringify({ ...map, actors: [...actors, { kind: 'flag', x: 0, y: 1 }] }));
  await button(page, 'Play on Lane').tap();
  await page.getByLabel('Seats').selectOption('2');
  await playTurn(page, ['Start', [0, 1]], 'tap');
  const result = page.getByRole('dialog', { name: 'Victory' });
  await check(page, result);
  await result.locator('.tw-charts').waitFor({ state: 'detached' });
  expect(await result.locator('[data-icon="winner"]').count()).toBe(1);
  expect(await result.innerText()).not.toMatch(/Team|Forces/);
});

test('a button without an icon is as readable as Undo, and level with it', async () => {
  const page = await openFixture('page', CALM);
  await page.evaluate(() => window.bundle.showPlainGame(['square8']).then(() => {}));
  await playTurn(page, ['Hot-seat on map-0', 'I am Blue']);
  const [plain, undo] = [await button(page, 'Instruct').boundingBox(), await button(page, 'Undo').boundingBox()];
  expect([plain.y, plain.height]).toEqual([undo.y, undo.height]);
  expect(await button(page, 'Instruct').evaluate((it) => parseFloat(getComputedStyle(it).fontSize))).toBeGreaterThan(
    14,
  );
  expect(await page.getByText('points left').count()).toBe(1);
});

test('a draft from a later release is refused, and left whole', async () => {
  const { url, page } = await openTiny();
  await chooseFile(page, 'duel.json', duel('Duel'));
  await button(page, 'Edit Duel').waitFor();
  const raiseFormat = () =>
    page.evaluate(async () => {
      const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const store = (await done(indexedDB.open('tilewright.drafts')))
        .transaction('records', 'readwrite')
        .objectStore('records');
      const [draft] = await done(store.getAll());
      await done(store.put({ ...draft, format: draft.format + 1 }));
      return draft;
    });
  const first = await raiseFormat();
  await page.goto(`${url}/#/editor/${first.id}`);
  await page.getByText('This draft has format 2, from a newer Tilewright; this one reads 1.').waitFor();
  expect(await raiseFormat()).toEqual({ ...first, format: 2 });
});
