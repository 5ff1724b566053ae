import { definePieces, event, integer, oneOf, type Actor, type Kind, type Tile } from 'tilewright/engine';

export const SEAT_NAMES = ['Blue', 'Yellow', 'Red', 'Black'] as const;

export const DRUIDS = {
  guardian: { cost: 5, actions: 1, animal: 'wolf' },
  hunter: { cost: 10, actions: 1, animal: 'eagle' },
  striker: { cost: 15, actions: 2, animal: 'bear' },
  waywalker: { cost: 20, actions: 3, animal: 'turtle' },
} as const;

/** A turtle keeps what its waywalker had left. */
export const ANIMAL_ACTIONS = { wolf: 4, eagle: 1, bear: 3 } as const;
export const SHIFT_COST = 10;
export const SPELL_COSTS = { alterLand: 3, alterObstacle: 3, stealLand: 5, bridge: 5 } as const;
export const SPELL_RANGE = 3;
export const ARROW_RANGE = 2;
export const EAGLE_RANGE = 6;

export type Spell = keyof typeof SPELL_COSTS;
export type Form = 'human' | (typeof DRUIDS)[keyof typeof DRUIDS]['animal'];

const druid = {
  fields: {
    form: oneOf<Form>(['human', 'wolf', 'eagle', 'bear', 'turtle']),
    actions: integer(0, { min: 0 }),
    /** Recruited this turn. */
    waiting: false,
  },
};
const noFooting = { blocks: true };
const manaValue = { min: 0, max: 1000 };

export const pieces = definePieces({
  terrain: {
    void: noFooting,
    land: {},
    bridge: {},
    obstacle: noFooting,
    relic: noFooting,
    /** Not part of the board: no spell reaches it. */
    outside: noFooting,
  },
  actors: { guardian: druid, hunter: druid, striker: druid, waywalker: druid },
  layers: { owner: oneOf<number | null>([null, 0, 1, 2, 3]) },
  seatState: {
    /** Between a seat's turns, its savings. */
    mana: 0,
    /** What it got at the start of its last turn. */
    income: 0,
    earned: 0,
  },
  settings: { landMana: integer(2, manaValue), relicMana: integer(10, manaValue) },
  events: {
    income: event<{ seat: number; mana: number }>('everyone'),
    attacked: event<{ attacker: number; victim: number; from: Tile; at: Tile; ranged: boolean }>('everyone'),
    shifted: event<{ actor: number; form: Form; at: Tile }>('everyone'),
    relicTaken: event<{ actor: number; at: Tile }>('everyone'),
    spellCast: event<{ seat: number; spell: Spell; at: Tile }>('everyone'),
    bounty: event<{ seat: number; loser: number; mana: number }>('everyone'),
  },
});

export type Druids = typeof pieces;
export type Druid = Actor<Druids>;
export type DruidKind = Kind<Druids>;
