import { chromium } from 'playwright-core';
import { findBrowser } from '../../packages/cli/film/browser.js';

const FLAGS = [
  '--disable-background-networking',
  '--disable-quic',
  // WebGL runs on an imitated GPU, so that no real one is needed.
  '--use-gl=angle',
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  // All else is kept off that, which would take ten times as long as plain software.
  '--disable-gpu-compositing',
  '--disable-gpu-rasterization',
  '--disable-accelerated-2d-canvas',
  // A page lives for seconds, and the cores are taken.
  '--js-flags=--min-semi-space-size=32 --single-threaded-gc',
];

/** What Chromium logs when it takes a picture from WebGL without a GPU. */
export const READ_BACK = /GPU stall due to ReadPixels/;

const launched = new Map();

/** One browser for all the files of a worker that ask for the same further flags. It ends with the worker. */
export function sharedBrowser(flags = []) {
  const launch = (executablePath) => chromium.launch({ executablePath, args: [...FLAGS, ...flags] });
  if (!launched.has(flags.join())) launched.set(flags.join(), findBrowser().then(launch));
  return launched.get(flags.join());
}
