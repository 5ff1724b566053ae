import { mkdirSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { FilmRequest } from '#client';
import { OBSERVER, readMap, readReplay, type Game, type Size } from 'tilewright/engine';
import { JsonDocument } from '#engine';
import { readLimited } from '../files.js';
import { knownGames, type KnownGames } from '../games.js';
import { SHIPPED_APP, whatToServe } from '../project/what-to-serve.js';
import { inFile } from '../report.js';
import { outputTo } from './outputs.js';
import { shoot } from './shoot.js';

export interface FilmOptions extends Partial<Pick<FilmRequest, 'fps' | 'from' | 'to' | 'camera'>> {
  readonly output: string;
  readonly eyes?: number | 'all';
  readonly game?: string;
  readonly cutscene?: string;
  readonly size: Size;
  readonly speed: number;
  readonly transparent?: boolean;
}

const [GIF_FPS, USUAL_FPS] = [20, 30];

function subjectIn(
  file: string,
  games: KnownGames,
  { game: named, cutscene, camera, eyes }: FilmOptions,
): { game: Game; subject: FilmRequest['subject'] } {
  const bytes = readLimited(file);
  const { value } = new JsonDocument(bytes);
  if (typeof value !== 'object' || !value || !('format' in value || 'terrain' in value)) {
    const replay = readReplay(bytes);
    if (cutscene !== undefined) throw new Error('This is a replay; --cutscene is for a map.');
    if (eyes !== undefined && !('hash' in replay))
      throw new Error('This replay holds one view only, so it takes no --eyes.');
    return { game: games.named(named ?? replay.game), subject: { replay } };
  }
  const map = readMap(bytes, named === undefined ? { games: games.all } : { game: games.named(named) });
  const names = Object.keys(map.cutscenes ?? {});
  const [name] = cutscene === undefined && names.length === 1 ? names : names.filter((each) => each === cutscene);
  if (names.length === 0) throw new Error('This is a map, and it has no cutscenes.');
  if (name === undefined) throw new Error(`Name one of its cutscenes with --cutscene: ${names.join(', ')}.`);
  if (camera) throw new Error('A cutscene moves the camera itself; --camera is for a replay.');
  return { game: games.named(named ?? map.game), subject: { map, cutscene: name } };
}

export async function film(file: string, options: FilmOptions): Promise<void> {
  const { size, from, to, camera, speed, eyes = 'all', transparent: isTransparent = false } = options;
  const out = resolve(options.output);
  const { fps = /\.gif$/i.test(out) ? GIF_FPS : USUAL_FPS } = options;
  const games = await knownGames(options.game);
  const { game, subject } = inFile(file, () => subjectIn(file, games, options));
  const deliver = outputTo(out, { fps, isTransparent });
  const project = games.projectOf(game);
  const app = project ? (await whatToServe(project.rules)).app : SHIPPED_APP;
  const folder = `${out}.${process.pid}.part`;
  inFile(dirname(options.output), () => mkdirSync(folder));
  const stop = new AbortController();
  const interrupt = (): void => stop.abort(new Error('Stopped; nothing was written.'));
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
  try {
    const { signal } = stop;
    const request: FilmRequest = {
      game: game.name,
      subject,
      eyes: eyes === 'all' ? OBSERVER : eyes,
      fps,
      speed,
      from,
      to,
      camera,
      isTransparent,
    };
    const frames = await shoot({ app: resolve(app), request, size, folder, signal });
    await deliver({ folder, frames, fps, size, isTransparent, signal });
    console.log(
      `${options.output}: ${frames} frames of ${size.width} × ${size.height}, ${(frames / fps).toFixed(1)} s`,
    );
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
    rmSync(folder, { recursive: true, force: true });
  }
}
