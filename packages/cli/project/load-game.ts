import { existsSync, mkdirSync, readdirSync, realpathSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { readMap, reviewMap, type Game, type GameMap } from 'tilewright/engine';
import { describeProblem, mapJsonSchema } from '#engine';
import { readLimited, writeWhole } from '../files.js';
import { describeFailure, PlacedError, placeIn, printWarning } from '../report.js';
import { bundleRules, type BundleOptions } from './bundler.js';
import { scratchFolder } from './folders.js';
import { PACKAGE_ROOT } from './own-package.js';
import { shown, workFolderOf, type Project } from './project.js';

let scratch: string | undefined;
let bundles = 0;

/** The first place in an error's stack that is the user's own. */
function placeOf(error: unknown): string | undefined {
  const frames = String((error as Error | null)?.stack).matchAll(/^\s+at (?:.*? \()?(.+):(\d+):(\d+)\)?$/gm);
  for (const [, address, line, column] of frames) {
    const file = address.startsWith('file:') ? fileURLToPath(address) : address;
    const isOurs = file.startsWith(join(PACKAGE_ROOT, 'dist', sep)) || file.includes('node_modules');
    if (!isOurs && existsSync(file)) return `${shown(file)}:${line}:${column}`;
  }
  return undefined;
}

/** The game that a bundle exports. Errors name `origin` where they have no better place. */
export async function importGame(file: string, origin = file): Promise<Game> {
  process.setSourceMapsEnabled(true);
  const source = pathToFileURL(file).href;
  let game: Partial<Game> | undefined;
  try {
    ({ default: game } = (await import(source)) as { default?: Partial<Game> });
  } catch (error) {
    const { message = String(error) } = (error ?? {}) as Partial<Error>;
    const cause = message.replace(/The requested module '.+?'/, 'Tilewright');
    throw new PlacedError(`${placeOf(error) ?? shown(origin)}: ${cause}`);
  }
  if (!game?.schema) throw new PlacedError(`${shown(origin)}: It must have "export default defineGame({ … })".`);
  return Object.assign(game as Game, { source });
}

/** The game without the maps of its folder. Each call has a new `source`, as a module is cached by its address. */
export async function loadRules(project: Project, options: BundleOptions = {}): Promise<Game> {
  scratch ??= realpathSync(scratchFolder());
  const name = `rules-${++bundles}.mjs`;
  await bundleRules(project, scratch, name, options);
  return importGame(join(scratch, name), project.rules);
}

export function mapFilesIn(folder: string | undefined): string[] {
  const names = folder && existsSync(folder) ? readdirSync(folder) : [];
  return names
    .filter((name) => /^[^.].*\.json$/.test(name))
    .map((name) => join(folder ?? '', name))
    .sort();
}

/** Gives the game each map of a folder, by its file's name. Throws the problems of them all. */
export function addMaps(game: Game, folder: string | undefined): Game {
  const failures: string[] = [];
  for (const file of mapFilesIn(folder)) {
    try {
      (game.maps as Map<string, GameMap>).set(basename(file, '.json'), readMap(readLimited(file), { game }));
    } catch (error) {
      failures.push(describeFailure(error, shown(file)));
    }
  }
  if (failures.length > 0) throw new PlacedError(failures.join('\n'));
  return game;
}

/** Prints what `map check` would warn of. */
export function warnOfMaps(game: Game, { maps }: Project): void {
  for (const file of mapFilesIn(maps)) {
    for (const warning of reviewMap(readLimited(file), { game }).warnings)
      printWarning(placeIn(shown(file), warning), describeProblem(warning));
  }
}

/** The game with its maps. It also renews the schema that these name, first, as that helps to mend one. */
export async function loadGame(project: Project, options: BundleOptions = {}): Promise<Game> {
  const game = await loadRules(project, options);
  if (project.maps) {
    mkdirSync(workFolderOf(project), { recursive: true });
    writeWhole(join(workFolderOf(project), 'map.schema.json'), JSON.stringify(mapJsonSchema(game)));
  }
  return addMaps(game, project.maps);
}
