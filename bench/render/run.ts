import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { createServer } from 'vite';
import { median, printMachine, printRow, printTargets } from '../measure.js';
import { SCREEN, UNITS } from './army.js';
import type * as Page from './page.js';

const ROUNDS = 3;
const WARM_UP_FRAMES = 90;
const FRAMES = 150;
const MOST_TIMES_BARE = 1.5;
const ALLOWED_MS = 4;

/** From bench/.build/render. */
const ROOT = join(import.meta.dirname, '../../..');

interface Bundle {
  readonly script: string;
  readonly styles: string;
}

declare const bundle: typeof Page;

interface Helpers {
  bundle(entry: string): Promise<Bundle>;
  launchBrowser(): Promise<Browser>;
}

/** Uses the browser tests' helpers, which are TypeScript that Node cannot load by itself. */
async function prepare(): Promise<{ page: Bundle; browser: Browser }> {
  const vite = await createServer({
    root: ROOT,
    configFile: false,
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
  });
  const load = async (name: string): Promise<Helpers> =>
    (await vite.ssrLoadModule(`/tests/support/${name}`)) as Helpers;
  try {
    const page = await (await load('bundle.ts')).bundle(join(ROOT, 'bench/render/page.ts'));
    return { page, browser: await (await load('browser.ts')).launchBrowser() };
  } finally {
    await vite.close();
  }
}

/** Milliseconds of script for each frame, by Chromium's own count of all script on the page. */
async function measure(browser: Browser, { script, styles }: Bundle, contender: Page.Contender): Promise<number> {
  const page = await browser.newPage({ viewport: SCREEN });
  const failure = new Promise<never>((_resolve, reject) => page.on('pageerror', reject));
  await page.addStyleTag({ content: styles });
  await page.addScriptTag({ content: script });
  const devtools = await page.context().newCDPSession(page);
  // The thread's own time, so that software rendering on the same cores does not count.
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const scriptSecondsAfter = async (frames: number): Promise<number> => {
    await Promise.race([failure, page.evaluate((count) => bundle.runFrames(count), frames)]);
    const { metrics } = await devtools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'ScriptDuration')?.value ?? NaN;
  };
  await page.evaluate(([name, frames]) => bundle.setUp(name, frames), [contender, WARM_UP_FRAMES + FRAMES] as const);
  const before = await scriptSecondsAfter(WARM_UP_FRAMES);
  const after = await scriptSecondsAfter(FRAMES);
  await page.close();
  return ((after - before) * 1000) / FRAMES;
}

export async function benchRender(): Promise<boolean> {
  const { page, browser } = await prepare();
  try {
    printMachine();
    console.log(`Script ms per frame for ${UNITS} moving units, in Chromium ${browser.version()}`);
    printRow(['round', 'bare PixiJS', 'Tilewright']);
    const rounds: [bare: number, ours: number][] = [];
    for (let round = 1; round <= ROUNDS; round++) {
      rounds.push([await measure(browser, page, 'bare'), await measure(browser, page, 'tilewright')]);
      printRow([String(round), ...rounds[round - 1].map((ms) => ms.toFixed(2))]);
    }
    const [bare, ours] = [0, 1].map((column) => median(rounds.map((round) => round[column])));
    return printTargets([
      {
        name: `at most ${MOST_TIMES_BARE} times a bare loop, or ${ALLOWED_MS} ms`,
        measured: `${ours.toFixed(2)} ms, ${(ours / bare).toFixed(1)} times ${bare.toFixed(2)} ms`,
        met: ours <= Math.max(bare * MOST_TIMES_BARE, ALLOWED_MS),
      },
    ]);
  } finally {
    await browser.close();
  }
}
