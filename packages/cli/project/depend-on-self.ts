import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { filesIn } from './folders.js';
import { manifest, PACKAGE_ROOT } from './own-package.js';
import { tarball } from './tarball.js';

/** What npm noted of where an installed package came from. */
function originOf(root: string): string {
  try {
    const lock = JSON.parse(readFileSync(join(dirname(root), '.package-lock.json'), 'utf8')) as {
      packages: Record<string, { resolved?: string } | undefined>;
    };
    return lock.packages[`node_modules/${basename(root)}`]?.resolved ?? '';
  } catch {
    return '';
  }
}

/** How anyone can install the very package at `root` again: a registry's version, or a commit on a git host. */
export function lastingSource(root: string, version: string): string | undefined {
  const origin = originOf(root);
  if (/^https?:/.test(origin) && origin.endsWith(`/tilewright/-/tilewright-${version}.tgz`)) return version;
  // A password in the address must not end up in a project.
  return /^git(\+ssh|\+https)?:\/\/(git@)?[^@]+#[\da-f]{40}$/.test(origin) ? origin : undefined;
}

/** The files that a pattern of `files` names: a path, or a folder and then stars and an ending. */
function filesMatching(pattern: string): string[] {
  const [start, ...rest] = pattern.split('*');
  const path = join(PACKAGE_ROOT, start);
  if (!existsSync(path)) return [];
  if (statSync(path).isFile()) return [start];
  const folder = start.replace(/\/$/, '');
  return filesIn(path).flatMap((file) => (file.endsWith(rest.at(-1) ?? '') ? [`${folder}/${file}`] : []));
}

function packSelf(): Buffer {
  const files = new Set(['README.md', 'LICENSE', ...manifest.files].flatMap(filesMatching));
  const built = JSON.stringify({ ...manifest, scripts: undefined, workspaces: undefined }, null, 2);
  return tarball([
    ['package.json', Buffer.from(built)],
    ...[...files].map((file) => [file, readFileSync(join(PACKAGE_ROOT, file))] as const),
  ]);
}

/** Gives the dependency on the running Tilewright for a package in `folder`, and packs it into that if need be. */
export function dependOnSelf(folder: string): string {
  const source = lastingSource(PACKAGE_ROOT, manifest.version);
  if (source) return source;
  const packed = packSelf();
  // npm takes a file of the same name for the same package.
  const file = `vendor/tilewright-${manifest.version}-${createHash('sha256').update(packed).digest('hex').slice(0, 8)}.tgz`;
  mkdirSync(join(folder, 'vendor'));
  writeFileSync(join(folder, file), packed);
  return `file:${file}`;
}
