import { Geometry } from '../../packages/client/renderers/camera/geometry.js';
import { button, eventually } from './pages.js';

export const canvasOf = (page) => page.locator('.tw-editor-board canvas');
export const settled = (page) => page.locator('.tw-editor-board canvas[aria-busy="false"]').waitFor();
export const problems = (page) => eventually(() => page.locator('.tw-findings summary').textContent());
export const saved = (page) => page.locator('.tw-editor-status').getByText('Saved', { exact: true }).waitFor();

/** Where the middle of a tile is on the page. */
export async function pointOf(page, [x, y]) {
  const { camera, geometry, left, top } = await canvasOf(page).evaluate(async (canvas) => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const { left, top } = canvas.getBoundingClientRect();
    return { ...canvas.dataset, left, top };
  });
  const { map, ...art } = JSON.parse(geometry);
  const [originX, originY, zoom] = camera.split(' ').map(Number);
  const centre = new Geometry(map, art).centreOf({ x, y });
  return [left + originX + centre.x * zoom, top + originY + centre.y * zoom];
}

/** With one tile it is a click. */
export async function drag(page, first, ...rest) {
  await page.mouse.move(...(await pointOf(page, first)));
  await page.mouse.down();
  for (const tile of rest) await page.mouse.move(...(await pointOf(page, tile)));
  await page.mouse.up();
}

export async function newMap(page, game, { name = '', size, start, grid } = {}) {
  await button(page.getByRole('region', { name: game }), 'New map').click();
  await page.getByLabel('Name', { exact: true }).fill(name);
  if (size) for (const [at, side] of ['Width', 'Height'].entries()) await page.getByLabel(side).fill(String(size[at]));
  if (start) await page.getByLabel('Start from').selectOption(start);
  if (grid) await page.getByLabel('Grid').selectOption({ label: grid });
  await button(page, 'Create map').click();
  await settled(page);
}

/** Drops files on the page, by name. */
export async function dropFiles(page, files) {
  const listed = Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]);
  const dataTransfer = await page.evaluateHandle((all) => {
    const transfer = new DataTransfer();
    for (const [name, bytes] of all) transfer.items.add(new File([new Uint8Array(bytes)], name));
    return transfer;
  }, listed);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

/** The colour of the board in the middle of a tile, as red, green and blue. */
export async function colourAt(page, tile) {
  return canvasOf(page).evaluate(
    (canvas, [x, y]) => {
      const { left, top } = canvas.getBoundingClientRect();
      // Through a copy, since Chromium warns of a canvas that is read often.
      const copy = new OffscreenCanvas(1, 1).getContext('2d');
      copy.drawImage(canvas, Math.round(left - x), Math.round(top - y));
      return [...copy.getImageData(0, 0, 1, 1).data.subarray(0, 3)];
    },
    await pointOf(page, tile),
  );
}

/** Draws the area Nook, and begins a trigger for a hero who enters it. */
export async function addAreaWithTrigger(page) {
  await button(page, 'Areas layer').click();
  await button(page, 'Rectangle').click();
  await drag(page, [6, 1], [9, 3]);
  await page.getByLabel('Name', { exact: true }).fill('Nook');

  await button(page, 'Triggers').click();
  await button(page, 'Add a trigger').click();
  await page.getByLabel('When').selectOption({ label: 'A hero enters' });
  await page.getByLabel('Area', { exact: true }).selectOption({ label: 'Nook' });
}
