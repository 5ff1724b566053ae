// What makes a static build installable, and lets it run with no network.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { HtmlTagDescriptor } from 'vite';
import { PlacedError } from '../report.js';
import { filesIn, writeJson } from './folders.js';
import { browserScript } from './own-package.js';
import { THEME_COLOUR } from './supplied-files.js';

const ICON_SIDES = [192, 512];
/** A launcher may cut an icon to a circle of 80% of its side. */
const ICON_SHARE = 0.66;
const MANIFEST = 'manifest.webmanifest';

export const OFFLINE_TAGS: readonly HtmlTagDescriptor[] = [
  { tag: 'link', attrs: { rel: 'manifest', href: `./${MANIFEST}` } },
  { tag: 'link', attrs: { rel: 'apple-touch-icon', href: './icon-192.png' } },
  { tag: 'script', attrs: { src: './offline.js', defer: true } },
];

async function drawIcon(file: string, side: number): Promise<Buffer> {
  const { createCanvas, loadImage } = await import('@napi-rs/canvas');
  const image = await loadImage(readFileSync(file));
  const scale = (side * ICON_SHARE) / Math.max(image.width, image.height);
  const [width, height] = [image.width * scale, image.height * scale].map(Math.round);
  // An SVG is drawn anew at the size that it is given.
  if (file.endsWith('.svg')) Object.assign(image, { width, height });
  const canvas = createCanvas(side, side);
  const context = canvas.getContext('2d');
  context.fillStyle = THEME_COLOUR;
  context.fillRect(0, 0, side, side);
  context.drawImage(image, (side - width) / 2, (side - height) / 2, width, height);
  return canvas.encode('png');
}

async function addManifest(folder: string, title: string, icon: string): Promise<void> {
  for (const side of ICON_SIDES) {
    const png = await drawIcon(join(folder, icon), side).catch(() => {
      throw new PlacedError(`public/${icon}: This is not an image that can be read.`);
    });
    writeFileSync(join(folder, `icon-${side}.png`), png);
  }
  if (existsSync(join(folder, MANIFEST))) return;
  writeJson(join(folder, MANIFEST), {
    name: title,
    short_name: title,
    start_url: './',
    scope: './',
    display: 'standalone',
    background_color: THEME_COLOUR,
    theme_color: THEME_COLOUR,
    icons: ICON_SIDES.map((side) => ({
      src: `icon-${side}.png`,
      sizes: `${side}x${side}`,
      type: 'image/png',
      purpose: 'any maskable',
    })),
  });
}

/** Adds the manifest, its icons, and a service worker that knows every file of the folder. */
export async function addOffline(folder: string, title: string, icon: string): Promise<void> {
  await addManifest(folder, title, icon);
  writeFileSync(join(folder, 'offline.js'), browserScript('offline.js'));
  // Hosts do not serve hidden files, nor their own such as _headers, and one that is missing would fail them all.
  const files = filesIn(folder).filter((file) => !/(^|\/)\.|^_[a-z]+$|^CNAME$/.test(file));
  const hash = createHash('sha256');
  for (const file of files) hash.update(file).update(readFileSync(join(folder, file)));
  const build = JSON.stringify({ version: hash.digest('hex').slice(0, 16), files });
  writeFileSync(join(folder, 'sw.js'), `const BUILD = ${build};\n${browserScript('sw.js')}`);
}
