import { isList, show } from '../../json.js';
import { checked } from '../../match/engine-fields.js';
import { field, hidden, integer, type Field } from '../../rules/fields.js';
import { unknownName, type Having, type Trait } from './trait.js';

/** Which kinds a `spawner` brings forth, how often, and up to how many. */
export interface SpawnerConfig {
  /** Each new one's kind is drawn from these. */
  readonly kinds: readonly string[];
  /** From one to the next. */
  readonly seconds: number;
  /** How many of its own may be alive at once. */
  readonly cap: number;
}

/** So that a map can give each spawner its own. */
type Settings = {
  readonly kinds: Field<readonly string[], 'hidden'>;
  readonly seconds: Field<number, 'hidden'>;
  readonly cap: Field<number, 'hidden'>;
};

const ownFields = {
  /** Ids. */
  brood: /* @__PURE__ */ hidden(/* @__PURE__ */ field<readonly number[]>([])),
  ticksWaited: /* @__PURE__ */ hidden(/* @__PURE__ */ integer(0)),
};

/** Releases actors of its seat beside itself, at a set pace and up to a cap. Fields of the same names count in place of these. */
export function spawner(config: SpawnerConfig): Trait<Settings, SpawnerConfig> {
  const isChoice = (value: unknown): boolean =>
    isList(value) && value.length > 0 && value.every((kind) => config.kinds.includes(kind as string));
  const settings = {
    kinds: hidden(checked(config.kinds, `a list of some of ${config.kinds.map(show).join(', ')}`, isChoice)),
    seconds: hidden(checked(config.seconds, 'a number above 0', (value) => typeof value === 'number' && value > 0)),
    cap: hidden(integer(config.cap, { min: 0 })),
  } as Settings;
  return {
    name: 'spawner',
    config,
    fields: settings,
    ownFields,
    check: (_spec, { actors }) =>
      config.kinds.length === 0 ? 'it needs a kind.' : unknownName(config.kinds, actors, 'kind of actor'),
    tick(world, actor) {
      const nest = actor as Having<typeof ownFields & Settings>;
      if (++nest.ticksWaited < world.ticksIn(nest.seconds)) return;
      nest.ticksWaited = 0;
      const brood = nest.brood.filter((id) => world.actor(id));
      if (brood.length >= nest.cap) return;
      const kind = nest.kinds.length > 1 ? world.random.pick(nest.kinds) : nest.kinds[0];
      const exit = world.motion.roomBeside(nest, kind);
      if (exit) nest.brood = [...brood, world.spawn(kind, exit, { seat: nest.seat }).id];
    },
  };
}
