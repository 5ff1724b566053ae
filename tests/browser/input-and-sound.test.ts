import { describe, expect, test } from 'vitest';
import { useFixturePage } from '../support/bundle.js';
import { openPage, PHONE } from '../support/open-page.js';
import { button, eventually, expectAccessible } from '../support/pages.js';

/** Four seconds of 1,200 Hz. */
function wavFile() {
  const samples = Buffer.from(Array.from({ length: 32_000 }, (_, at) => 128 + 30 * Math.sin(at * 0.3 * Math.PI)));
  const head = '52494646247d000057415645666d74201000000001000100401f0000401f00000100080064617461007d0000';
  return Buffer.concat([Buffer.from(head, 'hex'), samples]);
}

const address = useFixturePage('input-and-sound', { '/beep.wav': ['audio/wav', wavFile()] });

const open = (options = {}, query = '') =>
  openPage(address() + query, { viewport: { width: 480, height: 640 }, hasSound: true, ...options });
const ask = (page, code) => page.evaluate(`window.bundle.${code}`);
const heard = (page) => ask(page, 'seen.heard.splice(0).join(" ")');
const audible = (page) => eventually(() => ask(page, 'audible()'));
/** Again until it is heard, since an effect that is slow to load is dropped. */
const playUntilHeard = (page, name, tone = name) =>
  eventually(async () => (await ask(page, `mixer.play('${name}')`), ask(page, 'audible()'))).toContain(tone);

describe('sound', () => {
  test('waits for a gesture, then overlaps, fades, mutes and falls silent out of sight', async () => {
    const page = await open();
    expect(await ask(page, 'seen.contextsAtLoad')).toBe(0);
    await page.mouse.click(300, 300);
    await audible(page).toEqual(['calm']);
    await ask(page, "mixer.playMusic('calm')");
    expect(await ask(page, 'seen.sources.length')).toBe(1);

    await ask(page, "mixer.playMusic('wild', { fadeMs: 20_000 })");
    await audible(page).toEqual(['calm', 'wild']);
    await page.reload();
    await page.mouse.click(300, 300);
    await ask(page, "mixer.playMusic('wild', { fadeMs: 100 })");
    await audible(page).toEqual(['wild']);
    await ask(page, 'mixer.playMusic(undefined, { fadeMs: 100 })');
    await playUntilHeard(page, 'low');
    await playUntilHeard(page, 'high');
    await audible(page).toEqual(['low', 'high']);

    await button(page, 'Mute').click();
    await audible(page).toEqual([]);
    expect(await button(page, 'Mute').getAttribute('aria-pressed')).toBe('true');
    await button(page, 'Mute').click();
    await audible(page).toEqual(['low', 'high']);

    await ask(page, "mixer.playMusic('calm', { fadeMs: 0 })");
    await ask(page, 'setHidden(true)');
    await eventually(() => ask(page, 'seen.contexts[0].state')).toBe('suspended');
    await ask(page, 'setHidden(false)');
    await audible(page).toEqual(['calm']);
  });

  test('a battle does not clip, and repeats of a sound are merged', async () => {
    const page = await open();
    await page.mouse.click(300, 300);
    await audible(page).toEqual(['calm']);
    await playUntilHeard(page, 'blast0', 'low');
    const started = await page.evaluate(async () => {
      const { mixer, seen } = window.bundle;
      const [before, now] = [seen.sources.length, performance.now() + 100];
      performance.now = () => now;
      for (let count = 0; count < 20; count++) mixer.play('blast0');
      await new Promise((resolve) => setTimeout(resolve));
      delete performance.now;
      return seen.sources.length - before;
    });
    expect(started).toBe(1);

    const peaks = [];
    await ask(page, 'mixer.effectsVolume = 1');
    await eventually(async () => {
      await page.evaluate(() => Array.from({ length: 40 }, (_, index) => window.bundle.mixer.play(`blast${index}`)));
      peaks.push(await ask(page, 'peak()'));
      return peaks.filter((peak) => peak > 0.5).length;
    }).toBeGreaterThan(8);
    expect(Math.max(...peaks)).toBeLessThan(1);
  });

  test('plays files, and names each bad sound once', async () => {
    const page = await open({ expectedErrors: /^Cannot play/ }, '?idle');
    const errors = [];
    page.on('console', (message) => errors.push(message.text().split('.')[0]));
    await ask(page, "start({ beep: '/beep.wav', junk: new ArrayBuffer(9), sour: { pitch: 'H2', ms: 9 } })");
    await page.mouse.click(300, 300);
    for (const name of ['junk', 'sour', 'none']) await ask(page, `mixer.play('${name}')`);
    await playUntilHeard(page, 'beep', 'high');
    for (const name of ['junk', 'sour', 'none']) await ask(page, `mixer.play('${name}')`);
    await eventually(() => errors.toSorted()).toEqual(
      ['junk', 'none', 'sour'].map((name) => `Cannot play the sound "${name}"`),
    );
  });

  test('every shipped sound is audible, unclipped and without a click at its ends', async () => {
    const page = await open({}, '?idle');
    const [sounds, music] = [await ask(page, "measureShipped('sounds')"), await ask(page, "measureShipped('music')")];
    expect([sounds.length, music.length]).toEqual([46, 6]);
    const fits = ({ peak, rms, seam }) => peak < 0.7 && rms > 0.02 && seam < 0.01;
    expect(sounds.filter((row) => !(fits(row) && row.rms < 0.13 && row.seconds < 2.5))).toEqual([]);
    expect(music.filter((row) => !(fits(row) && row.rms < 0.06 && row.seconds > 30))).toEqual([]);
  });
});

