import { Geometry } from '../../packages/client/renderers/camera/geometry.js';

const BOARD = '.tw-board:not([inert])';

async function geometryOf(page) {
  const { map, ...art } = JSON.parse(await page.locator(BOARD).getAttribute('data-geometry'));
  return new Geometry(map, art);
}

/**
 * Where a point of the board is on the page, in any renderer. The point is in tiles and fractions, so the middle of
 * tile 2,3 is 2.5,3.5. It may be off screen: see `lookAt`.
 */
export async function screenPointOf(page, { x, y }) {
  const board = page.locator(BOARD);
  const { camera, left, top } = await board.evaluate((element) => {
    const { left, top } = element.getBoundingClientRect();
    return { camera: element.dataset.camera, left, top };
  });
  if (camera === undefined) {
    const box = await board.locator(`.tw-tile[data-x="${Math.floor(x)}"][data-y="${Math.floor(y)}"]`).boundingBox();
    return { x: box.x + (x % 1) * box.width, y: box.y + (y % 1) * box.height };
  }
  const [originX, originY, zoom] = camera.split(' ').map(Number);
  const onPlane = (await geometryOf(page)).toPlane({ x, y });
  return { x: left + originX + onPlane.x * zoom, y: top + originY + onPlane.y * zoom };
}

export async function clickOn(page, x, y, options) {
  const point = await screenPointOf(page, { x, y });
  await page.mouse.click(point.x, point.y, options);
}

/** Where a point of the board is on the minimap. */
export async function minimapPointOf(page, point) {
  const geometry = await geometryOf(page);
  const { x, y } = geometry.toPlane(point);
  const box = await page.locator('.tw-minimap').boundingBox();
  return { x: box.x + (x / geometry.size.width) * box.width, y: box.y + (y / geometry.size.height) * box.height };
}

/** Brings a point of the board to the middle of the screen, as a player would: by a click on the minimap. */
export async function lookAt(page, point) {
  const { x, y } = await minimapPointOf(page, point);
  await page.mouse.click(x, y);
}
