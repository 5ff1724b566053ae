import { frozenJson } from '../json.js';
import type { Cost } from '../playground/index.js';
import { Field, toField, type Fields, type Visibility } from '../rules/fields.js';
import type { ActorSpec, Pieces } from '../rules/pieces.js';
import type { TurnOrder } from '../turns/turn-order.js';
import type { ColumnSpec, Scope } from './column.js';
import { engineFields, type ScopedFields } from './engine-fields.js';
import { actorFactory, recordFactory } from './handles.js';

export interface KindSchema {
  readonly spec: ActorSpec;
  /** Its place among the game's kinds. */
  readonly code: number;
  /** Whether it takes up its tiles. In real time, what moves does not: it collides by its hitbox. */
  readonly occupies: boolean;
  /** Those of its columns. */
  readonly keys: ReadonlySet<string>;
  /** Its columns, each with this kind's own starting value and domain. */
  readonly columns: readonly ColumnSpec[];
  readonly createHandle: ReturnType<typeof actorFactory>;
}

/** Where a game's state is kept: one column for each field, the engine's and the game's alike. */
export interface Schema {
  readonly columns: readonly ColumnSpec[];
  readonly byName: ReadonlyMap<string, ColumnSpec>;
  readonly kinds: ReadonlyMap<string, KindSchema>;
  readonly createRecord: Readonly<Record<'seat' | 'state' | 'turn', ReturnType<typeof recordFactory>>>;
  readonly terrainCosts: ReadonlyMap<string, Cost>;
  /** Whether anything but the engine's own bookkeeping is kept from anyone. */
  readonly hasSecrets: boolean;
  readonly hasFog: boolean;
}

/** For the fields that later releases add, so that they take no name of a game's. */
const KEPT_PREFIX = '$';

const RESERVED: Partial<Record<Scope, readonly string[]>> = {
  actor: ['id', 'alive', 'kind', 'seat', 'x', 'y', 'facing', 'concealed', 'remembered', 'cx', 'cy', 'toJSON'],
  seat: ['team', 'out', 'points', 'orders'],
};

/** Checks the fields that a game declares at `place`. */
function checkFields(
  fields: Fields,
  place: string,
  allowed: readonly Visibility[],
  reserved: readonly string[],
): Fields {
  for (const [key, declaration] of Object.entries(fields)) {
    const label = `${place}.${key}`;
    if (key === '' || key.startsWith(KEPT_PREFIX) || key in Object.prototype || reserved.includes(key)) {
      throw new Error(`${label} has a name that the engine uses.`);
    }
    if (!(declaration instanceof Field) && !['number', 'string', 'boolean'].includes(typeof declaration)) {
      throw new Error(`${label} must be a number, text or a boolean; wrap any other value in field().`);
    }
    const field = toField(declaration);
    field.admit(field.initial, label);
    if (!allowed.includes(field.visibility)) throw new Error(`${label} cannot be ${field.visibility}.`);
  }
  return fields;
}

/** Kinds share a column by its name, so it must hold what either of them may. */
function fieldForBoth({ initial, visibility, domain }: Field, { domain: other }: Field): Field {
  return new Field(initial, visibility, {
    storage: domain.storage === other.storage ? domain.storage : 'json',
    expected: domain.expected,
    accepts: (value) => domain.accepts(value) || other.accepts(value),
  });
}

export function compileSchema(pieces: Pieces, turns: TurnOrder, hasFog: boolean, story?: ScopedFields): Schema {
  const byName = new Map<string, ColumnSpec>();

  function declare(scope: Scope, fields: Fields): ColumnSpec[] {
    return Object.entries(fields).map(([key, declaration]) => {
      const name = key ? `${scope}.${key}` : scope;
      const { initial, visibility, domain } = toField(declaration);
      const field = new Field(frozenJson(initial), visibility, domain);
      const shared = byName.get(name);
      if (shared && shared.field.visibility !== visibility) {
        throw new Error(`The field "${key}" is ${shared.field.visibility} in one kind and ${visibility} in another.`);
      }
      const column = { id: shared?.id ?? byName.size, name, scope, key, field };
      byName.set(name, shared ? { ...column, field: fieldForBoth(shared.field, field) } : column);
      return column;
    });
  }

  const engine = Object.entries(engineFields(pieces, turns, hasFog, story)).flatMap(([scope, fields]) =>
    declare(scope as Scope, fields),
  );
  const actorCore = engine.filter(({ scope }) => scope === 'actor');
  const gameFields = (fields: Fields, scope: Scope, place: string, allowed: readonly Visibility[]): Fields => {
    const taken = engine.filter((column) => column.scope === scope).map(({ key }) => key);
    return checkFields(fields, place, allowed, [...taken, ...(RESERVED[scope] ?? [])]);
  };
  const ownerless = ['public', 'hidden'] as const;
  const owned = [...ownerless, 'secret'] as const;
  declare('layer', gameFields(pieces.layers, 'layer', 'layers', ownerless));
  declare('state', gameFields(pieces.state, 'state', 'state', ownerless));
  declare('seat', gameFields(pieces.seatState, 'seat', 'seatState', owned));
  gameFields(pieces.settings, 'state', 'settings', ['public']);

  const kinds = new Map<string, KindSchema>();
  for (const [kind, spec] of Object.entries(pieces.actors)) {
    const fields = gameFields(spec.fields ?? {}, 'actor', `actors.${kind}.fields`, owned);
    const concealment: Fields = spec.concealed === undefined ? {} : { concealed: spec.concealed };
    const memory: Fields = spec.remembered && hasFog ? { remembered: false } : {};
    const declared = [...actorCore, ...declare('actor', { ...concealment, ...memory, ...fields })];
    const columns = declared.filter(({ key }) => key !== 'alive');
    const occupies = spec.solid !== false && !(turns.realTime && spec.speed);
    const keys = new Set(columns.map(({ key }) => key));
    kinds.set(kind, { spec, code: kinds.size, occupies, columns, keys, createHandle: actorFactory(kind, declared) });
  }

  const columns = [...byName.values()];
  const keptFromSomeone = ({ id, field }: ColumnSpec): boolean => id >= engine.length && field.visibility !== 'public';
  const recordOf = (scope: Scope): ReturnType<typeof recordFactory> =>
    recordFactory(columns.filter((column) => column.scope === scope));
  return {
    columns,
    byName,
    kinds,
    createRecord: { seat: recordOf('seat'), state: recordOf('state'), turn: recordOf('turn') },
    terrainCosts: new Map(
      Object.entries(pieces.terrain).map(([name, { cost = 1, blocks }]) => [name, blocks ? Infinity : cost]),
    ),
    hasSecrets:
      turns.sealed || hasFog || !!turns.realTime || byName.has('actor.concealed') || columns.some(keptFromSomeone),
    hasFog,
  };
}
