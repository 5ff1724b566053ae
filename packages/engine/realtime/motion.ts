import { SUBTILES, type AnyActor, type Sighted } from '../actors/actor.js';
import type { EventLog } from '../match/event-log.js';
import type { MoveGraph } from '../pathing/move-graph.js';
import { facingAlong } from '../playground/facing.js';
import type { Point, Tile } from '../playground/index.js';
import type { Motion, Place, Progress } from './api.js';
import {
  ARRIVED,
  BLOCKED,
  BY_PATH,
  FIRM,
  LEAPING,
  RESTING,
  STEERED,
  STRAIGHT,
  TILE_BITS,
  TO_NEAREST,
  type Bodies,
} from './bodies.js';
import { TRUTH, type Charts } from './charts.js';
import { Formation } from './formation.js';
import { slotOfLiving, toSubtiles, type HitboxSpace } from './space.js';
import { lengthOf, middleOf, type Walls } from './walls.js';
import { CHASE, DIRECT, type Wayfinder } from './wayfinder.js';

/** Enough for a mover that touches only a corner. */
const ARMS_LENGTH = 0.2;
const DIRECTION_LENGTH = 4096;
/** Ground of fewer tiles than this, with no way out, is a pocket. */
const POCKET = 24;

function isPocket({ exits, layout }: MoveGraph, start: number): boolean {
  const reached = new Set([start]);
  for (const cell of reached) {
    layout.cellSteps.forEach((step, direction) => (exits[cell] >> direction) & 1 && reached.add(cell + step));
    if (reached.size >= POCKET) return false;
  }
  return true;
}

/** Turns what rules ask for into the state that `Movement` acts on. */
export class Helm implements Motion {
  private readonly formation: Formation;

  constructor(
    private readonly bodies: Bodies,
    private readonly charts: Charts,
    private readonly walls: Walls,
    private readonly wayfinder: Wayfinder,
    private readonly space: HitboxSpace,
    private readonly events: EventLog,
  ) {
    this.formation = new Formation(bodies, charts, walls);
  }

  go(actor: AnyActor, place: Place | Tile): Progress {
    const { to, spot = to }: Place = 'to' in place ? place : { to: place };
    const slot = slotOfLiving(this.bodies, actor);
    const { offsetX, offsetY } = this.bodies.buildOf(slot);
    const [x, y] = [middleOf(spot.x) + offsetX, middleOf(spot.y) + offsetY];
    if (!this.isSet(slot, BY_PATH, x, y, 0)) {
      this.bodies.state.playground.indexOf(spot);
      this.set(slot, BY_PATH, x, y, 0, to);
    }
    return this.progress(slot);
  }

  approach(actor: AnyActor, target: Sighted | Tile, within = ARMS_LENGTH): Progress {
    const { bodies } = this;
    const { state, arrays, columns } = bodies;
    const slot = slotOfLiving(bodies, actor);
    const moving = 'id' in target && !target.remembered ? state.actors.findSlot(target.id) : undefined;
    const isChase = moving !== undefined && bodies.buildOf(moving).step > 0;
    const build = 'id' in target && !isChase ? bodies.builds[state.kindSchema(target.kind).code] : undefined;
    const x = isChase ? arrays.cx[moving] : middleOf(target.x) + (build?.offsetX ?? 0);
    const y = isChase ? arrays.cy[moving] : middleOf(target.y) + (build?.offsetY ?? 0);

    if (this.space.gap(actor, target) <= within) {
      this.stop(actor, { firm: true });
      state.write(columns.facing, slot, facingAlong(x - arrays.cx[slot], y - arrays.cy[slot]));
      return 'arrived';
    }
    if (isChase && arrays.goalSize[slot] === CHASE && arrays.gait[slot] === BY_PATH) {
      // It keeps its plan and its strain, unless the quarry is another one altogether.
      if (Math.abs(x - arrays.goalX[slot]) + Math.abs(y - arrays.goalY[slot]) > 2 * SUBTILES)
        state.write(columns.planAt, slot, 0);
      state.write(columns.goalX, slot, x);
      state.write(columns.goalY, slot, y);
      state.write(columns.aim, slot, (x >> TILE_BITS) + (y >> TILE_BITS) * state.map.width);
      return 'moving';
    }
    const size = isChase ? CHASE : (build?.width ?? 1) | ((build?.height ?? 1) << 8);
    const hasGivenUp =
      isChase &&
      arrays.goalSize[slot] === CHASE &&
      Math.abs(x - arrays.goalX[slot]) + Math.abs(y - arrays.goalY[slot]) < SUBTILES;
    const isAsked = hasGivenUp
      ? arrays.gait[slot] === BLOCKED || arrays.gait[slot] === TO_NEAREST
      : this.isSet(slot, BY_PATH, x, y, size);
    if (!isAsked) this.set(slot, BY_PATH, x, y, size, target);
    // Having come as near as a path leads is not being within reach.
    return this.progress(slot) === 'moving' ? 'moving' : 'blocked';
  }

  straight(actor: AnyActor, to: Point): Progress {
    const slot = slotOfLiving(this.bodies, actor);
    const [x, y] = [Math.round(toSubtiles(to.x)), Math.round(toSubtiles(to.y))];
    if (!this.isSet(slot, STRAIGHT, x, y, 0)) this.set(slot, STRAIGHT, x, y, 0);
    return this.progress(slot);
  }

  leap(actor: AnyActor, to: Point): Progress {
    const { bodies } = this;
    const slot = slotOfLiving(bodies, actor);
    const [x, y] = [Math.round(toSubtiles(to.x)), Math.round(toSubtiles(to.y))];
    if (!this.isSet(slot, LEAPING, x, y, 0)) {
      const length = lengthOf(x - bodies.arrays.cx[slot], y - bodies.arrays.cy[slot]);
      this.set(slot, LEAPING, x, y, 0);
      this.events.add({
        type: 'leapt',
        actor: actor.id,
        ticks: Math.ceil(length / (bodies.buildOf(slot).step || Infinity)),
      });
    }
    return this.progress(slot);
  }

