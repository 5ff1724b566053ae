import { SUBTILES } from '../actors/actor.js';
import { sizeOf } from '../actors/footprint.js';
import { box, circle, type Part } from '../actors/hitbox.js';
import { checked, listOf, word, type ScopedFields } from '../match/engine-fields.js';
import type { Column } from '../match/column.js';
import type { State } from '../match/state.js';
import { isObject } from '../json.js';
import { moverIndex } from '../playground/cost.js';
import { MAX_MAP_SIDE } from '../playground/index.js';
import { hidden, integer, secret } from '../rules/fields.js';
import type { ActorSpec } from '../rules/pieces.js';

export const HALF_TILE = SUBTILES / 2;
/** A subtile's tile is this many bits up. */
export const TILE_BITS = 8;

/** The values of `gait`. Those from `BY_PATH` on are on the move. */
export const [RESTING, ARRIVED, BLOCKED, FIRM, BY_PATH, TO_NEAREST, STRAIGHT, STEERED, LEAPING] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8,
];

/** What the engine keeps of each actor's movement. Points are in subtiles. */
const MOVEMENT = [
  'gait',
  /** What was asked for: a point, a direction, or the centre of what it approaches. */
  ...['goalX', 'goalY'],
  /** The width and height in tiles of what it approaches, a byte each; 0 to stand on the goal, and -1 to chase it. */
  'goalSize',
  /** The index of the tile whose flow field it follows. */
  'aim',
  /** The same, while its goal is out of reach. */
  'nearest',
  /** What it heads for until the tick `planAt`; -1 for the goal itself. */
  ...['wayX', 'wayY', 'planAt'],
  /** How far it has tried to walk without getting away from its anchor. At rest: the ticks since it was disturbed. */
  ...['strain', 'anchorX', 'anchorY'],
] as const;
type Movement = (typeof MOVEMENT)[number];

export function realTimeFields(): ScopedFields {
  const position = integer(0, { min: 0, max: MAX_MAP_SIDE * SUBTILES });
  const numbers = hidden(checked([], 'a list of whole numbers', listOf(Number.isInteger)));
  return {
    actor: {
      cx: position,
      cy: position,
      orders: secret(checked([], 'a list of orders', listOf(isObject))),
      /** The cells at which its way turns, where it cannot count on keeping a flow field. */
      route: numbers,
      ...Object.fromEntries(MOVEMENT.map((name) => [name, word])),
    },
    turn: { tick: integer(0, { min: 0 }) },
    engine: { flowFields: numbers, contacts: numbers },
  };
}

/** A kind, as movement and collisions need it. Lengths are in subtiles. */
export interface Build {
  readonly width: number;
  readonly height: number;
  /** Subtiles a tick; 0 for a structure. */
  readonly step: number;
  /** Whether a field `speed` of its own counts in place of the kind's. */
  readonly hasOwnSpeed: boolean;
  readonly isSolid: boolean;
  /** Solid and not a structure: it is pushed by others, and stopped by walls. */
  readonly isInCrowd: boolean;
  readonly mover: number;
  readonly parts: readonly Part[];
  /** From the centre to the hitbox's farthest side. Bodies push each other as circles of this radius. */
  readonly reach: number;
  /** From the middle of its top left tile to its centre. */
  readonly offsetX: number;
  readonly offsetY: number;
  /** Half the sides of the box that, round the middle of its top left tile, must keep to cells where its footprint fits. */
  readonly clearX: number;
  readonly clearY: number;
  /** Bits. */
  readonly layer: number;
  readonly touches: number;
}

const layerOf = (spec: ActorSpec): string => spec.hitbox?.layer ?? (spec.solid === false ? 'trigger' : 'solid');
export const layersOf = (specs: readonly ActorSpec[]): string[] => [
  ...new Set(['solid', 'trigger', ...specs.map(layerOf)]),
];

