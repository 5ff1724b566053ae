// What a mage does with its hands.
import {
  countOf,
  damage,
  defineOrder,
  directionOf,
  equip,
  facingOf,
  heal,
  pickUp,
  take,
  useItem,
  type Actor,
  type AnyActor,
  type Point,
  type World,
} from 'tilewright/engine';
import {
  CREATURES,
  GEM_POINTS,
  isCreature,
  MAGE_HEALTH,
  MOST_OF_AN_ITEM,
  sortOf,
  type Creature,
  type Mage,
  type Quest,
} from './pieces.js';
import { landOf } from './travel.js';
import { isSealed } from './ways.js';

/** In tiles, from edge to edge. */
export const REACH = 0.6;
export const WAND_RANGE = 6;
const [RELOAD_SECONDS, STUN_SECONDS] = [0.35, 0.3];
/** The cosine of how far off a creature may be from where the mage faces, and still be aimed at. */
const AIM = 0.8;

const tickOf = (world: World<Quest>): number => world.turn.tick ?? 0;

function wayTo(world: World<Quest>, from: AnyActor, to: AnyActor): Point {
  const [a, b] = [world.space.centreOf(from), world.space.centreOf(to)];
  return { x: b.x - a.x, y: b.y - a.y };
}

const lengthOf = ({ x, y }: Point): number => Math.sqrt(x * x + y * y);

function isAhead(world: World<Quest>, mage: Mage, other: AnyActor, leastCosine: number): boolean {
  const [way, facing] = [wayTo(world, mage, other), directionOf(mage.facing)];
  return way.x * facing.x + way.y * facing.y >= leastCosine * lengthOf(way) * lengthOf(facing);
}

export function hit(world: World<Quest>, seat: number, creature: Creature, amount: number): void {
  world.story.addScore(seat, CREATURES[creature.kind].points * Math.min(amount, creature.health));
  creature.stunnedUntil = tickOf(world) + world.ticksIn(STUN_SECONDS);
  damage(world, creature, amount);
}

function cast(world: World<Quest>, mage: Mage): void {
  const where = (other: Actor<Quest>): boolean => isCreature(other) && isAhead(world, mage, other, AIM);
  const target = world.space.nearest(mage, WAND_RANGE, { where });
  const fadesAt = tickOf(world) + world.ticksIn(WAND_RANGE / world.kinds.bolt.speed);
  const bolt = world.spawn('bolt', mage, { seat: mage.seat, facing: mage.facing, fadesAt });
  world.motion.steer(bolt, target ? wayTo(world, mage, target) : directionOf(mage.facing));
}

/** Uses the equipped item on nothing in particular: a wand shoots, and anything else that no trigger knows strikes. */
export function wield(world: World<Quest>, mage: Mage): void {
  if (tickOf(world) < mage.readyAt) return;
  mage.readyAt = tickOf(world) + world.ticksIn(RELOAD_SECONDS);
  const sort = sortOf(mage.equipped ?? '');
  world.emit('acted', { actor: mage.id, deed: sort === 'wand' ? 'cast' : 'swing' });
  if (useItem(world, mage)) return;
  if (sort === 'wand') return cast(world, mage);
  for (const other of world.space.inRadius(mage, REACH + 0.5))
    if (isCreature(other) && isAhead(world, mage, other, 0)) hit(world, mage.seat, other, sort === 'axe' ? 2 : 1);
}

export const isInReach = (world: World<Quest>, mage: Mage, other: AnyActor): boolean =>
  world.space.gap(mage, other) <= REACH && !isSealed(landOf(world), mage, other);

function turnTo(world: World<Quest>, mage: Mage, other: AnyActor): void {
  mage.facing = facingOf(wayTo(world, mage, other));
}

export function useOn(world: World<Quest>, mage: Mage, thing: AnyActor): void {
  const item = mage.equipped;
  turnTo(world, mage, thing);
  world.emit('acted', { actor: mage.id, deed: 'use' });
  if (!useItem(world, mage, thing)) world.emit('shrugged', { seat: mage.seat, target: thing.id, item });
}

/** A gem scores and a heart heals, and neither is kept. */
export function consume(world: World<Quest>, mage: Mage): void {
  for (const [type, count] of Object.entries(mage.items)) {
    const sort = sortOf(type);
    if (sort === 'gem' || sort === 'heart') take(world, mage, type, count);
    if (sort === 'gem') world.story.addScore(mage.seat, GEM_POINTS * Math.min(count, MOST_OF_AN_ITEM));
    if (sort === 'heart') heal(world, mage, count);
  }
}

export function collect(world: World<Quest>, mage: Mage, item: Actor<Quest, 'item'>): void {
  const { type } = item;
  const sort = sortOf(type);
  if (sort === 'heart' && mage.health === MAGE_HEALTH) return;
  pickUp(world, mage, item);
  consume(world, mage);
  if (mage.equipped === null && countOf(mage, type) > 0) equip(world, mage, type);
}

/** Follows `travel`: uses a thing, or picks up an item, if it has got there. */
export const handleOrder = defineOrder<Quest, { target: number }>('handle', (world, mage, { target }) => {
  const other = world.actor(target);
  if (mage.kind !== 'mage' || !other || !isInReach(world, mage, other)) return true;
  if (other.kind === 'item') collect(world, mage, other);
  else useOn(world, mage, other);
  return true;
});

export const fightOrder = defineOrder<Quest, { target: number }>('fight', (world, mage, { target }) => {
  const foe = world.actor(target);
  if (mage.kind !== 'mage' || !foe) return true;
  const range = sortOf(mage.equipped ?? '') === 'wand' ? WAND_RANGE - 1.5 : REACH;
  const progress = world.motion.approach(mage, foe, range);
  if (progress !== 'arrived' || tickOf(world) < mage.readyAt) return progress === 'blocked';
  wield(world, mage);
  return true;
});
