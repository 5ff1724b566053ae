import type { Point } from '../../playground/index.js';
import { field, hidden } from '../../rules/fields.js';
import type { None, Pieces } from '../../rules/pieces.js';
import type { World } from '../../rules/world.js';
import { NEUTRAL, type Actor, type AnyActor } from '../actor.js';
import { circle } from '../hitbox.js';
import { raiseAlarm } from './alarm.js';
import { damage, fullHealthOf } from './health.js';
import { anyWorld, type Having, type Trait } from './trait.js';

/** How a `projectile` flies and what it hits. */
export interface ProjectileConfig {
  /** With a radius in tiles it is lobbed: it passes over everything, and harms all foes that near where it lands. */
  readonly splash?: number;
  /** Whether it follows its target, for as long as its seat sees that. */
  readonly homing?: boolean;
}

/** How hard something hits. */
export interface Blow {
  readonly damage: number;
  /** What multiplies the damage, by the victim's kind. */
  readonly bonus?: Readonly<Record<string, number>>;
}

/** What `launch` sends a projectile off with: its blow, and where it is aimed. */
export interface Shot extends Blow {
  readonly to: Point;
  readonly target?: number;
}

const ownFields = { shot: /* @__PURE__ */ hidden(/* @__PURE__ */ field<Shot | null>(null)) };
const shotOf = (actor: Actor): Shot | null => (actor as unknown as Having<typeof ownFields>).shot;

/** `by` is the fighter or the missile. */
export function strike(world: World, victim: AnyActor, blow: Blow, by: AnyActor): void {
  raiseAlarm(world, victim, by);
  damage(world, victim, blow.damage * (blow.bonus?.[victim.kind] ?? 1));
}

/** Whether a seat's weapons are meant for an actor. */
function isFoe(world: World, seat: number, other: AnyActor): boolean {
  return other.seat !== NEUTRAL && !world.areAllies(seat, other.seat) && fullHealthOf(world, other) !== undefined;
}

/** Sends a projectile of the shooter's seat from its centre. */
export function launch<D extends Pieces>(
  world: World<D>,
  shooter: AnyActor,
  kind: keyof D['actors'] & string,
  shot: Shot,
): void {
  const missile = anyWorld(world).spawn(kind as string, shooter, { seat: shooter.seat, facing: shooter.facing });
  (missile as unknown as Having<typeof ownFields>).shot = shot;
  world.motion.straight(missile, shot.to);
}

/** Flies straight at its kind's `speed`, and harms the first foe that its hitbox meets. */
export function projectile(config: ProjectileConfig = {}): Trait<None, ProjectileConfig> {
  const { splash, homing } = config;
  return {
    name: 'projectile',
    config,
    fields: {},
    ownFields,
    spec: { solid: false, silent: true, hitbox: circle(0.08, { touches: splash ? [] : ['solid'] }) },
    check: ({ speed }) => !speed && 'its kind needs a speed.',
    tick(world, missile) {
      const shot = shotOf(missile);
      if (!shot) return world.remove(missile);
      const target = homing && shot.target !== undefined ? world.actor(shot.target) : undefined;
      const to = target && world.sees(target, missile.seat) ? world.space.centreOf(target) : shot.to;
      if (world.motion.straight(missile, to) === 'moving') return;
      if (splash) {
        const centre = world.space.centreOf(missile);
        world.emit('landed', { kind: missile.kind, at: { x: missile.x, y: missile.y } });
        for (const victim of world.space.inRadius(centre, splash))
          if (isFoe(world, missile.seat, victim)) strike(world, victim, shot, missile);
      }
      world.remove(missile);
    },
    contact(world, { phase, actor: missile, other }) {
      const shot = shotOf(missile);
      if (phase !== 'enter' || !shot || !(other.id === shot.target || isFoe(world, missile.seat, other))) return;
      strike(world, other, shot, missile);
      world.remove(missile);
    },
  };
}
