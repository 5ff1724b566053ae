import { createRandom, type Seed } from '../../../match/random.js';
import type { Game } from '../../../rules/game.js';
import { mapForGame } from '../../fit.js';
import type { GameMap } from '../../format.js';
import { Draft, FIXED } from './draft.js';
import { layLandscape, sealStrays } from './landscape.js';
import { placeStarts, scatter } from './place.js';
import { planFor, type NewMapOptions } from './plan.js';
import { connect } from './ways.js';

/** A map of plain ground with a start for each seat. Throws if the options do not suit the game. */
export function blankMap(game: Game, options: NewMapOptions = {}): GameMap {
  const draft = new Draft(planFor(game, options));
  placeStarts(draft);
  return draft.toMap('New map');
}

/** A connected, symmetric map by the game's `mapRecipe`. The same options give the same map. */
export function generateMap(
  game: Game,
  { seed = 1, ...options }: NewMapOptions & { readonly seed?: Seed } = {},
): GameMap {
  const plan = planFor(game, options);
  const draft = new Draft(plan);
  const random = createRandom(seed);
  const rim = [plan.border, ...plan.walls].find((name) => name !== undefined && plan.walls.includes(name));
  for (let cell = 0; rim !== undefined && cell < draft.cells.count; cell++)
    if (!draft.hasAllImages(cell)) draft.paint(cell, rim, FIXED);

  const starts = placeStarts(draft, random);
  const sites = scatter(draft, starts, random);
  layLandscape(draft, random);
  connect(draft, starts[0], [...sites, ...starts.slice(1)], random);
  sealStrays(draft, starts[0], rim);
  const map = draft.toMap(`Seed ${String(seed)}`);
  return mapForGame(game, plan.finish?.(map) ?? map);
}
