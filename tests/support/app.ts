import { join } from 'node:path';
import * as games from 'tilewright/games';
import { bundle } from './bundle.js';
import { openPage } from './open-page.js';
import { ROOT } from './server-process.js';
import { startServer } from './service.js';

/** What `tilewright serve` serves, but from this process, which starts in a tenth of the time. */
export const serveApp = (options) => startServer({ games, app: join(ROOT, 'dist/app'), ...options });

/** The home screen of a new server. */
export const openApp = async (options) => openPage((await serveApp()).url, options);

/** A page with the app's stylesheet, and a fixture in place of its script, also after a reload. */
export async function openFixture(name, options) {
  const [{ script }, { url }] = await Promise.all([bundle(name), serveApp()]);
  const page = await openPage('about:blank', { bypassCSP: true, ...options });
  const body = `${script}\nwindow.bundle = bundle;`;
  await page.route('**/assets/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
  await page.route('**/assets/index-*.js', (route) => route.fulfill({ contentType: 'text/javascript', body }));
  await page.goto(url);
  return page;
}
