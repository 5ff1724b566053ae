// After the rules of Kris Szafranski's prototype of A Druid's Duel.
import { defineGame, roundRobin } from 'tilewright/engine';
import fourWinds from '../../../maps/four-winds.json' with { type: 'json' };
import oldGrove from '../../../maps/old-grove.json' with { type: 'json' };
import steppingStones from '../../../maps/stepping-stones.json' with { type: 'json' };
import threeCrowns from '../../../maps/three-crowns.json' with { type: 'json' };
import twinIsles from '../../../maps/twin-isles.json' with { type: 'json' };
import { adoptMap } from './adopt-map.js';
import { attack, takeRelic } from './attack.js';
import { checkMap } from './check-map.js';
import { mapRecipe } from './map-recipe.js';
import { evaluate } from './evaluate.js';
import { fly, move } from './move.js';
import { pieces } from './pieces.js';
import { recruit } from './recruit.js';
import { shift } from './shift.js';
import { alterLand, alterObstacle, bridge, stealLand } from './spells.js';
import { afterCommand, endTurn, onResign, onTurnEnd, onTurnStart, setup } from './turn.js';

/** A duel for land in turns, for two to four seats on a staggered grid. */
export const druids = defineGame({
  ...pieces,
  name: 'druids',
  source: import.meta.url,
  seats: { min: 2, max: 4 },
  turns: roundRobin(),
  grid: 'staggered',
  // A step to any of the eight neighbours is one action, whatever lies beside it.
  movement: { corners: 'cut', diagonalCost: 1 },
  commands: { move, fly, attack, takeRelic, shift, recruit, alterLand, alterObstacle, stealLand, bridge, endTurn },
  setup,
  onTurnStart,
  onTurnEnd,
  afterCommand,
  onResign,
  evaluate,
  checkMap,
  adoptMap,
  mapRecipe,
  maps: {
    'twin-isles': twinIsles,
    'stepping-stones': steppingStones,
    'three-crowns': threeCrowns,
    'four-winds': fourWinds,
    'old-grove': oldGrove,
  },
});
