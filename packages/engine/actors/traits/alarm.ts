import { directionOf, type Tile } from '../../playground/index.js';
import type { World } from '../../rules/world.js';
import { NEUTRAL, type Actor, type AnyActor } from '../actor.js';
import { traitOf } from './trait.js';

/** In tiles: who answers, and how far they go looking for a shooter. */
const [EARSHOT, SALLY] = [6, 4];

/** Back along a missile's flight. The shooter's own tile may be a secret. */
function sourceOf({ playground }: World, missile: AnyActor): Tile {
  const { x, y } = directionOf(missile.facing);
  const within = (at: number, side: number): number => Math.max(0, Math.min(side - 1, at));
  return { x: within(missile.x - SALLY * x, playground.width), y: within(missile.y - SALLY * y, playground.height) };
}

/** Sends idle fighters of the victim's seat after whoever hit it, and then back. */
export function raiseAlarm(world: World, victim: AnyActor, by: AnyActor): void {
  const isFighter = (actor: AnyActor): boolean => {
    const weapon = traitOf<{ isPeaceful?: boolean }>(world, actor, 'weapon');
    return weapon !== undefined && !weapon.isPeaceful && Boolean(world.kinds[actor.kind].speed);
  };
  const isIdle = (actor: AnyActor): boolean => !actor.orders?.length && !(actor as Actor).foe;
  // In a battle nearly every blow ends here, and so costs no search.
  if (victim.seat === NEUTRAL || victim.seat === by.seat || (isFighter(victim) && !isIdle(victim))) return;
  const to = traitOf(world, by, 'projectile') ? sourceOf(world, by) : { x: by.x, y: by.y };
  const where = (actor: Actor): boolean =>
    actor.seat === victim.seat && isFighter(actor) && isIdle(actor) && !world.isDormant(actor);
  for (const helper of world.space.inRadius(victim, EARSHOT, { where })) {
    const post = { x: helper.x, y: helper.y };
    world.order(helper, { type: 'attackMove', to: { ...to } });
    world.order(helper, { type: 'attackMove', to: post }, { queue: true });
  }
}
