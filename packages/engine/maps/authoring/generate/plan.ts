import { sizeOf } from '../../../actors/footprint.js';
import { show } from '../../../json.js';
import { createGrid, MAX_MAP_SIDE, type GridSpec, type Mover, type Size } from '../../../playground/index.js';
import type { Game } from '../../../rules/game.js';
import { costOf } from '../../fit-actors.js';
import { gridProblems } from '../../fit.js';
import { throwIfAny } from '../../problems.js';
import { canMove } from '../kinds.js';
import type { MapRecipe } from '../recipe.js';

/** The size, grid and seats of a map that is to be made. Each has a default. */
export interface NewMapOptions extends Partial<Size> {
  readonly grid?: GridSpec;
  /** Default: two, or as near to that as the game allows. */
  readonly seats?: number;
}

/** What was asked for and the game's recipe, with every default filled in. */
export interface Plan extends Size, MapRecipe {
  readonly game: Game;
  readonly grid: GridSpec;
  readonly seats: number;
  readonly ground: string;
  readonly patches: NonNullable<MapRecipe['patches']>;
  readonly start: NonNullable<MapRecipe['start']>;
  /** The terrain that the seats' actors cannot enter. */
  readonly walls: readonly string[];
  /** The longest side of anything that moves. */
  readonly wayWidth: number;
}

const DEFAULT_SIZE = { width: 24, height: 16 };
const [WALL_SHARE, ROUGH_SHARE] = [0.2, 0.16];

function checkWithin(what: string, value: number, min: number, max: number): void {
  if (!Number.isInteger(value) || value < min || value > max) {
    throw new RangeError(
      `${what} must be ${min === max ? min : `a whole number from ${min} to ${max}`}, not ${show(value)}.`,
    );
  }
}

const shared = (names: readonly string[], share: number): [string, number][] =>
  names.map((name) => [name, share / names.length]);

export function planFor(game: Game, options: NewMapOptions): Plan {
  const recipe = game.mapRecipe ?? {};
  const { min, max } = game.seats;

  const { grid = game.grid ?? 'square8', seats = Math.min(max, Math.max(min, 2)) } = options;
  const size = recipe.size ?? DEFAULT_SIZE;
  const roomy = (side: number): number => (seats > 2 && !game.seats.together ? side + 2 * Math.round(side / 8) : side);
  const { width = roomy(size.width), height = roomy(size.height) } = options;
  checkWithin('The width', width, 1, MAX_MAP_SIDE);
  checkWithin('The height', height, 1, MAX_MAP_SIDE);
  checkWithin(`The seats of ${game.name}`, seats, min, max);
  const isSquare = createGrid(grid).name.startsWith('square');
  throwIfAny(gridProblems(game, { grid }));

  const mobile = Object.entries(game.pieces.actors).filter(([, spec]) => canMove(game, spec));
  const sides = mobile.flatMap(([, spec]) => Object.values(sizeOf(spec)));
  const hero = game.story?.heroes?.[0] ?? (mobile.find(([, spec]) => spec.solid !== false) ?? mobile.at(0))?.[0];
  const { start = hero === undefined ? [] : [{ kind: hero }] } = recipe;
  const mover: Mover | undefined = mobile.find(([name]) => start.some(({ kind }) => kind === name))?.[1].mover;

  const terrains = Object.keys(game.pieces.terrain);
  const walls = terrains.filter((name) => costOf(game, name, mover) === Infinity);
  const open = terrains.filter((name) => !walls.includes(name));
  const ground = recipe.ground ?? open.find((name) => costOf(game, name, mover) === 1) ?? open.at(0);
  if (ground === undefined || walls.includes(ground))
    throw new Error(`${game.name} has no ground to stand on, so no map can be made for it.`);
  const barred = [recipe.road, ...Object.values(recipe.crossings ?? {})].find(
    (name) => name !== undefined && walls.includes(name),
  );
  if (barred) throw new Error(`The mapRecipe of ${game.name} lays ways of ${show(barred)}, which blocks.`);
  const isFree = (name: string): boolean => name !== ground && name !== recipe.goal && name !== recipe.road;
  const {
    patches = Object.fromEntries([
      ...shared(walls.filter(isFree), WALL_SHARE),
      ...shared(open.filter(isFree), ROUGH_SHARE),
    ]),
  } = recipe;
  return {
    ...recipe,
    game,
    width,
    height,
    grid,
    seats,
    ground,
    patches,
    start,
    walls,
    wayWidth: isSquare ? Math.max(1, ...sides) : 1,
  };
}

export const tooSmall = ({ width, height, seats, game }: Plan): RangeError =>
  new RangeError(
    `A ${width} × ${height} map is too small for ${seats} ${seats === 1 ? 'seat' : 'seats'} of ${game.name}.`,
  );