describe('actions', () => {
  test('go by physical key, and leave alone the keys that belong to the page', async () => {
    const page = await open();
    const { keyboard, mouse } = page;
    const devTools = await page.context().newCDPSession(page);
    const french = (type, more) => devTools.send('Input.dispatchKeyEvent', { type, code: 'KeyW', key: 'z', ...more });
    await french('keyDown');
    await keyboard.down('KeyD');
    await keyboard.press('ArrowUp');
    expect(await ask(page, 'direction()')).toEqual({ x: 1, y: -1 });
    await page.evaluate(() => ['blur', 'focus'].map((type) => dispatchEvent(new Event(type))));
    await french('keyDown', { autoRepeat: true });
    await keyboard.press('Alt+KeyS');
    await page.getByLabel('Chat').pressSequentially('was');
    expect([await heard(page), await page.getByLabel('Chat').inputValue()]).toEqual(['+up +right -up -right', 'was']);

    await button(page, 'Count').click();
    await keyboard.press('Space');
    await keyboard.press('Space');
    expect([await heard(page), await ask(page, 'seen.clicks')]).toEqual(['+jump -jump +jump -jump', 1]);
    for (const key of ['Tab', 'Shift+Tab', 'Space']) await keyboard.press(key);
    expect([await heard(page), await ask(page, 'seen.clicks')]).toEqual(['', 2]);

    await button(page, 'Menu').click();
    for (const key of ['Escape', 'Space']) await keyboard.press(key);
    expect(await heard(page)).toBe('+jump -jump');

    await mouse.click(200, 20);
    await mouse.click(200, 20, { button: 'right' });
    expect(await heard(page)).toBe('+jump -jump');
    expect(await page.locator('.tw-stick').isVisible()).toBe(false);
  });

  test('are rebound in the menu, which a reload keeps along with the volumes', async () => {
    const page = await open();
    await button(page, 'Menu').click();
    await button(page, 'Jump: Space').click();
    await page.keyboard.press('Escape');
    await button(page, 'Walk down: S').click();
    await page.keyboard.press('Space');
    await button(page, 'Walk down: Space').waitFor();
    await button(page, 'Jump: None').click();
    await page.keyboard.press('KeyW');
    await page.getByText('Z is now Jump, and no longer Walk up.').waitFor();
    await page.getByLabel('Music').fill('25');
    await expectAccessible(page);
    expect(await heard(page)).toBe('');

    await page.reload();
    for (const key of ['KeyW', 'KeyS', 'Space']) await page.keyboard.press(key);
    expect([await heard(page), await ask(page, 'mixer.musicVolume')]).toEqual(['+jump -jump +down -down', 0.25]);
    await button(page, 'Menu').click();
    await button(page, 'Reset').click();
    expect(await ask(page, "actions.keysOf('up')")).toEqual(['KeyW', 'ArrowUp']);
  });

  test('follow a thumb on the stick', async () => {
    const page = await open(PHONE);
    const { x, y, width } = await page.locator('.tw-stick').boundingBox();
    const devTools = await page.context().newCDPSession(page);
    const touch = (type, ...points) =>
      devTools.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: points.map(([dx, dy]) => ({ x: x + width / 2 + dx, y: y + width / 2 + dy })),
      });
    const direction = () => eventually(() => ask(page, 'direction()'));
    await touch('touchStart', [-40, 0]);
    await direction().toEqual({ x: -1, y: 0 });
    await touch('touchMove', [150, -150]);
    await direction().toEqual({ x: 1, y: -1 });
    await touch('touchEnd');
    await direction().toEqual({ x: 0, y: 0 });
  });
});

test('a gamepad is polled only while connected, and closing leaves nothing behind', async () => {
  const page = await open({}, '?idle');
  const devTools = await page.context().newCDPSession(page);
  async function listeners() {
    const types = [];
    for (const expression of ['window', 'document', 'document.documentElement']) {
      const { objectId } = (await devTools.send('Runtime.evaluate', { expression })).result;
      types.push(
        ...(await devTools.send('DOMDebugger.getEventListeners', { objectId })).listeners.map(({ type }) => type),
      );
    }
    return types;
  }
  const isPolling = () =>
    page.evaluate(async () => {
      const before = window.bundle.seen.polls;
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      return window.bundle.seen.polls > before;
    });
  async function plugIn() {
    await ask(page, 'pads[0] = { connected: true, axes: [-0.7, 0.6, 0, 0], buttons: [{ pressed: true }] }');
    await page.evaluate(() => dispatchEvent(new Event('gamepadconnected')));
    expect(await isPolling()).toBe(true);
  }

  const before = await listeners();
  await ask(page, 'start()');
  await page.mouse.click(300, 300);
  expect(await isPolling()).toBe(false);
  await plugIn();
  expect(await heard(page)).toBe('+down +left +jump');
  await ask(page, 'pads[0] = null');
  await eventually(isPolling).toBe(false);
  expect(await heard(page)).toBe('-down -left -jump');

  await plugIn();
  await playUntilHeard(page, 'low');
  expect(await listeners()).not.toEqual(before);
  await ask(page, "mixer.playMusic('calm')");
  await ask(page, 'stop()');
  expect([await listeners(), await isPolling()]).toEqual([before, false]);
  await eventually(() => ask(page, 'seen.contexts.map(({ state }) => state)')).toEqual(['closed']);
});