  steer(actor: AnyActor, { x, y }: Point): void {
    const scale = DIRECTION_LENGTH / lengthOf(toSubtiles(x), toSubtiles(y));
    if (scale === Infinity) return this.stop(actor);
    this.set(
      slotOfLiving(this.bodies, actor),
      STEERED,
      Math.round(toSubtiles(x) * scale),
      Math.round(toSubtiles(y) * scale),
      0,
    );
  }

  stop(actor: AnyActor, options?: { readonly firm?: boolean }): void {
    const { state, columns, arrays } = this.bodies;
    const slot = slotOfLiving(this.bodies, actor);
    const gait = options?.firm ? FIRM : RESTING;
    state.demandWritable();
    if (arrays.gait[slot] === gait) return;
    state.write(columns.gait, slot, gait);
    state.write(columns.strain, slot, 0);
  }

  spread(group: readonly AnyActor[], { x, y }: Tile): Place[] {
    this.bodies.state.playground.indexOf({ x, y });
    return this.formation.spread(
      group.map((actor) => slotOfLiving(this.bodies, actor)),
      { x, y },
    );
  }

  hasClearWay(actor: AnyActor, target: AnyActor): boolean {
    const { bodies, charts, wayfinder } = this;
    const { cx, cy, seat, kind } = bodies.arrays;
    const [slot, other] = [slotOfLiving(bodies, actor), slotOfLiving(bodies, target)];
    const [build, { step, width, height }] = [bodies.buildOf(slot), bodies.buildOf(other)];
    if (build.step === 0) return false;
    charts.catchUp();
    wayfinder.locateBeside(
      build,
      cx[slot],
      cy[slot],
      cx[other],
      cy[other],
      step > 0 && build.width === 1 ? 0 : width | (height << 8),
    );
    const graph = charts.graph(charts.teamOf(seat[slot]), kind[slot]);
    const [x, y] = [cx[slot] - build.offsetX, cy[slot] - build.offsetY];
    return this.walls.costAlong(graph, build, x, y, wayfinder.endX, wayfinder.endY) < Infinity;
  }

  roomBeside(actor: AnyActor, kind: string, towards?: Tile): Tile | undefined {
    const { bodies, charts, walls } = this;
    const slot = slotOfLiving(bodies, actor);
    const { cx, cy } = bodies.arrays;
    const { code } = bodies.state.kindSchema(kind);
    const { width, height } = bodies.buildOf(slot);
    const build = bodies.builds[code];
    const [x, y] = towards ? [middleOf(towards.x), middleOf(towards.y)] : [cx[slot], cy[slot] + height * SUBTILES];
    charts.catchUp();
    this.wayfinder.locateBeside(build, x, y, cx[slot], cy[slot], width | (height << 8));
    const graph = charts.graph(TRUTH, code);
    const known = charts.graph(charts.teamOf(actor.seat), code);
    const isBeside = (cell: number): boolean => {
      const [across, down] = [walls.columnOf(cell) - actor.x, walls.rowOf(cell) - actor.y];
      return (
        graph.open[cell] === 1 && across >= -build.width && across <= width && down >= -build.height && down <= height
      );
    };
    const goal = towards && bodies.state.playground.contains(towards) ? walls.cellAt(x, y) : undefined;
    const wishes = [
      (cell: number) => goal !== undefined && known.joins(cell, goal),
      (cell: number) => !isPocket(graph, cell),
      () => true,
    ];
    const farthest = Math.max(width + build.width, height + build.height) + 1;
    for (const isWished of wishes) {
      const { endX, endY } = this.wayfinder;
      const cell = walls.nearestCell(endX, endY, (each) => isBeside(each) && isWished(each), farthest);
      if (cell >= 0) return { x: walls.columnOf(cell), y: walls.rowOf(cell) };
    }
    return undefined;
  }

  private isSet(slot: number, wanted: number, x: number, y: number, size: number): boolean {
    const { gait, goalX, goalY, goalSize } = this.bodies.arrays;
    const now = gait[slot] === TO_NEAREST ? BY_PATH : gait[slot];
    return (
      (now === wanted || now === ARRIVED || now === BLOCKED) &&
      goalX[slot] === x &&
      goalY[slot] === y &&
      goalSize[slot] === size
    );
  }

  private set(slot: number, gait: number, x: number, y: number, size: number, aim?: Tile): void {
    const { state, columns, arrays } = this.bodies;
    state.demandWritable();
    state.write(columns.gait, slot, this.bodies.buildOf(slot).step > 0 ? gait : BLOCKED);
    state.write(columns.goalX, slot, x);
    state.write(columns.goalY, slot, y);
    state.write(columns.goalSize, slot, size);
    state.write(columns.aim, slot, aim ? state.playground.indexOf({ x: aim.x, y: aim.y }) : 0);
    if ((columns.route.get(slot) as readonly number[]).length > 0) state.write(columns.route, slot, Object.freeze([]));
    state.write(columns.wayX, slot, DIRECT);
    state.write(columns.planAt, slot, 0);
    state.write(columns.strain, slot, 0);
    state.write(columns.anchorX, slot, arrays.cx[slot]);
    state.write(columns.anchorY, slot, arrays.cy[slot]);
  }

  private progress(slot: number): Progress {
    const gait = this.bodies.arrays.gait[slot];
    return gait === ARRIVED ? 'arrived' : gait === BLOCKED ? 'blocked' : 'moving';
  }
}
