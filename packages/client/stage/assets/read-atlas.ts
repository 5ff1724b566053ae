import { isPlainObject } from '../checks.js';
import type { SpriteAnimation } from '../sprite-sheet.js';
import type { Atlas, Frame } from './stage-image.js';

const DEFAULT_FRAME_MS = 100;

const fieldsOf = (value: unknown): Record<string, unknown> => (isPlainObject(value) ? value : {});
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function readFrame(name: string, entry: unknown): Frame {
  const { frame, rotated, spriteSourceSize, sourceSize } = fieldsOf(entry);
  if (rotated) throw new Error(`its frame "${name}" is rotated; export it without rotation`);
  const read = (box: unknown, key: string, otherwise?: number): number => {
    const value = fieldsOf(box)[key] ?? otherwise;
    if (typeof value !== 'number') throw new Error(`its frame "${name}" has no number "${key}"`);
    return value;
  };
  const [x, y, width, height] = ['x', 'y', 'w', 'h'].map((key) => read(frame, key));
  const inset = { x: read(spriteSourceSize, 'x', 0), y: read(spriteSourceSize, 'y', 0) };
  return {
    x,
    y,
    width,
    height,
    inset,
    whole: { width: read(sourceSize, 'w', width), height: read(sourceSize, 'h', height) },
  };
}

/** Aseprite times each frame. At the rate of their common divisor, a longer frame is just listed more often. */
function readTag({ from, to, direction }: Record<string, unknown>, durations: number[]): SpriteAnimation {
  const order = [...durations.keys()].slice(Number(from), Number(to) + 1);
  if (String(direction).endsWith('reverse')) order.reverse();
  if (String(direction).startsWith('pingpong')) order.push(...order.slice(1, -1).reverse());
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  const beat = order.map((index) => durations[index]).reduce(divisor, 0);
  return { frames: order.flatMap((index) => Array<number>(durations[index] / beat).fill(index)), fps: 1000 / beat };
}

/** Reads the JSON of TexturePacker or Aseprite, in its hash or its array form. */
export function readAtlas(json: unknown): { atlas: Atlas; image: unknown } {
  const file = fieldsOf(json);
  const entries = Array.isArray(file.frames)
    ? listOf(file.frames).map((entry) => [String(fieldsOf(entry).filename), entry] as const)
    : Object.entries(fieldsOf(file.frames));
  if (entries.length === 0) throw new Error('it has no "frames"');
  const names = entries.map(([name]) => name);
  const durations = entries.map(([, entry]) => Math.ceil(Number(fieldsOf(entry).duration)) || DEFAULT_FRAME_MS);
  const animations: Record<string, SpriteAnimation> = {};
  for (const [name, list] of Object.entries(fieldsOf(file.animations))) {
    animations[name] = {
      frames: listOf(list).map((frame) => names.indexOf(String(frame))),
      fps: 1000 / DEFAULT_FRAME_MS,
    };
  }
  const { frameTags, image } = fieldsOf(file.meta);
  for (const tag of listOf(frameTags).map(fieldsOf)) animations[String(tag.name)] = readTag(tag, durations);
  for (const [name, { frames }] of Object.entries(animations)) {
    if (frames.length === 0 || frames.includes(-1))
      throw new Error(`its animation "${name}" names frames that it lacks`);
  }
  return { atlas: { names, frames: entries.map(([name, entry]) => readFrame(name, entry)), animations }, image };
}
