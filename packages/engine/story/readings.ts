// A trigger goes off when what it watches changes. So nothing is queued, and nothing outlives a rollback.
import type { Actor } from '../actors/actor.js';
import { nearestTileOf } from '../actors/footprint.js';
import { countOf } from '../actors/traits/inventory.js';
import type { World } from '../rules/world.js';
import { bestScore, regionOf } from './firing.js';
import { isIn, type FlagValue, type When } from './format.js';
import { flagOf } from './read-story.js';

/** In tiles. Walls and other bodies keep a mover a little way off. */
const TOUCH_GAP = 0.15;

export type Named = (name: string) => readonly Actor[];

export const isForEachHero = (when: When): boolean => 'enter' in when || 'touch' in when || 'gain' in when;

export const hasHero = (when: When): boolean => isForEachHero(when) || 'use' in when || 'useItem' in when;

function touches(world: World, hero: Actor, other: Actor): boolean {
  if (hero === other) return false;
  if (world.turn.tick !== undefined) return world.space.gap(hero, other) <= TOUCH_GAP;
  const near = nearestTileOf(world.kinds, hero, other);
  const steps = world.playground.distance(near, nearestTileOf(world.kinds, other, near));
  return steps <= (world.kinds[other.kind].solid === false ? 0 : 1);
}

/** False and 0 are at rest. */
export function readingOf(world: World, when: When, hero: Actor | undefined, named: Named): FlagValue {
  const { tick = 0, number, round } = world.turn;
  if (hero && 'enter' in when) return isIn(hero, regionOf(world, when.enter));
  if (hero && 'touch' in when) return named(when.touch).some((other) => touches(world, hero, other));
  if (hero && 'gain' in when) return countOf(hero, when.gain);
  if ('after' in when) return tick >= world.ticksIn(when.after);
  if ('every' in when) return Math.floor(tick / world.ticksIn(when.every));
  if ('turn' in when) return when.turn === 'each' ? number : round >= when.turn;
  if ('flag' in when) return when.is === undefined ? flagOf(world, when.flag) : flagOf(world, when.flag) === when.is;
  if ('score' in when) return bestScore(world) >= when.score;
  if ('gone' in when) return named(when.gone).length === 0;
  return 'start' in when;
}

export const goesOff = (when: When, before: FlagValue, now: FlagValue): boolean =>
  'gain' in when ? Number(now) > Number(before) : Boolean(now) && now !== before;
