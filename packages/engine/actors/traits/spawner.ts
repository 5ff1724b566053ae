import { field, hidden, integer } from '../../rules/fields.js';
import { unknownName, type Having, type Trait } from './trait.js';

export interface SpawnerConfig {
  /** Each new one's kind is drawn from these. */
  readonly kinds: readonly string[];
  /** From one to the next. */
  readonly seconds: number;
  /** How many of its own may be alive at once. */
  readonly cap: number;
}

const fields = {
  /** Ids. */
  brood: /* @__PURE__ */ hidden(/* @__PURE__ */ field<readonly number[]>([])),
  ticksWaited: /* @__PURE__ */ hidden(/* @__PURE__ */ integer(0)),
};

/** Releases actors of its seat beside itself, at a set pace and up to a cap. */
export function spawner(config: SpawnerConfig): Trait<typeof fields, SpawnerConfig> {
  return {
    name: 'spawner',
    config,
    fields,
    check: (_spec, { actors }) =>
      config.kinds.length === 0 ? 'it needs a kind.' : unknownName(config.kinds, actors, 'kind of actor'),
    tick(world, actor) {
      const nest = actor as Having<typeof fields>;
      if (++nest.ticksWaited < world.ticksIn(config.seconds)) return;
      nest.ticksWaited = 0;
      const brood = nest.brood.filter((id) => world.actor(id));
      if (brood.length >= config.cap) return;
      const kind = config.kinds.length > 1 ? world.random.pick(config.kinds) : config.kinds[0];
      const exit = world.motion.roomBeside(nest, kind);
      if (exit) nest.brood = [...brood, world.spawn(kind, exit, { seat: nest.seat }).id];
    },
  };
}
