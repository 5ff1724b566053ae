import { expect, onTestFinished } from 'vitest';
import { READ_BACK, sharedBrowser } from './browser.js';

export const DESKTOP = { viewport: { width: 1280, height: 800 } };
export const PHONE = { viewport: { width: 390, height: 750 }, hasTouch: true, isMobile: true };
/** For a test that is not about motion. */
export const CALM = { reducedMotion: 'reduce' };
/** A canvas gets a quarter of the pixels, with the same layout. For a test that reads none of them. */
export const COARSE = { deviceScaleFactor: 0.5 };

/** What Chromium itself logs when a client gives up on a held connection, to try another. */
export const GIVEN_UP = /WebSocket is closed before the connection is established/;

/** Runs in the page, and spaces its frames out as a slow display would. */
function limitFrames(fps) {
  const nextFrame = requestAnimationFrame.bind(window);
  const due = new Map();
  let [requests, last, isAsked] = [0, -Infinity, false];
  function frame(now) {
    [last, isAsked] = [now, false];
    for (const [request, callback] of [...due]) {
      try {
        if (due.delete(request)) callback(now);
      } catch (error) {
        reportError(error);
      }
    }
  }
  window.cancelAnimationFrame = (request) => void due.delete(request);
  window.requestAnimationFrame = (callback) => {
    if (!isAsked) setTimeout(() => nextFrame(frame), last + 1000 / fps - performance.now());
    isAsked = true;
    due.set(++requests, callback);
    return requests;
  };
}

/**
 * A page in a context of its own, until the test ends. Any console error or warning fails the test, unless it matches
 * `expectedErrors`. `fps` limits the frames that scripts get; the other options are Playwright's.
 */
export async function openPage(url, { expectedErrors = /^$/, fps, ...options } = {}) {
  const context = await (await sharedBrowser()).newContext({ ...DESKTOP, ...options });
  const errors = [];
  context.on('console', (message) => ['error', 'warning'].includes(message.type()) && errors.push(message.text()));
  context.on('weberror', (error) => errors.push(String(error.error())));
  context.setDefaultTimeout(45_000);
  onTestFinished(async () => {
    const unexpected = errors.filter((text) => !expectedErrors.test(text) && !READ_BACK.test(text));
    await context.close();
    expect(unexpected).toEqual([]);
  });
  if (fps) await context.addInitScript(limitFrames, fps);
  const page = await context.newPage();
  await page.goto(url);
  return page;
}
