import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import type { FilmCrew, FilmRequest } from '#client';
import type { Size } from 'tilewright/engine';
import { progressBar } from '../progress-bar.js';
import { launchBrowser } from './browser.js';

/** It names no machine. Each request for it is answered from the app's folder, and any other is refused. */
const ORIGIN = 'https://film.invalid';
/** The page is given this long to show a picture that its styles have just asked for. */
const SETTLE_MS = 100;
/** Half an hour at 30 a second. */
const MAX_FILM_FRAMES = 54_000;

type Studio = typeof globalThis & { tilewrightFilm: FilmCrew };

export const frameName = (number: number | '%05d'): string =>
  `frame-${String(number).padStart(number === '%05d' ? 0 : 5, '0')}.png`;

/** Gives a count of the files that it has served. */
async function serveApp(page: Page, app: string): Promise<() => number> {
  let served = 0;
  await page.route('**', (route) => {
    const { origin, pathname } = new URL(route.request().url());
    const path = join(app, pathname === '/' ? 'index.html' : decodeURIComponent(pathname));
    served++;
    const isThere = origin === ORIGIN && path.startsWith(app) && statSync(path, { throwIfNoEntry: false })?.isFile();
    return isThere ? route.fulfill({ path }) : route.abort();
  });
  return () => served;
}

/** Without Playwright's own words and the page's stack. */
function plainly(error: unknown): never {
  const { message } = error as Error;
  throw new Error(message.replace(/^page\.\w+: (\w*Error: )?/, '').replace(/\n\s+at .*/s, ''), { cause: error });
}

interface Shooting {
  readonly app: string;
  readonly request: FilmRequest;
  readonly size: Size;
  readonly folder: string;
  readonly signal: AbortSignal;
}

/** Writes a PNG of each frame into the folder, and gives their number. The page's clock waits for each, so none is dropped. */
export async function shoot({ app, request, size, folder, signal }: Shooting): Promise<number> {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: size, serviceWorkers: 'block', reducedMotion: 'no-preference' });
    const served = await serveApp(page, app);
    await page.goto(`${ORIGIN}/#/film/set`);
    await page.waitForFunction(() => 'tilewrightFilm' in globalThis, undefined, { timeout: 60_000 });
    const { total, unit } = await page.evaluate(
      (json) => (globalThis as Studio).tilewrightFilm.open(JSON.parse(json) as FilmRequest),
      JSON.stringify(request),
    );
    const tooLong = new Error(
      `A film has at most ${MAX_FILM_FRAMES} frames (MAX_FILM_FRAMES). Use --from, --to, --speed or --fps.`,
    );
    if (total > MAX_FILM_FRAMES) throw tooLong;
    const showProgress = progressBar(total, unit);
    for (let frames = 0; frames <= MAX_FILM_FRAMES; frames++) {
      signal.throwIfAborted();
      let before = served();
      const done = await page.evaluate(() => (globalThis as Studio).tilewrightFilm.next());
      if (done === null) return (unit !== 'frames' && showProgress(total), frames);
      let png = await page.screenshot({ omitBackground: request.isTransparent, timeout: 0 });
      while (before !== (before = served()))
        png = await page
          .waitForTimeout(SETTLE_MS)
          .then(() => page.screenshot({ omitBackground: request.isTransparent, timeout: 0 }));
      writeFileSync(join(folder, frameName(frames)), png);
      showProgress(done);
    }
    throw tooLong;
  } catch (error) {
    return plainly(error);
  } finally {
    await browser.close();
  }
}
