import { SUBTILES } from '../actors/actor.js';
import { STEP } from '../pathing/flow-field.js';
import type { Point, Tile } from '../playground/index.js';
import { BY_PATH, STEERED, TILE_BITS, TO_NEAREST } from '../realtime/bodies.js';
import type { FieldEntry } from '../realtime/flow-fields.js';
import type { LiveWorld } from '../realtime/live-world.js';
import { CHASE, QUARRY_SIZE } from '../realtime/wayfinder.js';

type Insides = LiveWorld['insides'];

/** Where a mover is going. Points are in tiles and fractions. */
export interface Way {
  readonly actor: number;
  readonly from: Point;
  /** What it is heading for now. */
  readonly next: Point;
  /** From there on, by its own route or its flow field. It may cut corners when it gets there. */
  readonly onward: readonly Point[];
  /** Left out for one that is steered. */
  readonly goal?: Point;
  /** The `key` of the flow field to its goal, if there is one. */
  readonly flow?: string;
}

/** A flow field, as far as it has grown. */
export interface Flow {
  readonly key: string;
  /** The first seat of the team that it is for; -1 where it is everyone's. */
  readonly team: number;
  /** The first kind that asked for it. */
  readonly kind: string;
  readonly goal: Tile;
  /** The cost from a tile to the goal, and the tile to step to. Undefined where the field has not come. */
  at(tile: Tile): { readonly cost: number; readonly next: Tile } | undefined;
}

const keyOf = ({ team, kind, tile, size }: FieldEntry): string => [team, kind, tile, size].join();

export function flowsOf({ bodies: { state }, charts, fields, walls }: Insides): Flow[] {
  const kinds = Object.keys(state.game.pieces.actors);
  return fields.list().map((entry) => ({
    key: keyOf(entry),
    team: entry.team,
    kind: kinds[entry.kind],
    goal: state.playground.tileAt(entry.tile),
    at(tile) {
      const { field } = entry;
      const cell = charts.layout.cellOf(tile);
      if (!field.known[cell]) return undefined;
      const next = field.next(cell);
      return { cost: (field.known[cell] - 1) / STEP, next: { x: walls.columnOf(next), y: walls.rowOf(next) } };
    },
  }));
}

function wayOf({ bodies, charts, fields, walls }: Insides, slot: number): Way {
  const { gait, cx, cy, goalX, goalY, goalSize, wayX, wayY, aim, nearest, seat, kind } = bodies.arrays;
  const { offsetX, offsetY } = bodies.buildOf(slot);
  const point = (x: number, y: number): Point => ({ x: x / SUBTILES, y: y / SUBTILES });
  const middle = ({ x, y }: Tile): Point => point((x + 0.5) * SUBTILES + offsetX, (y + 0.5) * SUBTILES + offsetY);
  const actor = bodies.state.actors.idOf(slot);
  const from = point(cx[slot], cy[slot]);
  if (gait[slot] === STEERED) {
    const length = Math.sqrt(goalX[slot] * goalX[slot] + goalY[slot] * goalY[slot]);
    return { actor, from, next: { x: from.x + goalX[slot] / length, y: from.y + goalY[slot] / length }, onward: [] };
  }
  const isAsNear = gait[slot] === TO_NEAREST;
  const goal = isAsNear ? middle(bodies.state.playground.tileAt(nearest[slot])) : point(goalX[slot], goalY[slot]);
  if (gait[slot] !== BY_PATH && !isAsNear) return { actor, from, next: goal, onward: [], goal };

  const size = isAsNear ? 0 : goalSize[slot] === CHASE ? QUARRY_SIZE : goalSize[slot];
  const tile = isAsNear ? nearest[slot] : aim[slot];
  const entry = fields.find({ team: charts.teamOf(seat[slot]), kind: kind[slot], tile, size });
  const flow = entry && keyOf(entry);
  if (wayX[slot] < 0) return { actor, from, next: goal, onward: [], goal, flow };

  const cells = [...(bodies.columns.route.get(slot) as readonly number[])];
  if (cells.length === 0 && entry) {
    let cell = charts.layout.cellOf({ x: wayX[slot] >> TILE_BITS, y: wayY[slot] >> TILE_BITS });
    for (let next = entry.field.next(cell); next !== cell; next = entry.field.next(cell)) cells.push((cell = next));
  }
  const onward = [...cells.map((cell) => middle({ x: walls.columnOf(cell), y: walls.rowOf(cell) })), goal];
  return { actor, from, next: point(wayX[slot] + offsetX, wayY[slot] + offsetY), onward, goal, flow };
}

export function waysOf(insides: Insides): Way[] {
  const { state, arrays } = insides.bodies;
  return [...state.actors.livingSlots]
    .filter((slot) => arrays.gait[slot] >= BY_PATH)
    .map((slot) => wayOf(insides, slot));
}
