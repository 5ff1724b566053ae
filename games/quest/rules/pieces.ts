import {
  circle,
  collectable,
  definePieces,
  event,
  FACINGS,
  field,
  health,
  hidden,
  integer,
  inventory,
  oneOf,
  spawner,
  type Actor,
  type Board,
  type Tile,
} from 'tilewright/engine';

export const MAGE_HEALTH = 5;
export const GEM_POINTS = 10;
/** In one place on a map; and the creatures that all its nests may keep. */
export const [MOST_OF_AN_ITEM, MOST_CREATURES] = [1000, 500];
export const NEST_CAP = 2;

/** `points` are for each hit. */
export const CREATURES = { slime: { points: 2 }, bat: { points: 5 }, beetle: { points: 3 } } as const;
export type CreatureKind = keyof typeof CREATURES;

/** What a map says of a type of item. */
export interface ItemNote {
  readonly label?: string;
  readonly hint?: string;
  /** A character, such as an emoji, for one that has no picture. */
  readonly icon?: string;
}

/** Ticks. */
const moment = hidden(integer(0));
const creature = { fields: { stunnedUntil: moment } };

export const pieces = definePieces({
  terrain: {
    grass: {},
    flowers: {},
    path: {},
    sand: {},
    floor: {},
    bridge: {},
    water: { cost: { fly: 1 } },
    gap: { cost: { fly: 1 } },
    wall: { blocks: true },
    forest: { blocks: true },
    rock: { blocks: true },
    void: { blocks: true },
  },
  actors: {
    mage: {
      speed: 4.5,
      hitbox: circle(0.3),
      traits: [health(MAGE_HEALTH), inventory()],
      fields: {
        /** Where the keys lead it. */
        heading: oneOf([null, ...FACINGS]),
        isJumping: false,
        readyAt: moment,
        safeUntil: moment,
        /** The area that it is in, and where it came in. */
        area: hidden(''),
        entrance: hidden(field<Tile | null>(null)),
      },
    },
    slime: { ...creature, speed: 1.3, traits: [health(2)] },
    bat: { ...creature, speed: 2.4, mover: 'fly', traits: [health(1)] },
    beetle: { ...creature, speed: 1.8, traits: [health(3)] },
    nest: { traits: [spawner({ kinds: Object.keys(CREATURES), seconds: 6, cap: NEST_CAP })] },
    bolt: {
      speed: 11,
      solid: false,
      silent: true,
      hitbox: circle(0.16, { touches: ['solid'] }),
      fields: { fadesAt: moment },
    },
    item: { traits: [collectable()], fields: { droppedBy: hidden(integer(0)) } },
    /** `wants` is the type of item that autoplay tries on it, or "hand". */
    thing: { fields: { type: 'stone', isOn: false, label: '', hint: '', wants: '' } },
  },
  settings: { items: field<Readonly<Record<string, ItemNote>>>({}) },
  events: {
    /** A mage has lost its last heart, and is back at the entrance. */
    fell: event<{ actor: number; at: Tile }>('everyone'),
    /** Using a thing came to nothing. */
    shrugged: event<{ seat: number; target: number; item: string | null }>('everyone'),
  },
});

export type Quest = typeof pieces;
export type Mage = Actor<Quest, 'mage'>;
export type Creature = Actor<Quest, CreatureKind>;

export const isCreature = <A extends { kind: string }>(actor: A): actor is A & { kind: CreatureKind } =>
  Object.hasOwn(CREATURES, actor.kind);

export const isGround = (terrain: keyof Quest['terrain']): boolean => Object.keys(pieces.terrain[terrain]).length === 0;

/** The last word of a type, by which a "brass key" looks and works like any key. */
export const sortOf = (type: string): string => type.split(/[\s_-]/).at(-1) ?? type;

export function mageOf(board: Board<Quest>): Mage {
  const [mage] = board.actors({ kind: 'mage', seat: board.seat });
  if (!mage) throw new Error(`Seat ${board.seat} has no mage.`);
  return mage;
}
