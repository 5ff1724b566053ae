import { describe, expect, test } from 'vitest';
import { clickOn, lookAt, minimapPointOf, screenPointOf } from '../support/board.js';
import { useFixturePage } from '../support/bundle.js';
import { openPage } from '../support/open-page.js';
import { eventually } from '../support/pages.js';

const address = useFixturePage('renderers');

/** Small, since every pixel is drawn in software. */
const open = (options = {}) => openPage(address(), { viewport: { width: 480, height: 360 }, ...options });

const show = (page, kind, options) => page.evaluate((given) => window.bundle.show(...given), [kind, options]);
const change = (page, changes) => page.evaluate((given) => window.bundle.change(given), changes);
const play = (page, effect) => page.evaluate((given) => window.bundle.renderer.play(given, 1), effect);
const seen = (page, name) => page.evaluate((key) => window.bundle.seen[key], name);
const lastHeard = (page) => eventually(async () => (await seen(page, 'heard')).at(-1));
const outlook = (page) => page.evaluate(() => window.bundle.renderer.lens.outlook);
const comesToRest = (page) => eventually(() => page.evaluate(() => window.bundle.framesAsked())).toBe(0);
const near = (x, y) => ({ x: expect.closeTo(x, 1), y: expect.closeTo(y, 1) });

async function pixelsAt(page, x, y, width = 1) {
  const point = await screenPointOf(page, { x, y });
  const png = await page.screenshot({ clip: { x: Math.floor(point.x), y: Math.floor(point.y), width, height: 1 } });
  return page.evaluate((given) => window.bundle.pixelsOf(given), png.toString('base64'));
}
const colourAt = (page, x, y) => eventually(async () => (await pixelsAt(page, x, y))[0]);
const like = (...channels) => channels.map((value) => expect.closeTo(value, -1));
const [GREEN, BLUE, FOG] = [like(0, 200, 0), like(0, 0, 200), like(9, 13, 22)];
const [SEAT_0, SEAT_1] = [like(0x2a, 0x6e, 0xe8), like(0xf7, 0xca, 0x2f)];

async function drag(page, [fromX, fromY], [toX, toY], button = 'left') {
  await page.mouse.move(fromX, fromY);
  await page.mouse.down({ button });
  await page.mouse.move(toX, toY, { steps: 2 });
}

/** The middle of the screen, 240,180, shows 20,20. */
const FIELD = {
  isLive: true,
  side: 40,
  outlook: { centre: { x: 20, y: 20 }, zoom: 40 },
  actors: [
    [11, 'scout', 0, 18, 18],
    [12, 'scout', 0, 20, 18],
    [13, 'hall', 1, 22, 20],
    [14, 'dart', 1, 19, 21],
    [15, 'scout', 1, 35, 35],
  ],
};

describe('the canvas in turns', () => {
  test('every grid, and the isometric projection, draws a tile where it takes its clicks', async () => {
    const page = await open();
    const boards = [
      { grid: 'square4' },
      { grid: 'square8', projection: 'isometric' },
      { grid: 'hex' },
      { grid: { type: 'hex', top: 'flat', shift: 'even' } },
      { grid: 'staggered' },
      { grid: { type: 'staggered', axis: 'x', shift: 'even' } },
    ];
    for (const board of boards) {
      await show(page, 'canvas', { ...board, hasArt: false, terrain: { '3,1': 'blue' } });
      await colourAt(page, 3.5, 1.5).toEqual(BLUE);
      await clickOn(page, 3.7, 1.4);
      await lastHeard(page).toEqual(['pick', { x: 3, y: 1 }, 'mouse']);
    }
    await page.mouse.click(2, 2);
    await lastHeard(page).toEqual(['cancel']);
    expect(await page.locator('.tw-minimap').isHidden()).toBe(true);
  });

  test('it is played by keyboard, plays effects to their end, and then draws nothing', async () => {
    const page = await open();
    await show(page, 'canvas', { actors: [[1, 'scout', 0, 1, 1]] });
    await change(page, { marks: [[2 * 6 + 5, 'move']] });
    for (const key of ['Tab', 'ArrowDown', 'End', 'Enter']) await page.keyboard.press(key);
    await lastHeard(page).toEqual(['pick', { x: 5, y: 2 }, 'key']);
    expect(await page.locator('[aria-live]').textContent()).toBe('Tile 5,2. Choose to move');

    await play(page, { kind: 'walk', actor: 1, path: [1, 2, 3].map((x) => ({ x, y: 1 })) });
    await colourAt(page, 3.5, 1.5).toEqual(SEAT_0);
    await play(page, { kind: 'vanish', actor: 1 });
    await colourAt(page, 3.5, 1.5).toEqual(GREEN);
    await change(page, { actors: [[1, 'scout', 0, 1, 1]], terrain: [[4, 4, 'blue']] });
    await colourAt(page, 1.5, 1.5).toEqual(SEAT_0);
    await colourAt(page, 4.5, 4.5).toEqual(BLUE);
    await comesToRest(page);
  });

  test('a dense display gets every pixel', async () => {
    const page = await open({ viewport: { width: 200, height: 200 }, deviceScaleFactor: 3 });
    await show(page, 'canvas', { side: 4, terrain: { '1,1': 'striped' } });
    // Its stripes are 1.2 CSS pixels wide.
    await eventually(async () => {
      const reds = (await pixelsAt(page, 1.3, 1.5, 12)).map(([red]) => red);
      return reds.filter((red) => red < 30 || red > 225).length / reds.length;
    }).toBeGreaterThan(0.5);
    expect(await page.locator('.tw-board canvas').evaluate(({ width }) => width)).toBe(600);
  });
});

