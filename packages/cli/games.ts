import type { Command } from 'commander';
import type { Game } from 'tilewright/engine';
import { listGames } from '#engine';
import * as shipped from 'tilewright/games';
import { loadGame, loadRules } from './project/load-game.js';
import { findProject, isPath, projectAt, type Project } from './project/project.js';

/** The shipped games, after the user's own once that is loaded. */
export const games: Game[] = listGames(shipped);

let own: { readonly game: Game; readonly project: Project; readonly path?: string } | undefined;

/** Loads the rules that a command names by their path, or else those of the project that it runs in. */
export async function loadGamesFor(command: Command): Promise<void> {
  const isArgument = command.registeredArguments.at(0)?.name() === 'game';
  if (!isArgument && !command.options.some(({ long }) => long === '--game')) return;
  const named = command.opts<{ game?: string }>().game ?? (isArgument ? command.args.at(0) : undefined);
  const path = named !== undefined && isPath(named) ? named : undefined;
  const project = path === undefined ? findProject() : projectAt(path);
  if (!project) return;
  // The map commands are there to mend a faulty map, so one must not stop them.
  const game = await (['simulate', 'export'].includes(command.name()) ? loadGame(project) : loadRules(project));
  own = { game, project, path };
  games.splice(0, games.length, game, ...games.filter(({ name }) => name !== game.name));
}

/** Undefined for a shipped game. */
export const projectOf = (game: Game): Project | undefined => (own?.game === game ? own.project : undefined);

/** Without a name, the project's. */
export function gameNamed(name: string | undefined, how = 'after the command'): Game {
  if (own && (name === undefined || name === own.path)) return own.game;
  const known = games.map((each) => each.name).join(', ');
  if (name === undefined) throw new Error(`Name a game ${how}: ${known}.`);
  const game = games.find((candidate) => candidate.name === name);
  if (!game) throw new Error(`There is no game ${JSON.stringify(name)}. Known: ${known}.`);
  return game;
}
