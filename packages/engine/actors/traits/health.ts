import { integer, type Field } from '../../rules/fields.js';
import type { ActorSpecs, Pieces } from '../../rules/pieces.js';
import type { World } from '../../rules/world.js';
import type { AnyActor, Sighted } from '../actor.js';
import { anyWorld, traitOf, type Having, type Trait } from './trait.js';

type HealthFields = { readonly health: Field<number, 'public'> };

/** Can be damaged, and is removed at 0. It works in turns too. */
export function health(most: number): Trait<HealthFields, number> {
  return { name: 'health', config: most, fields: { health: integer(most, { min: 0 }) } };
}

/** Undefined for an actor that cannot be damaged. */
export const fullHealthOf = (board: { kinds: ActorSpecs }, actor: Pick<Sighted, 'kind'>): number | undefined =>
  traitOf<number>(board, actor, 'health');

/** Returns whether that removed the target. */
export function damage<D extends Pieces>(world: World<D>, target: AnyActor, amount: number): boolean {
  const victim = anyWorld(world).actor(target.id) as Having<HealthFields> | undefined;
  if (!victim || fullHealthOf(world, victim) === undefined) return false;
  const lost = Math.max(0, Math.min(victim.health, Math.round(amount)));
  victim.health -= lost;
  world.emit('damaged', { actor: victim.id, amount: lost });
  if (victim.health === 0) world.remove(victim);
  return !victim.alive;
}

/** Raises an actor's health, at most to full. It does nothing to one without the `health` trait. */
export function heal<D extends Pieces>(world: World<D>, target: AnyActor, amount: number): void {
  const patient = anyWorld(world).actor(target.id) as Having<HealthFields> | undefined;
  const most = patient && fullHealthOf(world, patient);
  if (patient && most !== undefined) patient.health = Math.min(most, patient.health + Math.round(amount));
}
