import { sizeOf } from '../actors/footprint.js';
import { isList, show } from '../json.js';
import type { ScopedFields } from '../match/engine-fields.js';
import type { Save } from '../match/save-format.js';
import type { State } from '../match/state.js';
import { MAX_MOVER_SIDE } from '../playground/index.js';
import { demand } from '../rules/checks.js';
import type { Rules } from '../rules/game.js';
import type { Pieces } from '../rules/pieces.js';
import { suggest } from '../suggest.js';
import type { TurnOrder } from '../turns/turn-order.js';
import { layersOf, realTimeFields } from './bodies.js';
import { checkSave } from './check-save.js';
import { LiveWorld } from './live-world.js';

/** All of real time is reached through this, so that a game in turns bundles none of it. */
export interface RealTimeRules {
  readonly ticksPerSecond: number;
  /** @internal */
  readonly fields: ScopedFields;
  /** @internal */
  check(rules: Rules<Pieces>, pieces: Pieces): void;
  /** @internal Throws if a save, whose fields each hold a value of their kind, makes no sense as a whole. */
  checkSave(save: Save, pieces: Pieces): void;
  /** @internal */
  createWorld(state: State): LiveWorld;
}

const MOST_TICKS_PER_SECOND = 120;
/** Charts keep a byte for each tile, and layers are the bits of a word. */
const [MOST_TERRAINS, MOST_LAYERS] = [100, 30];

function check({ grid, orders = [] }: Rules<Pieces>, pieces: Pieces): void {
  const { terrain, actors } = pieces;
  demand(grid === undefined || grid.startsWith('square'), 'grid must be "square4" or "square8" in real time.');
  demand(
    isList(orders) && orders.every((rule) => typeof rule?.carryOut === 'function'),
    'orders must be a list of what defineOrder() makes.',
  );
  demand(Object.keys(terrain).length <= MOST_TERRAINS, `terrain can have at most ${MOST_TERRAINS} kinds in real time.`);
  const layers = layersOf(Object.values(actors));
  demand(layers.length <= MOST_LAYERS, `Hitboxes can have at most ${MOST_LAYERS} layers.`);
  for (const [kind, spec] of Object.entries(actors)) {
    demand(
      Math.max(...Object.values(sizeOf(spec))) <= MAX_MOVER_SIDE,
      `actors.${kind}.size can be at most ${MAX_MOVER_SIDE} (MAX_MOVER_SIDE).`,
    );
    for (const layer of spec.hitbox?.touches ?? []) {
      demand(
        layers.includes(layer),
        `actors.${kind}.hitbox touches ${show(layer)}, which is no hitbox's layer. ${suggest(layer, layers)}`,
      );
    }
    for (const trait of spec.traits ?? []) {
      const problem = trait.check?.(spec, pieces);
      demand(!problem, `actors.${kind}, ${trait.name}: ${String(problem)}`);
    }
  }
}

/** All seats give commands whenever they like, and the world moves on by `match.step()`. Default: 20 ticks a second. */
export function realTime({ ticksPerSecond = 20 }: { ticksPerSecond?: number } = {}): TurnOrder {
  if (!Number.isInteger(ticksPerSecond) || ticksPerSecond < 1 || ticksPerSecond > MOST_TICKS_PER_SECOND) {
    throw new RangeError(
      `ticksPerSecond must be a whole number from 1 to ${MOST_TICKS_PER_SECOND}, not ${show(ticksPerSecond)}.`,
    );
  }
  return {
    sealed: false,
    round: (board) => [{ seats: board.seats.map((_, seat) => seat) }],
    realTime: {
      ticksPerSecond,
      fields: realTimeFields(),
      check,
      checkSave,
      createWorld: (state) => new LiveWorld(state, ticksPerSecond),
    },
  };
}
