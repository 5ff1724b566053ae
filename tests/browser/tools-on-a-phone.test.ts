import { expect, test } from 'vitest';
import { openApp } from '../support/app.js';
import { addAreaWithTrigger, canvasOf, colourAt, newMap, problems, settled } from '../support/editor.js';
import { CALM, PHONE } from '../support/open-page.js';
import { banner, button, eventually, expectAccessible } from '../support/pages.js';

const edgesOf = (locator) => locator.evaluate((element) => element.getBoundingClientRect().toJSON());

test('no control of the editor is cut off or covered, upright or on its side, and a new name reaches the triggers', async () => {
  const page = await openApp({ ...PHONE, ...CALM });
  await newMap(page, 'Quest', { size: [16, 12] });
  expect((await edgesOf(page.locator('.tw-size'))).right).toBeLessThanOrEqual(PHONE.viewport.width);
  expect((await edgesOf(canvasOf(page))).right).toBeLessThanOrEqual((await edgesOf(button(page, 'Zoom in'))).left);

  await addAreaWithTrigger(page);
  await button(page, 'Draw').click();
  await page.getByLabel('Name', { exact: true }).fill('');
  await page.getByLabel('Name', { exact: true }).pressSequentially('Den');
  await problems(page).toBe('No problems');
  await expectAccessible(page);

  await button(page, 'JSON').click();
  expect(await page.getByLabel('The map as JSON').inputValue()).toContain('"enter": "Den"');
  await page.getByLabel('The map as JSON').fill('{ "format": 1, oops');
  const complaint = await edgesOf(button(page, /^Line 1/));
  const spill = await button(page, /^Line 1/).evaluate(({ scrollHeight, clientHeight }) => scrollHeight - clientHeight);
  expect(spill).toBe(0);
  expect((await edgesOf(button(page, 'Discard this text'))).top).toBeGreaterThanOrEqual(complaint.bottom);

  for (const width of [844, 667]) {
    await page.setViewportSize({ width, height: 390 });
    const board = await edgesOf(canvasOf(page));
    expect(Math.min(board.width, board.height)).toBeGreaterThan(250);
    expect(board.right).toBeLessThanOrEqual((await edgesOf(button(page, 'Zoom in'))).left);
    expect((await edgesOf(page.locator('.tw-editor-tools button').last())).bottom).toBeLessThan(board.bottom);
  }
});

test("ground that laps over its neighbours ends at the editor's board", async () => {
  const page = await openApp({ ...PHONE, ...CALM });
  await newMap(page, 'Skirmish', { size: [24, 24] });
  await eventually(async () => (await colourAt(page, [12, 0]))[1]).toBeGreaterThan(100);
  await settled(page);
  const beside = await Promise.all([2, 5, 8, 11, 14, 17, 20].map((y) => colourAt(page, [-0.75, y])));
  expect(beside.flat()).toEqual(Array(21).fill(0));
});

test("the inspector's tabs bring their pane on screen, its overlays rest, and sideways it spares the board and the notch", async () => {
  const page = await openApp({ ...PHONE, ...CALM });
  await button(page, 'Hot-seat on Stepping Stones').click();
  await banner(page).toBe("Blue's turn");
  await page.keyboard.press('F2');
  await button(page, 'Hitboxes').click();
  await page.getByRole('tab', { name: 'Picked' }).click();
  expect((await edgesOf(page.getByRole('tabpanel'))).top).toBeLessThan(PHONE.viewport.height - 200);

  const framesAsked = () =>
    page.evaluate(async () => {
      const nextFrame = window.requestAnimationFrame;
      let asked = 0;
      window.requestAnimationFrame = (callback) => (asked++, nextFrame(callback));
      for (let frame = 0; frame < 5; frame++) await new Promise(nextFrame);
      window.requestAnimationFrame = nextFrame;
      return asked;
    });
  await eventually(framesAsked).toBe(0);

  const notch = 44;
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Emulation.setSafeAreaInsetsOverride', { insets: { left: notch, right: notch } });
  for (const width of [667, 844, 932]) {
    await page.setViewportSize({ width, height: 390 });
    expect((await edgesOf(page.locator('.tw-arena'))).height).toBeGreaterThan(200);
    for (const part of await page.locator('.tw-inspector > *').all()) {
      const { left, right } = await edgesOf(part);
      expect(Math.min(left, width - right)).toBeGreaterThanOrEqual(notch);
    }
  }
});
