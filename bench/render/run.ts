import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { build, type Rolldown } from 'vite';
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

async function bundlePage(): Promise<Bundle> {
  const entry = join(ROOT, 'bench/render/page.ts');
  const [{ output }] = (await build({
    root: ROOT,
    configFile: false,
    logLevel: 'error',
    build: { write: false, lib: { entry, formats: ['iife'], name: 'bundle', cssFileName: 'styles' } },
  })) as Rolldown.RolldownOutput[];
  const styles = output.find((file) => file.type === 'asset')?.source ?? '';
  return { script: output[0].code, styles: String(styles) };
}

/** The one that films are made in, which draws in software. */
async function launchBrowser(): Promise<Browser> {
  const address = pathToFileURL(join(ROOT, 'dist/packages/cli/film/browser.js')).href;
  return ((await import(address)) as { launchBrowser(): Promise<Browser> }).launchBrowser();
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
  const [page, browser] = [await bundlePage(), await launchBrowser()];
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
