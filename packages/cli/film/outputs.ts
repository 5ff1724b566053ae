import { execFile } from 'node:child_process';
import { existsSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import type { Size } from 'tilewright/engine';
import { onPath } from './browser.js';
import { frameName } from './shoot.js';

/** The PNGs of a film, in a folder of their own beside where it is to go. */
export interface Footage {
  readonly folder: string;
  readonly frames: number;
  readonly fps: number;
  readonly size: Size;
  readonly isTransparent: boolean;
  readonly signal: AbortSignal;
}

/** Browsers slow a faster GIF down. */
const MOST_GIF_FPS = 50;
const FFMPEG_ADVICE =
  'An .mp4 needs ffmpeg on PATH. Install it, as by "apt-get install ffmpeg" or "brew install ffmpeg", or ask for a .gif or a folder.';

async function writeMp4(ffmpeg: string, { folder, fps, signal }: Footage, file: string): Promise<void> {
  const input = ['-framerate', String(fps), '-i', frameName('%05d')];
  // Most players take only this layout of colours, which needs even sides.
  const output = ['-vf', 'pad=ceil(iw/2)*2:ceil(ih/2)*2', '-pix_fmt', 'yuv420p', '-movflags', '+faststart', file];
  await promisify(execFile)(ffmpeg, ['-v', 'error', '-nostdin', ...input, ...output], { cwd: folder, signal }).catch(
    (cause: { stderr?: string }) => {
      throw new Error(`ffmpeg failed. ${cause.stderr?.trim().split('\n').at(-1) ?? ''}`, { cause });
    },
  );
}

function checkFolder(out: string): void {
  const isOurs =
    !existsSync(out) ||
    (statSync(out).isDirectory() && readdirSync(out).every((name) => /^frame-\d{5}\.png$/.test(name)));
  if (!isOurs) throw new Error(`${out} is neither a new folder nor one that holds only an earlier film's frames.`);
}

/** Checks all that can be known before a frame is drawn. Gives the function that puts the film in its place, whole or not at all. */
export function outputTo(
  out: string,
  { fps, isTransparent }: Pick<Footage, 'fps' | 'isTransparent'>,
): (footage: Footage) => Promise<void> {
  const type = extname(out).toLowerCase();
  if (type !== '.gif' && type !== '.mp4') {
    if (/^\.(png|apng|webp|webm|mov|mkv|avi|jpe?g)$/.test(type))
      throw new Error(`A film is a .gif, an .mp4 or a folder of PNGs, not a ${type}.`);
    checkFolder(out);
    return ({ folder }) => {
      checkFolder(out);
      rmSync(out, { recursive: true, force: true });
      return Promise.resolve(renameSync(folder, out));
    };
  }
  const ffmpeg = onPath('ffmpeg');
  if (statSync(out, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`${out} is a folder, not a file.`);
  if (type === '.gif' && fps > MOST_GIF_FPS) throw new Error(`A GIF has at most ${MOST_GIF_FPS} frames a second.`);
  if (type === '.mp4' && isTransparent) throw new Error('An .mp4 cannot be transparent. A folder of PNGs can.');
  if (type === '.mp4' && !ffmpeg) throw new Error(FFMPEG_ADVICE);
  return async (footage) => {
    const file = join(footage.folder, `film${type}`);
    if (type === '.mp4' && ffmpeg) await writeMp4(ffmpeg, footage, file);
    else await (await import('./gif.js')).writeGif(footage, file);
    renameSync(file, out);
  };
}
