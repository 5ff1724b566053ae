import { defineGame, NEUTRAL, realTime, type World } from 'tilewright/engine';
import crossroads from '../../../maps/crossroads.json' with { type: 'json' };
import greenwood from '../../../maps/greenwood.json' with { type: 'json' };
import twoFords from '../../../maps/two-fords.json' with { type: 'json' };
import { bot } from './bot/index.js';
import { abandon, build, buildOrder, repair, repairOrder } from './construction.js';
import { mapRecipe } from './map-recipe.js';
import { attack, attackMove, gather, hold, move, patrol, stop } from './orders.js';
import { isBuilding, isUnit, pieces, TICKS_PER_SECOND, type Skirmish } from './pieces.js';
import { cancel, rally, train } from './training.js';

function disband(world: World<Skirmish>, seat: number): void {
  world.eliminate(seat);
  for (const actor of world.actors({ seat })) world.remove(actor);
}

/** A small real-time strategy game under fog, for two to four seats. */
export const skirmish = defineGame({
  ...pieces,
  name: 'skirmish',
  seats: { min: 2, max: 4 },
  turns: realTime({ ticksPerSecond: TICKS_PER_SECOND }),
  grid: 'square8',
  commands: { move, attack, attackMove, patrol, hold, stop, gather, build, repair, abandon, train, cancel, rally },
  orders: [buildOrder, repairOrder],
  setup(world) {
    for (const seat of world.seats) Object.assign(seat, world.settings);
    world.state.isBattle = !world.actors().some((actor) => isBuilding(actor) && actor.seat !== NEUTRAL);
  },
  isDormant: (_board, actor) => isBuilding(actor) && actor.built < 100,
  onTick(world) {
    const counts = world.state.isBattle ? isUnit : isBuilding;
    const actors = world.actors();
    world.turn.active
      .filter((seat) => !actors.some((actor) => counts(actor) && actor.seat === seat))
      .forEach((seat) => disband(world, seat));
  },
  onResign: (world) => disband(world, world.seat),
  bot,
  mapRecipe,
  maps: { 'two-fords': twoFords, greenwood, crossroads },
});
