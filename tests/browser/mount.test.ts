import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Api } from 'tilewright/client';
import { expect, test } from 'vitest';
import { serveApp } from '../support/app.js';
import { bundle } from '../support/bundle.js';
import { COARSE, openPage } from '../support/open-page.js';
import { button, eventually } from '../support/pages.js';
import { ROOT } from '../support/server-process.js';

const html = readFileSync(join(ROOT, 'examples/parts/index.html'), 'utf8').replace(/<script.*<\/script>/, '');

const tile = (board, x, y) => board.locator(`.tw-tile[data-x="${x}"][data-y="${y}"]`);
const textOf = (board, selector) => eventually(() => board.locator(selector).textContent());

/** The example's article, with an empty #more at its top, before any of Tilewright is on it. */
async function openArticle(url = 'http://127.0.0.1/') {
  const page = await openPage('about:blank', { viewport: { width: 900, height: 1400 }, ...COARSE, fps: 15 });
  const body = html.replace('<main>', '<main><form id="more"></form>');
  await page.route(`${url}article`, (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto(`${url}article`);
  return page;
}

async function addTilewright(page) {
  const { script, styles } = await bundle('mount');
  await page.addStyleTag({ content: styles });
  await page.addScriptTag({ content: script });
  await button(page, 'I am Blue').waitFor();
}

const pageItself = (page) =>
  page.evaluate(() => {
    const looks = ['h1', 'main > p', '#enough'].map((selector) => {
      const style = getComputedStyle(document.querySelector(selector));
      return [...style].filter((name) => !name.startsWith('--tw-')).map((name) => style.getPropertyValue(name));
    });
    return { looks, title: document.title, url: location.href, focus: document.activeElement.tagName };
  });

test('two boards are played in an article, which stays as it was', async () => {
  const page = await openArticle();
  const before = await pageItself(page);
  await addTilewright(page);
  expect(await pageItself(page)).toEqual(before);
  const [melee, snowballs] = [page.locator('#melee'), page.locator('#snowballs')];
  const endTurn = button(melee, 'End turn');
  expect(await endTurn.evaluate((element) => getComputedStyle(element).textTransform)).toBe('none');

  await tile(melee, 8, 0).click();
  await textOf(melee, '.tw-refusal').toBe('That is too far for the wolf.');
  await tile(melee, 3, 1).click();
  await tile(melee, 3, 1).locator('.tw-actor').waitFor();

  // A key is a board's only while that board is in use.
  await page.locator('h1').click();
  await page.keyboard.press('u');
  await button(snowballs, 'I am Blue').click();
  await page.keyboard.press('u');
  await snowballs.locator('.tw-refusal').waitFor();
  expect(await tile(melee, 3, 1).locator('.tw-actor').count()).toBe(1);
  await melee.locator('.tw-banner').click();
  await page.keyboard.press('u');
  await tile(melee, 1, 1).locator('.tw-actor').waitFor();

  await button(snowballs, 'Throw').click();
  const { height } = await snowballs.boundingBox();
  await tile(snowballs, 1, 1).click();
  await button(snowballs, 'I am Yellow').waitFor();
  expect((await snowballs.boundingBox()).height).toBeCloseTo(height, 0);
  await button(snowballs, 'I am Yellow').click();
  await tile(snowballs, 6, 6).click();
  await tile(snowballs, 5, 5).click();
  await tile(snowballs, 5, 5).locator('.tw-actor').waitFor();
  for (let turn = 0; turn < 6; turn++) await endTurn.click();
  await textOf(page, '#round').toBe('Round 2');

  await button(page, 'Enough').click();
  expect(await snowballs.innerHTML()).toBe('');
  expect(await pageItself(page)).toMatchObject({ title: before.title, url: before.url });
});

test.each(['dom', 'canvas'])('a board in real time is played on the %s, inside a form', async (renderer) => {
  const page = await openArticle();
  await addTilewright(page);
  await page.evaluate(async (kind) => {
    const actors = [
      { kind: 'runner', seat: 0, x: 4, y: 2 },
      { kind: 'banner', seat: 1, x: 7, y: 2 },
    ];
    const map = { format: 1, grid: 'square8', legend: { '.': 'grass' }, terrain: Array(5).fill('.........'), actors };
    const { mountBoard, flags } = window.bundle;
    window.board = await mountBoard(document.querySelector('#more'), { game: flags, map, renderer: kind });
  }, renderer);
  const more = page.locator('#more');
  await button(more, 'Pause').click();
  await button(more, 'Go on').click();
  await more
    .locator(renderer === 'dom' ? '.tw-actor' : '.tw-board > canvas')
    .first()
    .waitFor();
  const { x, y, width, height } = await more.locator('.tw-board').boundingBox();
  const [middleX, middleY] = [x + width / 2, y + height / 2];
  await page.mouse.click(middleX, middleY);
  await button(more, 'Run').waitFor();
  await page.mouse.click(middleX + 130, middleY, { button: 'right' });
  await eventually(() => page.evaluate(() => window.board.session.view.actors[0].cx > 5 * 256)).toBe(true);
  expect(page.url()).toBe('http://127.0.0.1/article');
  await page.evaluate(() => window.board.remove());
  expect(await page.evaluate(() => window.board.session.canAct)).toBe(false);
});

test('a board plays a remote session, and leaves it open', async () => {
  const { url } = await serveApp();
  const api = new Api(url);
  const matchId = await api.create({ game: 'druids', seats: ['human', 'human'] });
  const { token } = await api.join(matchId, 'Ada');
  await api.join(matchId, 'Bo');
  const page = await openArticle(new URL(url).href);
  await addTilewright(page);
  await page.evaluate(
    async (ticket) => {
      const { connect, mountBoard, druids } = window.bundle;
      const session = await connect(location.origin, { ...ticket, games: [druids] });
      window.board = await mountBoard(document.querySelector('#more'), { game: druids, session });
    },
    { matchId, token },
  );
  await button(page.locator('#more'), 'End turn').click();
  await textOf(page, '#more .tw-banner strong').toBe("Yellow's turn");
  await page.evaluate(() => window.board.remove());
  expect(await page.evaluate(() => window.board.session.connection)).toBe('connected');
});

test("a bot answers in a match of the page's own", async () => {
  const page = await openArticle();
  await addTilewright(page);
  await page.evaluate(async () => {
    const { mountBoard, createMatch, melee } = window.bundle;
    window.match = createMatch({ game: melee });
    await mountBoard(document.querySelector('#more'), {
      match: window.match,
      bots: [null, 'greedy'],
      renderer: 'canvas',
    });
  });
  await page.locator('#more .tw-board > canvas').waitFor();
  await button(page.locator('#more'), 'End turn').click();
  await eventually(() => page.evaluate(() => window.match.turn.number)).toBe(3);
});

test('a camera and a hero take keys only while their board has the focus', async () => {
  const page = await openArticle();
  await addTilewright(page);
  await page.evaluate(async () => {
    const { mountBoard, quest } = window.bundle;
    for (const look of [{ game: quest }, { game: quest, hero: { kind: 'mage', walk: () => ({ type: 'none' }) } }])
      await mountBoard(document.querySelector('#more'), { look, map: 'gem-rush', seats: 1, renderer: 'dom' });
  });
  const isTaken = () =>
    page.evaluate(() => {
      const press = { key: 'ArrowDown', code: 'ArrowDown', bubbles: true, cancelable: true };
      return !document.activeElement.dispatchEvent(new KeyboardEvent('keydown', press));
    });
  for (const index of [0, 1]) await page.locator('#more .tw-board').nth(index).waitFor();
  expect(await isTaken()).toBe(false);
  for (const board of await page.locator('#more .tw-mount').all()) {
    await board.focus();
    expect(await isTaken()).toBe(true);
  }
});

test('a mistake in the options is named, and adds nothing to the page', async () => {
  const page = await openArticle();
  await addTilewright(page);
  const messages = await page.evaluate(() => {
    const { mountBoard, createMatch, melee, flags } = window.bundle;
    const [more, match] = [document.querySelector('#more'), createMatch({ game: melee })];
    const calls = [
      [null, { match }],
      [more, {}],
      [more, { match, renderer: 'canvs' }],
      [more, { match, game: flags }],
      [more, { game: melee, session: Promise.resolve() }],
    ];
    return Promise.all(calls.map((call) => mountBoard(...call).catch(({ message }) => message)));
  });
  expect(messages).toEqual([
    'mountBoard needs an element, not null.',
    'mountBoard needs a look, a game or a match.',
    expect.stringContaining('Did you mean "canvas"?'),
    'The match is one of "melee", not of "flags".',
    'session is no session. Is an await missing?',
  ]);
  expect(await page.locator('#more').innerHTML()).toBe('');
});
