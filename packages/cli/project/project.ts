import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { PlacedError } from '../report.js';

const RULES = join('src', 'rules.ts');
export const SOURCE_FOLDERS = ['src', 'maps', 'public'];

/** Where a user's game is. A rules module on its own has no maps' folder. */
export interface Project {
  readonly root: string;
  readonly rules: string;
  readonly maps?: string;
}

/** What the commands keep for themselves in a project; git ignores it. */
export const workFolderOf = ({ root }: Project): string => join(root, '.tilewright');

/** A path as the user would type it from here. */
export const shown = (path: string): string => relative('.', path) || '.';

/** Quoted, where a shell would need that. */
export const typed = (path: string): string =>
  /^[\w./\\:-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;

/** A game's name has neither dots nor slashes. */
export const isPath = (name: string): boolean => /[./\\]/.test(name);

const projectIn = (root: string): Project => ({ root, rules: join(root, RULES), maps: join(root, 'maps') });

/** The project that the current folder is in: the nearest package, if it has rules and uses Tilewright. */
export function findProject(folder = process.cwd()): Project | undefined {
  const manifest = join(folder, 'package.json');
  if (!existsSync(manifest)) return dirname(folder) === folder ? undefined : findProject(dirname(folder));
  const isProject = existsSync(join(folder, RULES)) && readFileSync(manifest, 'utf8').includes('"tilewright"');
  return isProject ? projectIn(folder) : undefined;
}

export function requireProject(): Project {
  const project = findProject();
  if (project) return project;
  throw new Error(
    'There is no project here: that is a package with src/rules.ts, which depends on tilewright. Make one with "tilewright new DIR".',
  );
}

/** From a project's folder, or a rules module. */
export function projectAt(path: string): Project {
  const rules = existsSync(path) && statSync(path).isDirectory() ? join(path, RULES) : path;
  if (!existsSync(rules)) throw new PlacedError(`${rules}: There is no such file.`);
  const real = realpathSync(rules);
  const folder = dirname(real);
  return join(basename(folder), basename(real)) === RULES ? projectIn(dirname(folder)) : { root: folder, rules: real };
}

/** "space-cats" as "Space Cats". */
export const titleFrom = (name: string): string =>
  name.replace(/[-_]+/g, ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
