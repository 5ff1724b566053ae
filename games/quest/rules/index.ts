import { defineGame, NEUTRAL, realTime, story } from 'tilewright/engine';
import emberVale from '../../../maps/ember-vale.json' with { type: 'json' };
import gemRush from '../../../maps/gem-rush.json' with { type: 'json' };
import { autoplay } from './autoplay.js';
import { checkMap } from './check-map.js';
import { commands } from './commands.js';
import { fightOrder, handleOrder } from './deeds.js';
import { onContact, onTick } from './life.js';
import { mapRecipe } from './map-recipe.js';
import { pieces } from './pieces.js';
import { jumpOrder, travelOrder } from './travel.js';

/** An adventure in real time for one to four mages together, whose story is map data. */
export const quest = defineGame({
  ...pieces,
  name: 'quest',
  seats: { min: 1, max: 4, together: true },
  turns: realTime(),
  grid: 'square8',
  story: story({ heroes: ['mage'], effects: ['snow'], images: ['far', 'middle', 'near', 'moon', 'stars'] }),
  commands,
  orders: [jumpOrder, travelOrder, handleOrder, fightOrder],
  onTick,
  onContact,
  // What it carried stays in the world, or the others might never finish.
  onResign(world) {
    for (const mage of world.actors({ kind: 'mage', seat: world.seat })) {
      const at = mage.isJumping && mage.entrance ? mage.entrance : { x: mage.x, y: mage.y };
      for (const [type, count] of Object.entries(mage.items)) world.spawn('item', at, { seat: NEUTRAL, type, count });
      world.remove(mage);
    }
  },
  bot: autoplay,
  checkMap,
  mapRecipe,
  maps: { 'ember-vale': emberVale, 'gem-rush': gemRush },
});