describe.each(['canvas', 'dom'])('%s', (kind) => {
  test('fog dims what was seen and hides what was not, in turns and in real time, where ground ends at the edge', async () => {
    const page = await open();
    for (const board of [{ grid: 'hex' }, { isLive: true, outlook: { centre: { x: 6, y: 6 }, zoom: 30 } }]) {
      await page.setViewportSize({ width: 480, height: board.isLive ? 360 : 420 });
      await show(page, kind, { ...board, side: 12, fog: true });
      await colourAt(page, 2.5, 2.5).toEqual(GREEN);
      await colourAt(page, 10.5, 2.5).toEqual(FOG);
      await eventually(async () => Math.abs((await pixelsAt(page, 6.5, 2.5))[0][1] - 105)).toBeLessThan(25);
    }
    // Between the two, the edge is soft.
    await eventually(async () => Math.abs((await pixelsAt(page, 5, 2.5))[0][1] - 152)).toBeLessThan(20);

    const terrain = { '0,0': 'lapping', '5,5': 'lapping' };
    await show(page, kind, { isLive: true, terrain, outlook: { centre: { x: 3, y: 3 }, zoom: 40 } });
    for (const inside of [0.1, 1.9, 4.1, 5.9]) await colourAt(page, inside, inside).toEqual(BLUE);
    await colourAt(page, -0.1, 0.5).toEqual(FOG);
    await colourAt(page, 5.5, 6.1).toEqual(FOG);
  });

  test('the mouse clicks, boxes, pans and zooms in real time', async () => {
    const page = await open();
    await show(page, kind, FIELD);
    const told = (x, y, more) => ['click', { at: near(x, y), button: 'left', shift: false, isDouble: false, ...more }];
    await clickOn(page, 18.5, 18.5, { clickCount: 2 });
    await lastHeard(page).toEqual(told(18.5, 18.5, { actor: 11, isDouble: true }));
    await clickOn(page, 24.8, 22.8, { button: 'right' });
    await lastHeard(page).toEqual(told(24.8, 22.8, { actor: 13, button: 'right' }));
    await clickOn(page, 19.5, 21.5);
    await lastHeard(page).toEqual(told(19.5, 21.5));

    await page.keyboard.down('Shift');
    await drag(page, [140, 80], [300, 260]);
    await eventually(() => page.locator('.tw-selection-box').boundingBox()).toEqual({
      x: 140,
      y: 80,
      width: 160,
      height: 180,
    });
    await page.mouse.up();
    await page.keyboard.up('Shift');
    await lastHeard(page).toEqual(['box', [11, 12], true]);

    await drag(page, [300, 200], [220, 160], 'right');
    await page.mouse.up({ button: 'right' });
    await eventually(() => outlook(page)).toEqual({ centre: near(22, 21), zoom: 40 });
    await lastHeard(page).toEqual(['box', [11, 12], true]);
    await page.mouse.wheel(0, -200);
    await eventually(async () => (await outlook(page)).zoom).toBeGreaterThan(50);
    await eventually(() => seen(page, 'pointed')).toEqual(near(21.5, 20.5));
  });

  test('actors move, overlap by depth and show their orders, and ticks that change nothing draw nothing', async () => {
    const page = await open();
    await show(page, kind, FIELD);
    const pair = (y) => [
      [11, 'scout', 0, 19, y],
      [12, 'scout', 1, 19, 18, { health: 0.9 }],
    ];
    await change(page, { ticks: 1, actors: pair(18.4) });
    await colourAt(page, 19.5, 18.7).toEqual(SEAT_0);
    await change(page, { ticks: 1, actors: pair(17.6) });
    await colourAt(page, 19.5, 18.3).toEqual(SEAT_1);
    await colourAt(page, 19.3, 18.02).toEqual(like(0x62, 0xdc, 0x62));
    await colourAt(page, 23.5, 21.5).toEqual(GREEN);

    const routes = [{ actor: 11, stops: [{ at: { x: 16, y: 17 }, mark: 'move' }] }];
    await change(page, {
      selected: [11],
      live: { routes, ghost: { kind: 'hall', at: { x: 22, y: 20 }, fits: false } },
    });
    await eventually(() => page.locator('.tw-route').getAttribute('d')).toBe('M80 60L220 104');
    await eventually(async () => (await pixelsAt(page, 23.5, 21.5))[0][1]).toBeLessThan(150);
    await comesToRest(page);
    expect(await page.evaluate(() => window.bundle.framesAsked(() => window.bundle.change({ ticks: 1 })))).toBe(0);
  });

  test('of a large board only what is near the screen is drawn, wherever the minimap leads', async () => {
    const page = await open();
    await show(page, kind, { ...FIELD, side: 400 });
    await colourAt(page, 20.5, 18.5).toEqual(SEAT_0);
    expect(await page.evaluate(() => window.bundle.renderer.lens.actorsOnScreen())).toEqual([11, 12, 13]);
    await lookAt(page, { x: 300, y: 300 });
    const { centre } = await outlook(page);
    expect(Math.hypot(centre.x - 300, centre.y - 300)).toBeLessThan(6);
    await colourAt(page, centre.x, centre.y).toEqual(GREEN);
    expect(await seen(page, 'tilesAsked')).toBeLessThan(1000);
    expect(await page.locator('.tw-tile').count()).toBeLessThan(400);
    if (kind === 'dom') expect(await page.locator('.tw-actor[data-id][data-kind][data-seat]').count()).toBe(5);

    const corner = await minimapPointOf(page, { x: 100, y: 200 });
    await page.mouse.click(corner.x, corner.y, { button: 'right' });
    await lastHeard(page).toMatchObject(['click', { button: 'right', at: { x: expect.closeTo(100, -1) } }]);
  });
});

