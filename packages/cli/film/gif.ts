import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import gifenc from 'gifenc';
import { progressBar } from '../progress-bar.js';
import type { Footage } from './outputs.js';
import { frameName } from './shoot.js';

/** One palette serves all frames, so that what stands still need not be stored again. It is drawn from so many. */
const [SAMPLED_FRAMES, MOST_SAMPLED_PIXELS] = [12, 1 << 24];
const CLEAR = 255;
/** What becomes of a frame when the next is shown. */
const [KEPT, WIPED] = [1, 2];

async function pixelsOf({ folder, size: { width, height } }: Footage, frame: number): Promise<Uint8Array> {
  const context = createCanvas(width, height).getContext('2d');
  context.drawImage(await loadImage(readFileSync(join(folder, frameName(frame)))), 0, 0);
  return new Uint8Array(context.getImageData(0, 0, width, height).data);
}

async function paletteOf(footage: Footage): Promise<number[][]> {
  const count = Math.min(
    SAMPLED_FRAMES,
    footage.frames,
    Math.ceil(MOST_SAMPLED_PIXELS / footage.size.width / footage.size.height),
  );
  const samples: Uint8Array[] = [];
  for (let sample = 0; sample < count; sample++)
    samples.push(await pixelsOf(footage, Math.floor(((sample + 0.5) * footage.frames) / count)));
  return gifenc.quantize(new Uint8Array(Buffer.concat(samples)), CLEAR);
}

export async function writeGif(footage: Footage, file: string): Promise<void> {
  const { frames, fps, size, isTransparent, signal } = footage;
  const palette = await paletteOf(footage);
  const whole = Array.from({ length: CLEAR + 1 }, (_, index) => palette[index] ?? [0, 0, 0]);
  // By the top six bits of each channel. The library's own table is filled anew for each frame, which makes still areas flicker.
  const nearest = new Int16Array(1 << 18).fill(-1);
  const encoder = gifenc.GIFEncoder();
  const showProgress = progressBar(frames, 'frames packed');
  let before: Uint8Array | undefined;
  for (let frame = 0; frame < frames; frame++) {
    signal.throwIfAborted();
    const pixels = await pixelsOf(footage, frame);
    const indices = new Uint8Array(pixels.length / 4).map((_, place) => {
      const at = 4 * place;
      const key = ((pixels[at] >> 2) << 12) | ((pixels[at + 1] >> 2) << 6) | (pixels[at + 2] >> 2);
      if (nearest[key] < 0)
        nearest[key] = gifenc.nearestColorIndex(palette, [pixels[at], pixels[at + 1], pixels[at + 2]]);
      return pixels[at + 3] < 128 ? CLEAR : nearest[key];
    });
    const changes = isTransparent
      ? indices
      : indices.map((index, place) => (index === before?.[place] ? CLEAR : index));
    // A GIF counts in hundredths of a second, so frames differ by one to keep the pace.
    const delay = 10 * (Math.round((100 * (frame + 1)) / fps) - Math.round((100 * frame) / fps));
    const options = { delay, transparent: true, transparentIndex: CLEAR, dispose: isTransparent ? WIPED : KEPT };
    encoder.writeFrame(changes, size.width, size.height, frame === 0 ? { ...options, palette: whole } : options);
    before = indices;
    showProgress(frame + 1);
  }
  encoder.finish();
  writeFileSync(file, encoder.bytes());
}