function buildOf(spec: ActorSpec, ticksPerSecond: number, bitsOf: (layers: readonly string[]) => number): Build {
  const { width, height } = sizeOf(spec);
  const { speed = 0, solid = true, mover = 'walk' } = spec;
  const { parts, touches = [] } =
    spec.hitbox ?? (speed ? circle(Math.min(width, height) / 2 - 0.15) : box(width, height));
  const across = Math.ceil(Math.max(...parts.map((part) => Math.abs(part.x) + part.halfWidth + part.radius)));
  const down = Math.ceil(Math.max(...parts.map((part) => Math.abs(part.y) + part.halfHeight + part.radius)));
  const [offsetX, offsetY] = [(width - 1) * HALF_TILE, (height - 1) * HALF_TILE];
  // A little less than its tiles, or it would have to hit a gap of its own width to the subtile.
  const clear = (half: number): number => Math.max(1, Math.min(HALF_TILE - 12, half));
  return {
    width,
    height,
    step: speed && Math.max(1, (speed * SUBTILES) / ticksPerSecond),
    hasOwnSpeed: speed > 0 && spec.fields?.speed !== undefined,
    isSolid: solid,
    isInCrowd: solid && speed > 0,
    mover: moverIndex(mover),
    parts,
    reach: Math.max(across, down),
    offsetX,
    offsetY,
    clearX: clear(across - offsetX),
    clearY: clear(down - offsetY),
    layer: bitsOf([layerOf(spec)]),
    touches: bitsOf(touches),
  };
}

type Arrays = Record<'cx' | 'cy' | 'x' | 'y' | 'seat' | 'fromX' | 'fromY' | Movement, Int32Array> &
  Record<'kind' | 'alive', Column['numbers']>;

/** The actors' hot columns as bare arrays by slot. */
export class Bodies {
  /** By kind. */
  readonly builds: readonly Build[];
  readonly columns: Readonly<Record<'cx' | 'cy' | 'facing' | 'route' | Movement, Column>>;
  /** Replaced when the columns grow, as any spawn may make them. `fromX` and `fromY` are the centre before this tick's move. */
  arrays: Arrays;
  private readonly layers: readonly string[];

  constructor(
    readonly state: State,
    readonly ticksPerSecond: number,
  ) {
    const specs = Object.values(state.game.pieces.actors);
    this.layers = layersOf(specs);
    this.builds = specs.map((spec) => buildOf(spec, ticksPerSecond, (layers) => this.bitsOf(layers)));
    const columns = ['cx', 'cy', 'facing', 'route', ...MOVEMENT].map(
      (name) => [name, state.column(`actor.${name}`)] as const,
    );
    this.columns = { ...Object.fromEntries(columns) } as Bodies['columns'];
    this.arrays = this.fetch();
    state.actors.onGrow = () => (this.arrays = this.fetch());
  }

  buildOf(slot: number): Build {
    return this.builds[this.arrays.kind[slot]];
  }

  bitsOf(layers: readonly string[]): number {
    let bits = 0;
    for (const layer of layers) {
      if (!this.layers.includes(layer)) throw new Error(`No hitbox has the layer "${layer}".`);
      bits |= 1 << this.layers.indexOf(layer);
    }
    return bits;
  }

  /** Spelt out, so that it always has the same shape and V8 keeps the code that it has optimised for that. */
  private fetch(): Arrays {
    const { state } = this;
    const of = (name: string): Int32Array => state.column(`actor.${name}`).numbers as Int32Array;
    return {
      cx: of('cx'),
      cy: of('cy'),
      x: of('x'),
      y: of('y'),
      seat: of('seat'),
      gait: of('gait'),
      goalX: of('goalX'),
      goalY: of('goalY'),
      goalSize: of('goalSize'),
      aim: of('aim'),
      nearest: of('nearest'),
      wayX: of('wayX'),
      wayY: of('wayY'),
      planAt: of('planAt'),
      strain: of('strain'),
      anchorX: of('anchorX'),
      anchorY: of('anchorY'),
      kind: state.kind.numbers,
      alive: state.alive.numbers,
      fromX: new Int32Array(state.alive.size),
      fromY: new Int32Array(state.alive.size),
    };
  }
}
