import {
  definePieces,
  event,
  gatherer,
  health,
  hidden,
  integer,
  producer,
  projectile,
  secret,
  weapon,
  type Actor,
  type ActorView,
  type Price,
  type Tile,
} from 'tilewright/engine';

export const TICKS_PER_SECOND = 20;
export const MOST_SUPPLY = 120;

export const UNITS = {
  worker: { price: { gold: 50 }, seconds: 8, supply: 1 },
  soldier: { price: { gold: 70, wood: 10 }, seconds: 11, supply: 1 },
  archer: { price: { gold: 50, wood: 30 }, seconds: 11, supply: 1 },
  catapult: { price: { gold: 130, wood: 110 }, seconds: 22, supply: 3 },
} satisfies Record<string, { price: Price; seconds: number; supply: number }>;

/** `seconds` is one worker's work, and `supply` what the building adds. */
export const BUILDINGS = {
  farm: { price: { wood: 60 }, seconds: 12, supply: 6 },
  barracks: { price: { gold: 100, wood: 100 }, seconds: 25, supply: 0 },
  tower: { price: { gold: 80, wood: 90 }, seconds: 22, supply: 0 },
  keep: { price: { gold: 300, wood: 200 }, seconds: 50, supply: 10 },
} satisfies Record<string, { price: Price; seconds: number; supply: number }>;

export type UnitKind = keyof typeof UNITS;
export type BuildingKind = keyof typeof BUILDINGS;
export const UNIT_KINDS = Object.keys(UNITS) as UnitKind[];
export const BUILDING_KINDS = Object.keys(BUILDINGS) as BuildingKind[];

const { worker, ...fighters } = UNITS;
const againstBuildings = (factor: number): Record<string, number> =>
  Object.fromEntries(BUILDING_KINDS.map((kind) => [kind, factor]));
const building = {
  remembered: true,
  fields: {
    /** Under 100 it is a site, which does nothing. */
    built: integer(100, { min: 0, max: 100 }),
    /** Ticks of building or repair. */
    work: hidden(integer(0)),
  },
};
const stock = { min: 0, max: 1_000_000 };

export const pieces = definePieces({
  terrain: {
    grass: {},
    road: { cost: 0.7 },
    marsh: { cost: 2 },
    forest: { blocks: true, opaque: true },
    water: { blocks: true },
    rock: { blocks: true },
  },
  actors: {
    worker: {
      speed: 2.6,
      sight: 6,
      traits: [
        health(40),
        weapon({ damage: 3, range: 0.25, reload: 1, isPeaceful: true }),
        gatherer({
          capacity: 10,
          depots: ['keep'],
          resources: {
            gold: { kind: 'mine', seconds: 2.5 },
            wood: { terrain: 'forest', layer: 'felled', loads: 5, leaves: 'grass', seconds: 3.5 },
          },
        }),
      ],
    },
    soldier: {
      speed: 2.5,
      sight: 6,
      traits: [health(100), weapon({ damage: 10, range: 0.25, reload: 0.9, bonus: { catapult: 2 } })],
    },
    archer: {
      speed: 2.5,
      sight: 7,
      traits: [
        health(55),
        weapon({
          damage: 8,
          range: 4.5,
          reload: 1.2,
          projectile: 'arrow',
          bonus: { soldier: 2.5, catapult: 0.5, ...againstBuildings(0.5) },
        }),
      ],
    },
    catapult: {
      size: 2,
      speed: 1.5,
      sight: 8,
      traits: [
        health(150),
        weapon({
          damage: 30,
          range: 6.5,
          reload: 3,
          projectile: 'boulder',
          bonus: { archer: 2, ...againstBuildings(3) },
        }),
      ],
    },
    keep: { ...building, size: 3, sight: 8, traits: [health(1200), producer({ makes: { worker } })] },
    farm: { ...building, size: 2, sight: 4, traits: [health(300)] },
    barracks: { ...building, size: 3, sight: 5, traits: [health(700), producer({ makes: fighters })] },
    tower: {
      ...building,
      size: 2,
      sight: 9,
      traits: [health(450), weapon({ damage: 14, range: 5.5, reload: 1.1, projectile: 'arrow' })],
    },
    mine: { size: 2, remembered: true, fields: { gold: integer(4000, stock) } },
    arrow: { speed: 14, traits: [projectile({ homing: true })] },
    boulder: { speed: 8, traits: [projectile({ splash: 1.1 })] },
  },
  layers: { felled: hidden(integer(0)) },
  seatState: { gold: secret(integer(0)), wood: secret(integer(0)) },
  state: {
    /** On a map with no building at all, a seat is out when it has no unit. */
    isBattle: false,
  },
  settings: { gold: integer(200, stock), wood: integer(100, stock) },
  events: {
    completed: event<{ seat: number; actor: number; kind: BuildingKind }>((onlooker, { seat }) =>
      onlooker.isAllyOf(seat),
    ),
    /** A worker could not do what it came for. */
    stalled: event<{ seat: number; at: Tile; reason: string }>((onlooker, { seat }) => onlooker.seat === seat),
  },
});

export type Skirmish = typeof pieces;
export type Building = Actor<Skirmish, BuildingKind>;

export const isBuilding = <A extends { kind: string }>(actor: A): actor is A & { kind: BuildingKind } =>
  (BUILDING_KINDS as string[]).includes(actor.kind);
export const isUnit = <A extends { kind: string }>(actor: A): actor is A & { kind: UnitKind } =>
  (UNIT_KINDS as string[]).includes(actor.kind);

/** What a seat's units and queues take, and what its buildings allow. */
export function supplyOf(own: readonly (Actor<Skirmish> | ActorView<Skirmish>)[]): { used: number; most: number } {
  let [used, most] = [0, 0];
  for (const actor of own) {
    if (isUnit(actor)) used += UNITS[actor.kind].supply;
    if (isBuilding(actor) && actor.built === 100) most += BUILDINGS[actor.kind].supply;
    if (actor.kind !== 'keep' && actor.kind !== 'barracks') continue;
    for (const kind of actor.queue ?? []) used += UNITS[kind as UnitKind].supply;
  }
  return { used, most: Math.min(MOST_SUPPLY, most) };
}
