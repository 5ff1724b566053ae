import { Api } from 'tilewright/client';
import { createMatch } from 'tilewright/engine';
import { wander } from 'tilewright/games';
import { expect, test } from 'vitest';
import { composePicture } from '../../packages/cli/map/picture/picture.js';
import { toPng } from '../../packages/cli/map/picture/png.js';
import { toSvg } from '../../packages/cli/map/picture/svg.js';
import { serveApp } from '../support/app.js';
import { artOf, CYAN, floorMap, MAGENTA, RED, YELLOW } from '../support/art-map.js';
import { screenPointOf } from '../support/board.js';
import { openPage } from '../support/open-page.js';
import { button, chooseFile, eventually } from '../support/pages.js';
import { readPixels, shareDiffering } from '../support/pixels.js';

const SMALL = { viewport: { width: 1000, height: 640 }, fps: 10 };

const rowsOf = (width, height, idAt) =>
  Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => idAt[`${x},${y}`] ?? 0).join(' '));

async function colourAt(page, x, y) {
  const at = await screenPointOf(page, { x, y });
  return (await readPixels(await page.screenshot({ clip: { ...at, width: 1, height: 1 } }))).hexAt(0, 0);
}

async function inBothRenderers(page, check) {
  for (let count = 0; count < 2; count++) {
    await page.locator('.tw-board:not([inert], [aria-busy])').waitFor();
    await check();
    const shown = await page.locator('.tw-board').getAttribute('data-renderer');
    await page.locator('.tw-switch').click();
    await page.locator(`.tw-board:not([data-renderer="${shown}"])`).waitFor();
  }
}

async function openOnline(map) {
  const { url } = await serveApp();
  const api = new Api(url);
  const id = await api.create({ game: map.game, map, seats: map.seats });
  const { token } = await api.join(id, 'Ada');
  for (let seat = 1; seat < map.seats; seat++) await api.join(id, 'Grace');
  return openPage(`${url}/#/match/${id}/${token}`, SMALL);
}

test.each([
  ['square8', {}, 8],
  ['square8', { projection: 'isometric' }, 8],
  [{ type: 'hex', top: 'flat' }, { hexSide: 4 }, 8],
  ['square8', {}, 60],
])('both renderers draw art on %j %j of side %i, and it can be walked on', async (grid, shape, side) => {
  // The walls keep the walker's marks off the art.
  const terrain = Array.from({ length: side }, (_, y) => (y < 2 ? '.' : '#').repeat(side));
  const rows = rowsOf(side, side, { '1,3': 1, '3,5': 3, '6,3': 4 });
  const map = floorMap(side, side, {
    ...{ game: 'wander', seats: 1, grid, terrain, legend: { '.': 'floor', '#': 'wall' } },
    actors: [{ kind: 'walker', seat: 0, x: 0, y: 0 }],
    art: artOf([{ name: 'a', rows }], shape),
  });
  const { url } = await serveApp();
  const page = await openPage(url, SMALL);
  const save = { ...createMatch({ game: wander, map }).save(), hotSeat: { map, log: [] } };
  await chooseFile(page, 'walk.json', JSON.stringify(save));
  let column = 1;
  await inBothRenderers(page, async () => {
    await eventually(() => colourAt(page, 1.5, 3.5)).toBe(RED);
    if (!shape.projection)
      expect([await colourAt(page, 3.65, 5.35), await colourAt(page, 3.35, 5.65)]).toEqual([MAGENTA, YELLOW]);
    for (const frame of [RED, CYAN]) await eventually(() => colourAt(page, 6.5, 3.5)).toBe(frame);
    const { x, y } = await screenPointOf(page, { x: (column += 2) + 0.5, y: 0.5 });
    await page.mouse.click(x, y);
    await page.getByText(`Blue walks to ${column},0.`).waitFor({ state: 'attached' });
  });
});

test('online and in real time, art gives way where the terrain changes', async () => {
  const map = {
    ...floorMap(12, 8, { game: 'quest', seats: 1, legend: { '.': 'grass' } }),
    actors: [{ kind: 'mage', seat: 0, x: 2, y: 4 }],
    triggers: [
      { when: { enter: { x: 3, y: 4 } }, do: [{ terrain: 'water', at: { x: 6, y: 2 } }] },
      { when: { after: 9999 }, do: [{ end: 'win' }] },
    ],
    art: artOf([{ name: 'a', rows: rowsOf(12, 8, { '5,2': 2, '6,2': 1 }) }]),
  };
  const page = await openOnline(map);
  await inBothRenderers(page, () => eventually(() => colourAt(page, 6.5, 2.5)).toBe(RED));
  await page.locator('.tw-board:not([aria-busy])').waitFor();
  const { x, y } = await screenPointOf(page, { x: 4.5, y: 4.5 });
  await page.mouse.click(x, y);
  await inBothRenderers(page, async () => {
    await eventually(() => colourAt(page, 6.5, 2.5)).not.toBe(RED);
    await eventually(() => colourAt(page, 5.5, 2.5)).toBe(CYAN);
  });
});

test('a replay shows the art', async () => {
  const actors = [
    { kind: 'walker', seat: 0, x: 0, y: 0 },
    { kind: 'flag', x: 1, y: 0 },
  ];
  const art = artOf([{ name: 'a', rows: rowsOf(4, 4, { '2,2': 2 }) }]);
  const page = await openOnline(floorMap(4, 4, { game: 'wander', seats: 1, actors, art }));
  await page.locator('.tw-tile[data-x="1"][data-y="0"][data-mark] .tw-face').click();
  await page.getByRole('link', { name: 'Watch the replay' }).click();
  await button(page, 'Download').waitFor();
  await eventually(() => colourAt(page, 2.5, 2.5)).toBe(CYAN);
});

test("a browser draws a map's SVG as its PNG is", async () => {
  const layers = [
    { name: 'a', rows: ['1 2147483651 536870915', '2 0 3'] },
    { name: 'b', rows: ['0 0 0', '0 3 0'], tint: '#808080' },
  ];
  const picture = await composePicture(floorMap(3, 2, { art: artOf(layers) }), { scale: 4 });
  const page = await openPage(`data:image/svg+xml;base64,${btoa(toSvg(picture))}`, { viewport: picture.pixels });
  expect(shareDiffering(await readPixels(await page.screenshot()), await readPixels(toPng(picture)), 2)).toBe(0);
});