test('arrow keys and the edge scroll, and a followed actor stays on screen', async () => {
  const page = await open();
  await show(page, 'canvas', FIELD);
  // A mouse that is first heard of at the edge has not been moved there.
  await page.mouse.move(300, 3);
  await comesToRest(page);
  expect((await outlook(page)).centre).toEqual(near(20, 20));
  await page.keyboard.down('ArrowRight');
  await eventually(async () => (await outlook(page)).centre.x).toBeGreaterThan(21);
  await page.keyboard.up('ArrowRight');
  await page.mouse.move(300, 2);
  await eventually(async () => (await outlook(page)).centre.y).toBeLessThan(19);
  await page.mouse.move(300, 180);

  await page.evaluate(() => window.bundle.renderer.lens.follow(15));
  await change(page, { ticks: 50, actors: [[15, 'scout', 1, 8, 30]] });
  await eventually(() => page.evaluate(() => window.bundle.renderer.lens.actorsOnScreen())).toEqual([15]);
});

test('a finger taps and pans, boxes after a long press, and two pinch', async () => {
  const page = await open({ hasTouch: true });
  await show(page, 'canvas', FIELD);
  const devtools = await page.context().newCDPSession(page);
  let timestamp = Date.now() / 1000;
  /** Each step is the seconds since the last, and where the fingers are. The times are told, not waited for. */
  async function touch(...steps) {
    for (const [index, [seconds, ...fingers]] of [...steps, [0.01]].entries()) {
      const type = index === 0 ? 'touchStart' : fingers.length > 0 ? 'touchMove' : 'touchEnd';
      const touchPoints = fingers.map(([x, y], id) => ({ x, y, id }));
      await devtools.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: (timestamp += seconds) });
    }
  }
  await touch([1, [180, 120]]);
  await lastHeard(page).toMatchObject(['click', { actor: 11, button: 'touch', isDouble: false }]);
  await touch([0.1, [182, 121]]);
  await lastHeard(page).toMatchObject(['click', { actor: 11, button: 'touch', isDouble: true }]);
  await touch([1, [140, 80]], [0.6, [300, 160]]);
  await lastHeard(page).toEqual(['box', [11, 12], false]);
  await touch([1, [300, 200]], [0.05, [220, 160]]);
  await eventually(() => outlook(page)).toEqual({ centre: near(22, 21), zoom: 40 });
  await touch([1, [200, 180], [280, 180]], [0.05, [159, 180], [321, 180]]);
  await eventually(async () => (await outlook(page)).zoom).toBeGreaterThan(78);
  expect(await seen(page, 'heard')).toHaveLength(3);
});

