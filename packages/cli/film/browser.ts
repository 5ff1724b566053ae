import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Browser } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'msedge'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const ADVICE =
  'Filming needs Chrome or Chromium. Install one, as by "apt-get install chromium" or "brew install --cask google-chrome", or set CHROME_PATH to it.';

export function onPath(...names: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const files = names.flatMap((name) => [name, `${name}.exe`]);
  return folders.flatMap((folder) => files.map((file) => join(folder, file))).find((path) => existsSync(path));
}

/** The one that a clone of Tilewright has for its tests. */
async function packagedBrowser(): Promise<string | undefined> {
  const name = '@sparticuz/chromium';
  const loaded = process.platform === 'linux' ? import(name).catch(() => undefined) : undefined;
  return ((await loaded) as { default: { executablePath(): Promise<string> } } | undefined)?.default.executablePath();
}

/** The path of Chrome or Chromium. Throws advice where there is none. */
export async function findBrowser(): Promise<string> {
  const { CHROME_PATH: given } = process.env;
  if (given && !existsSync(given)) throw new Error(`CHROME_PATH is ${given}, where there is no file. ${ADVICE}`);
  const executablePath =
    given || (onPath(...NAMES) ?? USUAL_PLACES.find((path) => existsSync(path)) ?? (await packagedBrowser()));
  if (!executablePath) throw new Error(ADVICE);
  return executablePath;
}

export async function launchBrowser(): Promise<Browser> {
  const executablePath = await findBrowser();
  const { chromium } = await import('playwright-core');
  const args = [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    // All is drawn in software and each frame afresh, so that it comes out the same each time, also without a GPU.
    '--use-gl=angle',
    '--use-angle=swiftshader',
    '--enable-unsafe-swiftshader',
    '--disable-gpu-rasterization',
    '--disable-partial-raster',
  ];
  return chromium
    .launch({ executablePath, args, handleSIGINT: false, handleSIGTERM: false })
    .catch((cause: unknown) => {
      throw new Error(`The browser ${executablePath} does not start. ${ADVICE}`, { cause });
    });
}
