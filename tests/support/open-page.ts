import { expect, onTestFinished } from 'vitest';
import { READ_BACK, sharedBrowser } from './browser.js';
import { limitFrames } from './limit-frames.js';

const DESKTOP = { viewport: { width: 1280, height: 800 } };
export const PHONE = { viewport: { width: 390, height: 750 }, hasTouch: true, isMobile: true };
/** For a test that is not about motion. */
export const CALM = { reducedMotion: 'reduce' };
/** A canvas gets a quarter of the pixels, with the same layout. For a test that reads none of them. */
export const COARSE = { deviceScaleFactor: 0.5 };
/** The cheapest page, for a test of what happens rather than of how it looks. */
export const PLAIN = { viewport: { width: 960, height: 600 }, ...CALM, ...COARSE };

/** As for a player who has chosen the DOM for this game before, which spares loading the canvas first. */
export function withDom(url, game) {
  const localStorage = [{ name: `tilewright.renderer.${game}`, value: '"dom"' }];
  return { storageState: { cookies: [], origins: [{ origin: new URL(url).origin, localStorage }] } };
}

/** What Chromium itself logs when a client gives up on a held connection, or a proxy cuts one that carries a picture. */
export const GIVEN_UP =
  /WebSocket is closed before the connection is established|net::ERR_(CONTENT_LENGTH_MISMATCH|EMPTY_RESPONSE|CONNECTION_RESET)/;

/**
 * Nobody watches the window, and filling it in software takes a third of a test's time. The page keeps its size for
 * layout, painting and input, and a screenshot still has all its pixels.
 */
async function rasteriseOneCorner(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Emulation.setVisibleSize', { width: 16, height: 16 });
}

/**
 * A page in a context of its own, until the test ends. Any console error or warning fails the test, unless it matches
 * `expectedErrors`. `fps` limits its frames, and it has Web Audio only with `hasSound`, since making the music takes a
 * quarter of a short test's time. `flags` are Chromium's, and the other options are Playwright's.
 */
export async function openPage(url, { expectedErrors = /^$/, fps, hasSound, flags, ...options } = {}) {
  const context = await (await sharedBrowser(flags)).newContext({ ...DESKTOP, ...options });
  const errors = [];
  context.on('console', (message) => ['error', 'warning'].includes(message.type()) && errors.push(message.text()));
  context.on('weberror', (error) => errors.push(String(error.error())));
  context.setDefaultTimeout(45_000);
  onTestFinished(async () => {
    const unexpected = errors.filter((text) => !expectedErrors.test(text) && !READ_BACK.test(text));
    await context.close();
    expect(unexpected).toEqual([]);
  });
  if (!hasSound) await context.addInitScript(() => delete window.AudioContext);
  if (fps) await context.addInitScript(limitFrames, fps);
  const page = await context.newPage();
  await rasteriseOneCorner(page);
  await page.goto(url);
  return page;
}