test('a stylesheet restyles the art of the DOM', async () => {
  const page = await open({ bypassCSP: true });
  await show(page, 'dom', FIELD);
  await page.addStyleTag({ content: '[data-kind="hall"] .tw-art { --cloth-colour: #0000c8 }' });
  await colourAt(page, 23.5, 21.5).toEqual(BLUE);
});

test('switching renderers leaves no element, listener, style, texture or buffer behind', async () => {
  const page = await open();
  const devtools = await page.context().newCDPSession(page);
  async function leftAfter(switches) {
    await page.evaluate((given) => window.bundle.switchAndLeave(...given), [switches, { ...FIELD, fog: true }]);
    const { result } = await devtools.send('Runtime.evaluate', { expression: 'window' });
    const { listeners } = await devtools.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
    const counts = await page.evaluate(() => ({
      elements: document.querySelector('.tw-frame').childElementCount,
      sheets: document.adoptedStyleSheets.length,
      textures: window.bundle.seen.textures.size,
      buffers: window.bundle.seen.buffers.size,
    }));
    return { ...counts, listeners: listeners.length };
  }
  const first = await leftAfter(1);
  expect(first).toMatchObject({ elements: 0, sheets: 0 });
  // A page may have 16 WebGL contexts.
  expect(await leftAfter(18)).toEqual(first);
  await comesToRest(page);
  await show(page, 'canvas', {});
  await colourAt(page, 3.5, 3.5).toEqual(GREEN);
});

test('with reduced motion no effect plays, and the picture comes back after the GPU was lost', async () => {
  const page = await open({ reducedMotion: 'reduce', expectedErrors: /CONTEXT_LOST_WEBGL/ });
  await show(page, 'canvas', { actors: [[1, 'scout', 0, 1, 1]] });
  await play(page, { kind: 'vanish', actor: 1 });
  await colourAt(page, 1.5, 1.5).toEqual(SEAT_0);
  await page.evaluate(() => window.bundle.loseAndRestoreContext());
  await colourAt(page, 3.5, 3.5).toEqual(GREEN);
});

test('without WebGL the canvas says so', async () => {
  const page = await open();
  await page.evaluate(() => void (HTMLCanvasElement.prototype.getContext = () => null));
  await expect(show(page, 'canvas', {})).rejects.toThrow('The canvas renderer needs WebGL 2');
});

describe.each([
  ['dom', false],
  ['dom', true],
  ['canvas', false],
  ['canvas', true],
])('%s, in real time: %s', (kind, isLive) => {
  test("art by name: shapes, and a sheet's frame by facing and pose", async () => {
    const page = await open();
    const actors = [
      [1, 'scout', 0, 1, 1],
      [2, 'scout', 0, 3, 1, { facing: 'nw' }],
      [3, 'hall', 1, 3, 3],
    ];
    await show(page, kind, { isLive, actors, hasTables: true, terrain: { '0,4': 'blue' } });
    const pixel = async (x, y) => {
      if (isLive || kind === 'canvas') return (await pixelsAt(page, x, y))[0];
      const box = await page.locator(`.tw-tile[data-x="${Math.floor(x)}"][data-y="${Math.floor(y)}"]`).boundingBox();
      const png = await page.screenshot({
        clip: { x: box.x + (x % 1) * box.width, y: box.y + (y % 1) * box.height, width: 1, height: 1 },
      });
      return (await page.evaluate((given) => window.bundle.pixelsOf(given), png.toString('base64')))[0];
    };
    await eventually(() => pixel(1.5, 1.5)).toEqual(like(255, 0, 0));
    await eventually(() => pixel(3.5, 1.5)).toEqual(like(0, 255, 255));
    await eventually(() => pixel(0.5, 4.5)).toEqual(like(255, 255, 255));
    await eventually(() => pixel(4.5, 4.76)).toEqual(SEAT_1);
    if (isLive) return;
    const path = [
      { x: 1, y: 1 },
      { x: 0, y: 1 },
    ];
    await page.evaluate(
      (given) => void window.bundle.renderer.play({ kind: 'walk', actor: 1, path: given }, 0.0001),
      path,
    );
    await eventually(() => pixel(1.5, 1.5)).toEqual(like(255, 0, 255));
  });
});
