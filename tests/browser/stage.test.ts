import { describe, expect, test } from 'vitest';
import { useFixturePage } from '../support/bundle.js';
import { openPage } from '../support/open-page.js';
import { eventually } from '../support/pages.js';

const address = useFixturePage('stage', { '/restyled': ['text/css', '[data-node="button"] { background: blue }'] });

const open = (options) => openPage(address(), { viewport: { width: 320, height: 240 }, ...options });
const call = (page, name, ...values) => page.evaluate(([key, given]) => window.bundle[key](...given), [name, values]);
const heard = (page) => page.evaluate(() => window.bundle.seen.heard.splice(0));
const [BLACK, WHITE, RED, LIME, BLUE] = [
  [0, 0, 0],
  [255, 255, 255],
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];
const YELLOW = [255, 255, 0];

/** Each is `[x, y, colour]`. */
async function expectColours(page, ...wanted) {
  await call(page, 'drawn');
  const colours = await call(page, 'coloursOf', (await page.screenshot({ scale: 'css' })).toString('base64'), wanted);
  expect(colours).toEqual(wanted.map(([, , colour]) => colour.map((value) => expect.closeTo(value, -1.3))));
}

describe.each(['dom', 'canvas'])('on the %s', (renderer) => {
  test('every kind of node is drawn, changes redraw, and then it rests', async () => {
    const page = await open({ deviceScaleFactor: 2 });
    await call(page, 'show', renderer);
    await expectColours(
      page,
      [30, 30, LIME],
      [30, 11, WHITE],
      [10, 10, BLACK],
      [80, 30, RED],
      [118, 18, RED],
      [145, 45, BLACK],
    );
    await expectColours(page, [180, 30, [0, 0, 130]], [230, 30, RED], [212, 12, BLUE], [280, 30, [0, 255, 255]]);
    await expectColours(
      page,
      [90, 82, YELLOW],
      [20, 120, BLUE],
      [265, 135, [128, 128, 128]],
      [5, 230, RED],
      [315, 230, BLUE],
    );
    expect(await page.getByText('<b>Mind</b> the old well, mage').count()).toBe(1);
    expect(await call(page, 'framesAsked')).toBe(0);

    await page.evaluate(() => {
      const { find, stage } = window.bundle;
      stage.camera.x = 40;
      find('mage').facing = 'n';
      find('mage').play('walk');
    });
    await eventually(() => call(page, 'framesAsked')).toBe(0);
    await expectColours(page, [68, 30, YELLOW], [92, 30, [255, 0, 255]], [5, 230, BLUE], [20, 120, BLACK]);
    expect(await page.locator('[data-node="speech"]').boundingBox()).toEqual({ x: 50, y: 80, width: 160, height: 80 });
  });

  test('nodes that listen take the pointer and the keys, and the rest lets it through', async () => {
    const page = await open();
    await call(page, 'show', renderer);
    await page.mouse.click(30, 20);
    expect(await heard(page)).toEqual(['enter button', 'down button', 'up button', 'pressed 30,20', 'click button']);
    await page.mouse.click(115, 15);
    await page.mouse.click(145, 45);
    expect((await heard(page)).filter((line) => line.startsWith('click'))).toEqual(['click wedge', 'click bar']);
    await page.mouse.click(90, 120);
    expect(await heard(page)).toEqual(['leave bar', 'page']);
    await page.getByRole('button', { name: 'Play' }).press('Enter');
    expect(await heard(page)).toEqual(['pressed 30,30', 'click button']);
  });

  test('a view box follows the window, and a missing image is a named placeholder', async () => {
    const page = await open({ expectedErrors: /404|ghost|no-such-name/ });
    await call(page, 'show', renderer, { viewBox: { width: 320, height: 240 } });
    expect(await call(page, 'showMissing')).toEqual([
      expect.stringContaining('"ghost"'),
      expect.stringContaining('"no-such-name"'),
    ]);
    await expectColours(page, [216, 186, [136, 0, 136]], [266, 186, [136, 0, 136]]);
    await page.setViewportSize({ width: 160, height: 240 });
    await eventually(() => page.locator('[data-node="button"]').boundingBox()).toEqual({
      x: 5,
      y: 65,
      width: 20,
      height: 20,
    });
    await expectColours(page, [15, 75, LIME]);
  });

  test('twenty scenes and stages leave nothing behind', async () => {
    const page = await open({ viewport: { width: 200, height: 150 } });
    const tools = await page.context().newCDPSession(page);
    async function heldAfter(rounds) {
      await call(page, 'comeAndGo', renderer, rounds);
      expect(await call(page, 'framesAsked')).toBe(0);
      await tools.send('HeapProfiler.collectGarbage');
      const { jsEventListeners } = await tools.send('Memory.getDOMCounters');
      const { textures, contexts } = await page.evaluate(() => window.bundle.seen);
      return { jsEventListeners, textures, contexts };
    }
    const before = await heldAfter(2);
    expect(await heldAfter(20)).toEqual(before);
    expect(await page.locator('main > *').count()).toBe(0);
  });
});

test('a stylesheet restyles a named node', async () => {
  const page = await open();
  await call(page, 'show', 'dom');
  await page.addStyleTag({ url: '/restyled' });
  await expectColours(page, [30, 30, BLUE]);
});

test('a scene loads behind a progress bar, and cuts in where less motion is preferred', async () => {
  const page = await open({ reducedMotion: 'reduce' });
  await call(page, 'show', 'dom');
  const asked = new Promise((resolve) => void page.route('**/slow.json', resolve));
  const shown = page.evaluate(() => {
    const setUp = ({ load }) => load({ data: { quick: 'data:,1', slow: '/slow.json' } });
    return window.bundle.stage.go({ setUp }, { transition: 'fade', duration: 1e9 });
  });
  const bar = page.getByRole('progressbar', { name: 'Loading' });
  await eventually(() => bar.getAttribute('value')).toBe('0.5');
  await (await asked).fulfill({ json: 2 });
  expect([await shown, await bar.count()]).toEqual([true, 0]);
});
