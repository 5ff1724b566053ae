import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadImage } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import { inProcess } from './support/cli-in-process.js';
import { openPage } from './support/open-page.js';
import { button, eventually } from './support/pages.js';
import { edit, linkedProject, PLAY, staticHost } from './support/project.js';

const cachesOf = (page) => page.evaluate(() => caches.keys());

test('a static build takes an update, and then plays against a bot offline', { timeout: 300_000 }, async () => {
  const cwd = await linkedProject('turns', 'my game');
  const build = async () =>
    expect(await inProcess(['build', '--static'], { cwd })).toMatchObject({ code: 0, stderr: '' });
  await build();
  const site = join(cwd, 'dist-static');
  const host = await staticHost(site);
  const page = await openPage(host.url);
  await page.getByRole('heading', { name: 'My Game' }).waitFor();
  expect(await button(page, /Quick match|Online/).count()).toBe(0);
  expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).scope)).toBe(host.url);

  const devtools = await page.context().newCDPSession(page);
  const { errors, data } = await devtools.send('Page.getAppManifest');
  expect([errors, JSON.parse(data)]).toMatchObject([[], { name: 'My Game', display: 'standalone', start_url: './' }]);
  const icons = await Promise.all(JSON.parse(data).icons.map(({ src }) => loadImage(readFileSync(join(site, src)))));
  expect(icons.map(({ width }) => width)).toEqual([192, 512]);

  edit(cwd, 'src/look.ts', "title: 'My Game'", "title: 'Jewels'");
  await build();
  await page.reload();
  await page.getByRole('heading', { name: 'Jewels' }).waitFor();
  await eventually(() => cachesOf(page)).toHaveLength(2);
  const isSettled = async () => {
    const { installing, waiting, active } = await navigator.serviceWorker.ready;
    return !installing && !waiting && active.state === 'activated';
  };
  await eventually(() => page.evaluate(isSettled)).toBe(true);
  expect(host.asked.filter((url) => !url.startsWith('/some/path/') || url.includes('/api/'))).toEqual([]);

  await host.close();
  await devtools.send('Network.clearBrowserCache');
  await page.reload();
  await page.getByRole('heading', { name: 'Jewels' }).waitFor();
  const hasWorker = page.waitForEvent('worker');
  await button(page, 'Against bots on Island').click();
  await button(page, 'Start').click();
  await PLAY.turns.move(page);
  await button(page, /End turn/).click();
  await hasWorker;
  await page.getByText('Round 2').first().waitFor();

  await page.goto(`${host.url}#/match/abc`);
  await page.getByText('This copy of the game has no online play.').waitFor();
  await page.goto(host.url);
  await button(page, 'Edit Island').click();
  await button(page, /Play now/).waitFor();
  expect(await button(page, /Host online/).count()).toBe(0);
});
