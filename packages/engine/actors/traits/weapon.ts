import type { Tile } from '../../playground/index.js';
import type { Place } from '../../realtime/api.js';
import { defineOrder, type Order } from '../../realtime/order.js';
import { hidden, integer } from '../../rules/fields.js';
import type { None, Pieces } from '../../rules/pieces.js';
import type { World } from '../../rules/world.js';
import type { Actor } from '../actor.js';
import { fullHealthOf } from './health.js';
import { launch, strike, type Blow } from './projectile.js';
import { traitOf, unknownName, type Having, type Trait } from './trait.js';

/** A `weapon`'s blow, its range and the time between blows. */
export interface WeaponConfig extends Blow {
  /** In tiles, from edge to edge. */
  readonly range: number;
  /** Seconds from one blow to the next. */
  readonly reload: number;
  /** The kind that it shoots. Without one, it hits at once. */
  readonly projectile?: string;
  /** True for one that fights only when told to. */
  readonly isPeaceful?: boolean;
}

/** Each looks round for foes on one tick in so many. */
const TICKS_PER_LOOK = 8;
/** An idle fighter goes for a foe that is this much beyond its range, at least. */
const CHARGE = 1;

const count = /* @__PURE__ */ hidden(/* @__PURE__ */ integer(0));
/** The tick from which it can hit again, and the id of the foe that it has picked by itself. */
const ownFields = { readyAt: count, foe: count };
type Fighter = Having<typeof ownFields>;

/** Closes in and hits. Returns false when it cannot get within range. */
function engage(world: World, fighter: Fighter, weapon: WeaponConfig, target: Actor): boolean {
  const progress = world.motion.approach(fighter, target, weapon.range);
  const tick = world.turn.tick ?? 0;
  if (progress !== 'arrived' || tick < fighter.readyAt) return progress !== 'blocked';
  fighter.readyAt = tick + world.ticksIn(weapon.reload);
  world.emit('acted', { actor: fighter.id, deed: 'attack' });
  const { damage, bonus, projectile } = weapon;
  if (projectile)
    launch(world, fighter, projectile, { damage, bonus, to: world.space.centreOf(target), target: target.id });
  else strike(world, target, weapon, fighter);
  return true;
}

/** The nearest foe that it can hit or walk straight up to; one that fights back comes first. */
function pickFoe(world: World, fighter: Fighter, weapon: WeaponConfig, stays: boolean): Actor | undefined {
  const { space, motion } = world;
  const reach = stays ? weapon.range : Math.max(weapon.range + CHARGE, world.kinds[fighter.kind].sight ?? 0);
  const isFair = (foe: Actor): boolean =>
    fullHealthOf(world, foe) !== undefined &&
    (space.gap(fighter, foe) <= weapon.range || motion.hasClearWay(fighter, foe));
  const isArmed = (foe: Actor): boolean => traitOf(world, foe, 'weapon') !== undefined;
  const nearest = space.nearest(fighter, reach, { foesOf: fighter.seat, where: isFair });
  if (!nearest || isArmed(nearest)) return nearest;
  return (
    space.nearest(fighter, reach, { foesOf: fighter.seat, where: (foe) => isArmed(foe) && isFair(foe) }) ?? nearest
  );
}

/** Fights whoever is near, if anyone is, and returns whether it does. With `stays` it takes no step for that. */
export function fightNearby<D extends Pieces>(
  given: World<D>,
  actor: Actor<D>,
  options?: { readonly stays?: boolean },
): boolean {
  const world = given as unknown as World;
  const fighter = actor as unknown as Fighter;
  const stays = options?.stays ?? false;
  const { foe: id } = fighter;
  const looks = ((world.turn.tick ?? 0) + fighter.id) % TICKS_PER_LOOK === 0;
  const weapon = id !== 0 || looks ? traitOf<WeaponConfig>(world, fighter, 'weapon') : undefined;
  if (!weapon) return false;
  let foe = id === 0 ? undefined : world.actor(id);
  if (foe && (!world.sees(foe, fighter.seat) || world.areAllies(fighter.seat, foe.seat))) foe = undefined;
  const isInRange = foe !== undefined && (looks || stays) && world.space.gap(fighter, foe) <= weapon.range;
  if (!foe || (stays && !isInRange) || (looks && !(isInRange && traitOf(world, foe, 'weapon')))) {
    foe = pickFoe(world, fighter, weapon, stays);
  }
  if (foe && !engage(world, fighter, weapon, foe)) foe = undefined;
  if ((foe?.id ?? 0) !== id) fighter.foe = foe?.id ?? 0;
  if (!foe && id !== 0) world.motion.stop(fighter);
  return foe !== undefined;
}

/** Attack one actor, seen or remembered, until it is gone or out of sight. */
export const attackOrder = /* @__PURE__ */ defineOrder<Pieces, { target: number }>(
  'attack',
  (world, actor, { target }) => {
    const known = world.lastSeen(target, actor.seat);
    const weapon = traitOf<WeaponConfig>(world, actor, 'weapon');
    if (!known || !weapon) return true;
    if (known.remembered) return world.motion.approach(actor, known) !== 'moving';
    return !engage(world, actor as Fighter, weapon, known as Actor);
  },
);

/** Go there, and fight whoever is met on the way. */
export const attackMoveOrder = /* @__PURE__ */ defineOrder<Pieces, Place>(
  'attackMove',
  (world, actor, place) => !fightNearby(world, actor) && world.motion.go(actor, place) !== 'moving',
);

/** The same, back and forth. */
export const patrolOrder = /* @__PURE__ */ defineOrder<Pieces, Place & { from?: Tile }>(
  'patrol',
  (world, actor, order): Order | false => {
    const { to, spot = to, from } = order;
    if (!from) return patrolOrder({ to, spot, from: { x: actor.x, y: actor.y } });
    if (fightNearby(world, actor) || world.motion.go(actor, order) === 'moving') return false;
    // One that can go neither way would turn round on every tick.
    return (world.turn.tick ?? 0) % TICKS_PER_LOOK === 0 && patrolOrder({ to: from, from: spot });
  },
);

/** Stand firm, and fight only what is in range. */
export const holdOrder = /* @__PURE__ */ defineOrder<Pieces, object>('hold', (world, actor) => {
  if (!fightNearby(world, actor, { stays: true })) world.motion.stop(actor, { firm: true });
  return false;
});

/** Can take the orders above, and defends itself while idle. */
export function weapon(config: WeaponConfig): Trait<None, WeaponConfig> {
  return {
    name: 'weapon',
    config,
    fields: {},
    ownFields,
    orders: [attackOrder, attackMoveOrder, patrolOrder, holdOrder],
    check: (_spec, { actors }) =>
      unknownName([config.projectile, ...Object.keys(config.bonus ?? {})], actors, 'kind of actor'),
    idle: config.isPeaceful
      ? undefined
      : (world, actor) => void fightNearby(world, actor, { stays: !world.kinds[actor.kind].speed }),
  };
}
