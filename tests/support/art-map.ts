import { createCanvas } from '@napi-rs/canvas';
import { embedImage } from '#engine';

export const [RED, CYAN, YELLOW, MAGENTA] = ['#ff0000', '#00ffff', '#ffff00', '#ff00ff'];

/** Three tiles of 16 pixels, with a margin of 1 and a spacing of 2: red, cyan, and yellow with a magenta top right. */
function sheet() {
  const canvas = createCanvas(54, 18);
  const context = canvas.getContext('2d');
  const fill = (colour, ...box) => Object.assign(context, { fillStyle: colour }).fillRect(...box);
  fill('#000', 0, 0, 54, 18);
  [RED, CYAN, YELLOW].forEach((colour, place) => fill(colour, 1 + place * 18, 1, 16, 16));
  fill(MAGENTA, 45, 1, 8, 8);
  return embedImage(canvas.toBuffer('image/png'));
}

/** Art with the ids 1 red, 2 cyan, 3 yellow and magenta, and 4, which blinks red and cyan. */
export function artOf(layers, changes = {}, tileset = {}) {
  const tiles = {
    3: {
      animation: [
        { tile: 0, ms: 400 },
        { tile: 1, ms: 400 },
      ],
    },
  };
  const cut = { tileWidth: 16, tileHeight: 16, margin: 1, spacing: 2 };
  return {
    tileWidth: 16,
    tileHeight: 16,
    tilesets: [{ name: 'sheet', firstId: 1, image: 'sheet.png', ...cut, tiles, ...tileset }],
    layers,
    images: { 'sheet.png': sheet() },
    ...changes,
  };
}

export const floorMap = (width, height, rest) => ({
  format: 1,
  grid: 'square8',
  legend: { '.': 'floor' },
  terrain: Array(height).fill('.'.repeat(width)),
  ...rest,
});
