import { readFileSync } from 'node:fs';
import { createCanvas } from '@napi-rs/canvas';
import { unzipSync } from 'fflate';
import { importMap, readMap } from 'tilewright/engine';
import { FLIP } from '#engine';
import { expect, test } from 'vitest';
import { openApp } from '../support/app.js';
import { colourAt, drag, dropFiles, newMap, settled } from '../support/editor.js';
import { button, downloadBy, eventually, expectAccessible } from '../support/pages.js';

const [RED, BLUE] = [
  [255, 0, 0],
  [0, 0, 255],
];

/** A red and a blue tile of 16 pixels, with a margin of 1 and a spacing of 2. */
function tilesImage() {
  const canvas = createCanvas(36, 18);
  const context = canvas.getContext('2d');
  for (const [at, colour] of ['#f00', '#00f'].entries())
    Object.assign(context, { fillStyle: colour }).fillRect(1 + 18 * at, 1, 16, 16);
  return canvas.toBuffer('image/png');
}

const TMX = `<map orientation="orthogonal" width="9" height="9" tilewidth="16" tileheight="16">
  <tileset firstgid="1" source="../sets/two.tsx"/>
  <layer name="Ground" width="9" height="9"><data encoding="csv">${Array.from({ length: 81 }, (_, at) => (at < 9 ? 1 : 2))}</data></layer>
</map>`;
const TSX = `<tileset name="two" tilewidth="16" tileheight="16" margin="1" spacing="2" tilecount="2" columns="2">
  <image source="two.png" width="36" height="18"/>
</tileset>`;

test('an uploaded tileset is drawn with, and goes into the download and the export', async () => {
  const page = await openApp();
  await newMap(page, 'Wander', { name: 'Tiles', size: [8, 8], grid: 'Squares, 8 neighbours' });
  await dropFiles(page, { 'two.png': tilesImage() });
  for (const [label, value] of Object.entries({ 'Tile width': 16, 'Tile height': 16, Margin: 1, Spacing: 2 }))
    await page.getByLabel(label).fill(String(value));
  await button(page, 'Add 2 tiles').click();
  await page.getByLabel('Tiles of two').press('Shift+ArrowRight');
  await page.keyboard.press('x');
  await drag(page, [3, 6]);
  await page.mouse.move(0, 0);
  await eventually(async () => [await colourAt(page, [3, 6]), await colourAt(page, [4, 6])]).toEqual([BLUE, RED]);
  await expectAccessible(page);
  await button(page, 'Hide Art 1').click();
  await eventually(() => colourAt(page, [3, 6])).not.toEqual(BLUE);
  await page.keyboard.press('Control+z');

  await button(page, 'JSON').click();
  const json = page.getByLabel('The map as JSON');
  expect(await json.inputValue()).not.toContain('base64');
  await json.fill((await json.inputValue()).replace('Art 1', 'Roof'));
  await button(page, 'Roof layer').waitFor();
  await page.reload();
  await eventually(() => colourAt(page, [3, 6])).toEqual(BLUE);
  const { art } = readMap(await downloadBy(page, 'Download'));
  expect(art.layers[0].rows[6]).toBe(`0 0 0 ${2 + FLIP.across} ${1 + FLIP.across} 0 0 0`);

  await button(page, 'Map').click();
  const [zip] = await Promise.all([page.waitForEvent('download'), button(page, 'Export for Tiled').click()]);
  const files = unzipSync(readFileSync(await zip.path()));
  expect(importMap(files['tiles.tmj'], { files: (path) => files[path] }).map.art.layers).toEqual(art.layers);
});

test('a Tiled map names its missing tileset and image, takes them afterwards, and can be walked on', async () => {
  const page = await openApp();
  await button(page, 'Open a file').waitFor();
  await dropFiles(page, { 'yard.tmx': TMX });
  await page.getByRole('alert').getByText('two.tsx').waitFor();
  await dropFiles(page, { 'two.tsx': TSX });
  await page.getByRole('status').getByText('two.png').waitFor();
  await page.getByRole('link', { name: 'Open it in the editor' }).click();
  await settled(page);
  await dropFiles(page, { 'two.png': tilesImage() });
  await eventually(async () => [await colourAt(page, [8, 0]), await colourAt(page, [8, 1])]).toEqual([RED, BLUE]);

  await dropFiles(page, { 'two.png': tilesImage(), 'lawn.tmx': TMX, 'two.tsx': TSX });
  await page.getByRole('heading', { name: 'lawn Wander' }).waitFor();
  await eventually(() => colourAt(page, [8, 0])).toEqual(RED);
  await button(page, 'Play now').click();
  await page.locator('.tw-match .tw-board').waitFor();
});

test('of an LDtk project one level is chosen, and another game takes it over', async () => {
  const level = (identifier, pxWid) => ({ identifier, pxWid, pxHei: 64, layerInstances: [] });
  const project = {
    jsonVersion: '1.5.3',
    defaultGridSize: 16,
    defs: {},
    levels: [level('Hall', 64), level('Cellar', 96)],
  };
  const page = await openApp();
  await button(page, 'Open a file').waitFor();
  await dropFiles(page, { 'house.ldtk': JSON.stringify(project) });
  await button(page, 'Cellar').click();
  await button(page, 'Edit Cellar').click();
  await button(page, 'Map').click();
  await page.getByLabel('Game').selectOption({ label: 'Quest' });
  await button(page, 'Resize from 6 × 4').click();
  await page.getByLabel('Width').fill('9');
  await button(page, 'Resize').click();
  const { game, terrain } = readMap(await downloadBy(page, 'Download'));
  expect([game, terrain[0].length, terrain.length]).toEqual(['quest', 9, 4]);
});
