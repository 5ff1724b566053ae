import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FLIP } from '#engine';
import { expect, test } from 'vitest';
import { composePicture } from '../packages/cli/map/picture/picture.js';
import { toPng } from '../packages/cli/map/picture/png.js';
import { artOf, CYAN, floorMap, MAGENTA, RED, YELLOW } from './support/art-map.js';
import { inProcess } from './support/cli-in-process.js';
import { tilewright } from './support/cli.js';
import { readPixels } from './support/pixels.js';
import { ROOT, tempFolder } from './support/server-process.js';

const NOTHING = '#00000000';
const draw = async (map, options = {}) => readPixels(toPng(await composePicture(map, options)));

test('flips a tile as each of its bits says', async () => {
  const { across, down, diagonal } = FLIP;
  const flips = [
    0,
    across,
    down,
    across + down,
    diagonal,
    diagonal + across,
    diagonal + down,
    diagonal + across + down,
  ];
  const rows = [flips.map((bits) => bits + 3).join(' ')];
  const picture = await draw(floorMap(8, 1, { art: artOf([{ name: 'a', rows }]) }));
  const corners = { ne: [12, 4], nw: [4, 4], se: [12, 12], sw: [4, 12] };
  const marked = flips.map((_, x) =>
    Object.keys(corners).filter((name) => picture.hexAt(x * 16 + corners[name][0], corners[name][1]) === MAGENTA),
  );
  expect(marked.join(' ')).toBe('ne nw se sw sw se nw ne');
});

test("keeps to layers' order, offset, opacity, tint and visibility, and a tileset's transparent colour", async () => {
  const layers = [
    { name: 'ground', rows: ['1 1 1 0 0'] },
    { name: 'moved', rows: ['2 0 0 0 0'], offset: { x: 16, y: 0 } },
    { name: 'faint', rows: ['0 0 2 0 0'], opacity: 0.5 },
    { name: 'tinted', rows: ['0 0 0 3 0'], tint: '#00ff00' },
    { name: 'hidden', rows: ['2 2 2 2 2'], visible: false },
  ];
  const picture = await draw(floorMap(5, 1, { art: artOf(layers, {}, { transparent: MAGENTA }) }));
  expect([0, 1, 3, 4].map((x) => picture.hexAt(x * 16 + 4, 12))).toEqual([RED, CYAN, '#00ff00', NOTHING]);
  for (const channel of picture.at(40, 8).slice(0, 3)) expect(Math.abs(channel - 127.5)).toBeLessThan(2);
  expect(picture.hexAt(60, 4)).toBe(NOTHING);
});

test('draws a tile object from its bottom left, stretched and turned, and leaves it out on request', async () => {
  const objects = [{ tile: 3, x: 0, y: 0, width: 32, height: 16, rotation: 90 }];
  const map = floorMap(2, 2, { art: artOf([{ name: 'things', objects }]) });
  const picture = await draw(map);
  expect([picture.hexAt(4, 4), picture.hexAt(12, 28), picture.hexAt(24, 4)]).toEqual([YELLOW, MAGENTA, NOTHING]);
  expect((await draw(map, { tilesOnly: true })).hexAt(4, 4)).toBe(NOTHING);
});

test('draws a large map in bands that leave no gap', async () => {
  const rows = Array(300).fill(Array(300).fill(2).join(' '));
  const { data } = await draw(floorMap(300, 300, { art: artOf([{ name: 'a', rows }]) }), { scale: 0.3 });
  expect(data.findIndex((value, at) => at % 4 === 3 && value < 255)).toBe(-1);
});

test('writes a PNG of a map without art', async () => {
  const output = join(tempFolder(), 'out.png');
  const { code, stdout } = await tilewright(['map', 'render', join(ROOT, 'maps/honeycomb.json'), '-o', output]);
  expect([code, stdout]).toEqual([0, `${output}: written (656 × 333 pixels, scale 1)\n`]);
  const picture = await readPixels(readFileSync(output));
  expect([picture.hexAt(16, 18), picture.hexAt(6 * 32 + 32, 3 * 27 + 18)]).toEqual(['#666b78', '#3d74b0']);
});

test("keeps a map's name as text in an SVG", async () => {
  const cwd = tempFolder();
  writeFileSync(
    join(cwd, 'm.json'),
    JSON.stringify(floorMap(1, 1, { name: '</title><script>&\u0001', actors: [{ kind: '<', x: 0, y: 0 }] })),
  );
  expect((await inProcess(['map', 'render', 'm.json', '-o', 'm.svg'], { cwd })).code).toBe(0);
  expect(readFileSync(join(cwd, 'm.svg'), 'utf8')).toMatch(
    /<title>&#60;\/title&#62;&#60;script&#62;&#38;<\/title>[^]*>&#60;<\/text>/,
  );
});

test.each([
  [['-o', 'out.jpg'], 'out.jpg must end in .png or .svg.'],
  [['-o', 'out.png', '--scale', '1000'], 'The picture would be 32000 × 32000 pixels; the most is 16384 a side'],
  [['-o', 'out.png', '--scale', 'big'], 'It must be a number above 0.'],
  [['-o', 'none/out.png'], 'none/out.png: There is no such file or folder.'],
])('refuses %j', async (args, message) => {
  const cwd = tempFolder();
  writeFileSync(join(cwd, 'm.json'), JSON.stringify(floorMap(1, 1)));
  const { code, stderr } = await inProcess(['map', 'render', 'm.json', ...args], { cwd });
  expect([code, stderr, existsSync(join(cwd, args[1]))]).toEqual([1, expect.stringContaining(message), false]);
});
