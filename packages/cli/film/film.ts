import { mkdirSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { FilmRequest } from '#client';
import { OBSERVER, readMap, readReplay, type Size } from 'tilewright/engine';
import { JsonDocument } from '#engine';
import { readLimited } from '../files.js';
import { gameNamed, games } from '../games.js';
import { isPath } from '../project/project.js';
import { whatToServe } from '../project/what-to-serve.js';
import { withFile } from '../report.js';
import { outputTo } from './outputs.js';
import { shoot } from './shoot.js';

export interface FilmOptions extends Partial<Pick<FilmRequest, 'fps' | 'from' | 'to' | 'camera' | 'eyes'>> {
  readonly out: string;
  readonly game?: string;
  readonly cutscene?: string;
  readonly size: Size;
  readonly speed: number;
  readonly transparent?: boolean;
}

const [GIF_FPS, USUAL_FPS] = [20, 30];

function subjectIn(
  file: string,
  { game: named, cutscene, camera, eyes }: FilmOptions,
): Pick<FilmRequest, 'game' | 'subject'> {
  const bytes = readLimited(file);
  const { value } = new JsonDocument(bytes);
  if (typeof value !== 'object' || !value || !('terrain' in value && 'legend' in value)) {
    const replay = readReplay(bytes);
    if (cutscene !== undefined) throw new Error('This is a replay; --cutscene is for a map.');
    if (eyes !== undefined && !('hash' in replay))
      throw new Error('This replay holds one view only, so it takes no --eyes.');
    return { game: gameNamed(named ?? replay.game).name, subject: { replay } };
  }
  const map = readMap(bytes, named === undefined ? { games } : { game: gameNamed(named) });
  const names = Object.keys(map.cutscenes ?? {});
  const [name] = cutscene === undefined && names.length === 1 ? names : names.filter((each) => each === cutscene);
  if (names.length === 0) throw new Error('This is a map, and it has no cutscenes.');
  if (name === undefined) throw new Error(`Name one of its cutscenes with --cutscene: ${names.join(', ')}.`);
  if (camera) throw new Error('A cutscene moves the camera itself; --camera is for a replay.');
  return { game: gameNamed(named ?? map.game, 'with --game').name, subject: { map, cutscene: name } };
}

export async function film(file: string, options: FilmOptions): Promise<void> {
  const { game: named, size, from, to, camera, speed, eyes = OBSERVER, transparent: isTransparent = false } = options;
  const out = resolve(options.out);
  const { fps = /\.gif$/i.test(out) ? GIF_FPS : USUAL_FPS } = options;
  const filmed = withFile(file, () => subjectIn(file, options));
  if (!filmed) return;
  const deliver = outputTo(out, { fps, isTransparent });
  const { app } = await whatToServe(named !== undefined && isPath(named) ? named : undefined);
  const folder = `${out}.${process.pid}.part`;
  if (withFile(dirname(options.out), () => (mkdirSync(folder), true)) === undefined) return;
  const stop = new AbortController();
  const interrupt = (): void => stop.abort(new Error('Stopped; nothing was written.'));
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
  try {
    const { signal } = stop;
    const request = { ...filmed, eyes, fps, speed, from, to, camera, isTransparent };
    const frames = await shoot({ app: resolve(app), request, size, folder, signal });
    await deliver({ folder, frames, fps, size, isTransparent, signal });
    console.log(`${options.out}: ${frames} frames of ${size.width} × ${size.height}, ${(frames / fps).toFixed(1)} s`);
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
    rmSync(folder, { recursive: true, force: true });
  }
}
