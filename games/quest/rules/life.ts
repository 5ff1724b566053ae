// What goes on by itself, tick by tick.
import {
  areaAt,
  damage,
  directionOf,
  FACINGS,
  type Actor,
  type Contact,
  type Point,
  type World,
} from 'tilewright/engine';
import { collect, consume, hit } from './deeds.js';
import { isCreature, MAGE_HEALTH, type Creature, type Mage, type Quest } from './pieces.js';

/** In tiles, from edge to edge. */
const [NOTICE, BITE, OUT_OF_HAND] = [4.5, 0.08, 0.4];
const [SAFE_SECONDS, SAFE_AFTER_FALL_SECONDS, REST_SECONDS] = [1.2, 3, 0.9];
const [TICKS_PER_THOUGHT, TICKS_PER_WHIM] = [5, 30];

function noteArea(world: World<Quest>, mage: Mage): void {
  const area = areaAt(world, mage);
  if (mage.isJumping || (mage.entrance && mage.area === (area?.name ?? ''))) return;
  mage.area = area?.name ?? '';
  mage.entrance = area?.entrance ?? { x: mage.x, y: mage.y };
}

function liveAsMage(world: World<Quest>, mage: Mage): void {
  noteArea(world, mage);
  consume(world, mage);
  if (mage.orders?.length === 0) world.motion.steer(mage, mage.heading ? directionOf(mage.heading) : { x: 0, y: 0 });
  for (const item of mage.isJumping ? [] : world.space.inRadius(mage, 0.35))
    if (item.kind === 'item' && item.droppedBy !== mage.id) collect(world, mage, item);
}

function hurt(world: World<Quest>, mage: Mage, tick: number): void {
  mage.safeUntil = tick + world.ticksIn(mage.health > 1 ? SAFE_SECONDS : SAFE_AFTER_FALL_SECONDS);
  if (mage.health > 1) return void damage(world, mage, 1);
  world.emit('fell', { actor: mage.id, at: mage });
  mage.health = MAGE_HEALTH;
  world.order(mage, null);
  if (mage.entrance && !world.actorAt(mage.entrance)) world.place(mage, mage.entrance);
}

/** Anywhere, but back into its area from the rim. */
function whimOf(world: World<Quest>, creature: Creature): Point {
  const { x, y, width, height } = areaAt(world, creature) ?? { x: -1, y: -1, width: Infinity, height: Infinity };
  const inwards = (at: number, first: number, length: number): number =>
    +(at <= first + 1) - +(at >= first + length - 2);
  const back = { x: inwards(creature.x, x, width), y: inwards(creature.y, y, height) };
  if (back.x || back.y) return back;
  return world.random.chance(0.3) ? { x: 0, y: 0 } : directionOf(world.random.pick(FACINGS));
}

function liveAsCreature(world: World<Quest>, creature: Creature, mages: readonly Mage[], tick: number): void {
  const { motion, space } = world;
  const area = areaAt(world, creature);
  const near = mages.filter((mage) => areaAt(world, mage) === area);
  if (near.length === 0 || tick < creature.stunnedUntil) return motion.stop(creature);
  const [prey] = near.sort((a, b) => space.gap(creature, a) - space.gap(creature, b));
  const gap = space.gap(creature, prey);
  const isSafe = prey.isJumping || tick < prey.safeUntil;
  if (gap <= BITE && !isSafe) {
    creature.stunnedUntil = tick + world.ticksIn(REST_SECONDS);
    world.emit('acted', { actor: creature.id, deed: 'bite' });
    return hurt(world, prey, tick);
  }
  const beat = tick + creature.id;
  if (beat % TICKS_PER_THOUGHT !== 0) return;
  if (gap <= NOTICE && !isSafe && motion.hasClearWay(creature, prey)) motion.straight(creature, space.centreOf(prey));
  else if (beat % TICKS_PER_WHIM === 0) motion.steer(creature, whimOf(world, creature));
}

function fly(world: World<Quest>, bolt: Actor<Quest, 'bolt'>, tick: number): void {
  if (tick >= bolt.fadesAt || world.playground.costAt(bolt, 'fly') === Infinity) world.remove(bolt);
}

/** Its dropper picks it up again only after walking away. */
function lie(world: World<Quest>, item: Actor<Quest, 'item'>): void {
  const dropper = item.droppedBy === 0 ? undefined : world.actor(item.droppedBy);
  if (dropper && world.space.gap(item, dropper) > OUT_OF_HAND) item.droppedBy = 0;
}

export function onTick(world: World<Quest>): void {
  const tick = world.turn.tick ?? 0;
  const mages = world.actors({ kind: 'mage' });
  if (mages.length === 0) return world.finish({ winners: [] });
  for (const actor of world.actors()) {
    if (!actor.alive) continue;
    if (actor.kind === 'mage') liveAsMage(world, actor);
    else if (actor.kind === 'bolt') fly(world, actor, tick);
    else if (actor.kind === 'item') lie(world, actor);
    else if (isCreature(actor)) liveAsCreature(world, actor, mages, tick);
  }
}

export function onContact(world: World<Quest>, { phase, actor: bolt, other }: Contact<Quest>): void {
  if (phase !== 'enter' || other.kind === 'mage') return;
  if (isCreature(other)) hit(world, bolt.seat, other, 1);
  world.remove(bolt);
}
