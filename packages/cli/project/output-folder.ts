import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, renameSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { PlacedError } from '../report.js';
import { remove, writeJson } from './folders.js';

const MARKER = '.tilewright-build.json';

/** What a build leaves in its folder, so that the next one knows what it may replace. */
interface Marker {
  readonly kind: 'server' | 'static';
  readonly made: readonly string[];
}

export function markerIn(folder: string): Marker | undefined {
  try {
    const marker = JSON.parse(readFileSync(join(folder, MARKER), 'utf8')) as Marker;
    return Array.isArray(marker.made) ? marker : undefined;
  } catch {
    return undefined;
  }
}

export const isEmptyOrMissing = (path: string): boolean =>
  !existsSync(path) || (statSync(path).isDirectory() && readdirSync(path).length === 0);

/** Makes a build beside its folder, and then puts it in place. What no build made there, such as a database, stays. */
export async function replaceOutput(
  path: string,
  kind: Marker['kind'],
  fill: (folder: string) => Promise<void>,
): Promise<void> {
  const before = markerIn(path);
  if (!before && !isEmptyOrMissing(path))
    throw new PlacedError(`${path}: No build made this, so it is not replaced. Choose another folder with -o.`);
  // A server's folder holds its database, which a static host would publish.
  if (before && before.kind !== kind)
    throw new PlacedError(`${path}: This holds a ${before.kind} build. Choose another folder with -o.`);

  const target = existsSync(path) ? realpathSync(path) : resolve(path);
  const [fresh, old] = ['new', 'old'].map((age) => join(dirname(target), `.${basename(target)}.${process.pid}.${age}`));
  mkdirSync(fresh, { recursive: true });
  try {
    await fill(fresh);
    const made = [...readdirSync(fresh), MARKER];
    writeJson(join(fresh, MARKER), { kind, made });
    const others = (existsSync(target) ? readdirSync(target) : []).filter((name) => !before?.made.includes(name));
    const clash = others.find((name) => made.includes(name));
    if (clash) throw new PlacedError(`${join(path, clash)}: No build made this, so it is not replaced. Move it away.`);

    if (existsSync(target)) renameSync(target, old);
    renameSync(fresh, target);
    for (const name of others) renameSync(join(old, name), join(target, name));
    remove(old);
  } finally {
    remove(fresh);
  }
}
