import { createCanvas, loadImage } from '@napi-rs/canvas';

export async function readPixels(image) {
  const decoded = await loadImage(image);
  const { width, height } = decoded;
  const context = createCanvas(width, height).getContext('2d');
  context.drawImage(decoded, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  const at = (x, y) => [...data.subarray((Math.floor(y) * width + Math.floor(x)) * 4).subarray(0, 4)];
  return { width, height, data, at, hexAt: (x, y) => `#${Buffer.from(at(x, y)).toString('hex').replace(/ff$/, '')}` };
}

/** The share of pixels, over the box round both pictures, in which a channel differs by more than `tolerance`. */
export function shareDiffering(a, b, tolerance, within) {
  const { width = Math.max(a.width, b.width), height = Math.max(a.height, b.height) } = within ?? {};
  const channel = (picture, x, y, index) => {
    const first = (y * picture.width + x) * 4;
    if (x >= picture.width || y >= picture.height) return 0;
    return index === 3 ? picture.data[first + 3] : (picture.data[first + index] * picture.data[first + 3]) / 255;
  };
  let differing = 0;
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++)
      if ([0, 1, 2, 3].some((index) => Math.abs(channel(a, x, y, index) - channel(b, x, y, index)) > tolerance))
        differing++;
  return differing / (width * height);
}
