import { existsSync } from 'node:fs';
import { readMap, type Game, type GameMap } from 'tilewright/engine';
import { listGames } from '#engine';
import { readLimited } from './files.js';
import { loadRules } from './project/load-game.js';
import { findProject, isPath, projectAt, type Project } from './project/project.js';
import { inFile } from './report.js';

/** The games that a command can name. */
export interface KnownGames {
  /** The user's own, if there is one, and then the shipped ones. */
  readonly all: readonly Game[];
  /** Without a name, the user's own. `how` says where a name is missing. */
  named(name: string | undefined, how?: string): Game;
  /** Undefined for a shipped game. */
  projectOf(game: Game): Project | undefined;
}

export const shippedGames = async (): Promise<Game[]> => listGames(await import('tilewright/games'));

/**
 * The user's own game is that of `given`, if this is a path, or else that of the project here. By default it comes
 * without its maps, as a faulty one must not stop the commands that are there to mend it.
 */
export async function knownGames(given: string | undefined, load = loadRules): Promise<KnownGames> {
  const path = given !== undefined && isPath(given) ? given : undefined;
  const project = path === undefined ? findProject() : projectAt(path);
  const own = project && (await load(project));
  const all = [...(own ? [own] : []), ...(await shippedGames()).filter(({ name }) => name !== own?.name)];
  return {
    all,
    named(name, how = 'with --game') {
      if (own && (name === undefined || name === path)) return own;
      const known = all.map((each) => each.name).join(', ');
      if (name === undefined) throw new Error(`Name a game ${how}: ${known}.`);
      const game = all.find((candidate) => candidate.name === name);
      if (!game) throw new Error(`There is no game ${JSON.stringify(name)}. Known: ${known}.`);
      return game;
    },
    projectOf: (game) => (game === own ? project : undefined),
  };
}

/** Loads nothing where no game is given. */
export async function gameIfGiven(given: string | undefined): Promise<Game | undefined> {
  return given === undefined ? undefined : (await knownGames(given)).named(given);
}

/** What `--map` means: the name of one of the game's maps, or else a file. */
export function mapIfGiven(game: Game, given: string | undefined): GameMap | string | undefined {
  if (given === undefined || game.maps.has(given)) return given;
  if (!isPath(given) && !existsSync(given)) return given;
  return inFile(given, () => readMap(readLimited(given), { game }));
}
