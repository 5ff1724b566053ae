import { SUBTILES } from '../actors/actor.js';
import type { Column } from '../match/column.js';
import { facingAlong } from '../playground/facing.js';
import type { MoveGraph } from '../pathing/move-graph.js';
import {
  ARRIVED,
  BLOCKED,
  BY_PATH,
  HALF_TILE,
  LEAPING,
  STEERED,
  STRAIGHT,
  TILE_BITS,
  TO_NEAREST,
  type Bodies,
  type Build,
} from './bodies.js';
import { TRUTH, type Charts } from './charts.js';
import { Crowd, Forces } from './crowd.js';
import type { SpatialIndex } from './spatial-index.js';
import { lengthOf, middleOf, type Walls } from './walls.js';
import { WAITING, type Wayfinder } from './wayfinder.js';

/** A mover that gets this far from its anchor is making progress. */
const LEASH = 1.25 * SUBTILES;
/** After walking on the spot for so many subtiles it stops: if it is near its goal, and in any case. */
const [NEAR_PATIENCE, PATIENCE] = [3 * SUBTILES, 14 * SUBTILES];
const NEAR = 1.5 * SUBTILES;
/** Waiting behind another mover counts as this much less of a strain. */
const QUEUE_DISCOUNT = 12;

/** Moves every actor by one tick. */
export class Movement {
  /** By kind: the longest move along an axis in the last tick. */
  readonly longest: number[];
  private readonly forces = new Forces();
  private readonly crowd: Crowd;
  private readonly speeds: Column | undefined;

  constructor(
    private readonly bodies: Bodies,
    private readonly charts: Charts,
    private readonly index: SpatialIndex,
    private readonly walls: Walls,
    private readonly wayfinder: Wayfinder,
  ) {
    this.crowd = new Crowd(bodies, index, this.forces);
    this.longest = bodies.builds.map(() => 0);
    // Now, and not in the first tick.
    bodies.builds.forEach(({ isInCrowd }, kind) => isInCrowd && charts.graph(TRUTH, kind));
    this.speeds = bodies.builds.some(({ hasOwnSpeed }) => hasOwnSpeed) ? bodies.state.column('actor.speed') : undefined;
  }

  /** All decide first, then all make room, then all move, so none is ahead of another by its place in the list. */
  run(tick: number): void {
    const { builds, arrays, state } = this.bodies;
    const { kind, gait, cx, cy, fromX, fromY } = arrays;
    const slots = state.actors.livingSlots;
    this.charts.catchUp();
    this.forces.clear(kind.length);
    this.longest.fill(0);
    for (const slot of slots) {
      const build = builds[kind[slot]];
      if (build.isInCrowd && gait[slot] !== LEAPING) this.leaveWalls(slot, build);
      fromX[slot] = cx[slot];
      fromY[slot] = cy[slot];
      if (gait[slot] >= BY_PATH) this.wish(slot, build, tick);
    }
    for (const slot of slots) if (builds[kind[slot]].isInCrowd && gait[slot] !== LEAPING) this.crowd.jostle(slot);
    for (const slot of slots) if (builds[kind[slot]].step > 0) this.move(slot, builds[kind[slot]]);
  }

  private realGraph(slot: number): MoveGraph {
    return this.charts.graph(TRUTH, this.bodies.arrays.kind[slot]);
  }

  /** A building may have gone up on it. */
  private leaveWalls(slot: number, build: Build): void {
    const { walls } = this;
    const { cx, cy, planAt } = this.bodies.arrays;
    const graph = this.realGraph(slot);
    const [x, y] = [cx[slot] - build.offsetX, cy[slot] - build.offsetY];
    if (walls.fits(graph, build, x, y)) return;
    const cell = walls.nearestCell(x, y, (each) => graph.open[each] === 1, 16);
    if (cell < 0) return;
    const within = (value: number, middle: number, clear: number): number =>
      Math.max(middle - HALF_TILE + clear, Math.min(middle + HALF_TILE - clear, value));
    this.put(
      slot,
      build,
      within(x, middleOf(walls.columnOf(cell)), build.clearX),
      within(y, middleOf(walls.rowOf(cell)), build.clearY),
    );
    planAt[slot] = 0;
  }

  private wish(slot: number, build: Build, tick: number): void {
    const { wayfinder, forces } = this;
    const { gait, cx, cy, goalX, goalY, wayX, wayY, planAt } = this.bodies.arrays;
    const x = cx[slot] - build.offsetX;
    const y = cy[slot] - build.offsetY;
    let step = build.hasOwnSpeed
      ? (Number(this.speeds?.get(slot)) * SUBTILES) / this.bodies.ticksPerSecond
      : build.step;
    if (build.isSolid && gait[slot] !== LEAPING) {
      const { costs, kinds } = this.realGraph(slot);
      step /= costs[kinds[this.walls.cellAt(x, y)]];
    }
    if (!(step > 0)) return;
    step = Math.max(1, step);

    let dx = goalX[slot];
    let dy = goalY[slot];
    if (gait[slot] !== STEERED) {
      const isAtWaypoint =
        wayX[slot] >= 0 && Math.abs(wayX[slot] - x) + Math.abs(wayY[slot] - y) < Math.max(step, HALF_TILE);
      if (gait[slot] < STRAIGHT && (tick >= planAt[slot] || isAtWaypoint)) wayfinder.plan(slot, build, tick);
      if (wayX[slot] < 0) wayfinder.locate(slot, build);
      dx = (wayX[slot] < 0 ? wayfinder.endX : wayX[slot]) - x;
      dy = (wayX[slot] < 0 ? wayfinder.endY : wayY[slot]) - y;
    }
    const length = lengthOf(dx, dy);
    if (length === 0) return;
    const scale = gait[slot] === STEERED ? step / length : Math.min(1, step / length);
    forces.wishX[slot] = Math.round(dx * scale);
    forces.wishY[slot] = Math.round(dy * scale);
    forces.pace[slot] = lengthOf(forces.wishX[slot], forces.wishY[slot]);
    this.face(slot, dx, dy, length);
  }

  private face(slot: number, dx: number, dy: number, length: number): void {
    const { columns, state } = this.bodies;
    // The last little way to a point says nothing of where it is going.
    if (length > HALF_TILE / 2) state.write(columns.facing, slot, facingAlong(dx, dy));
  }

  private move(slot: number, build: Build): void {
    const { walls } = this;
    const { wishX, wishY, pushX, pushY, pace } = this.forces;
    const { gait, cx, cy, kind, fromX, fromY } = this.bodies.arrays;
    let dx = wishX[slot] + pushX[slot];
    let dy = wishY[slot] + pushY[slot];
    if (pushX[slot] !== 0 || pushY[slot] !== 0) {
      // Others may halt a mover, but not throw it back or speed it up.
      const backwards =
        pace[slot] > 0 ? Math.min(0, (dx * wishX[slot] + dy * wishY[slot]) / pace[slot] + pace[slot] / 8) : 0;
      const scale = backwards < 0 ? backwards / pace[slot] : 0;
      dx -= wishX[slot] * scale;
      dy -= wishY[slot] * scale;
      const limit = Math.min(1, Math.max(pace[slot], build.step) / Math.max(1, lengthOf(dx, dy)));
      dx = (dx * limit) | 0;
      dy = (dy * limit) | 0;
    }
    if (dx !== 0 || dy !== 0) {
      const x = cx[slot] - build.offsetX;
      const y = cy[slot] - build.offsetY;
      if (build.isSolid && gait[slot] !== LEAPING) {
        walls.slide(this.realGraph(slot), build, x, y, dx, dy);
        this.put(slot, build, walls.x, walls.y);
      } else this.putOnBoard(slot, build, x + dx, y + dy);
      const moved = Math.max(Math.abs(cx[slot] - fromX[slot]), Math.abs(cy[slot] - fromY[slot]));
      if (moved > this.longest[kind[slot]]) this.longest[kind[slot]] = moved;
    }
    if (gait[slot] >= BY_PATH && gait[slot] !== STEERED) this.judgeProgress(slot, build);
  }

  /** What is not solid passes over everything but the board's edge. */
  private putOnBoard(slot: number, build: Build, x: number, y: number): void {
    const { width, height } = this.bodies.state.map;
    const onX = Math.max(0, Math.min(((width - build.width + 1) << TILE_BITS) - 1, x));
    const onY = Math.max(0, Math.min(((height - build.height + 1) << TILE_BITS) - 1, y));
    this.put(slot, build, onX, onY);
    if (
      (onX !== x || onY !== y) &&
      this.bodies.arrays.gait[slot] !== STEERED &&
      this.bodies.arrays.gait[slot] >= STRAIGHT
    )
      this.rest(slot, BLOCKED);
  }

  private judgeProgress(slot: number, build: Build): void {
    const { wayfinder, forces } = this;
    const { gait, cx, cy, wayX, goalSize, strain, anchorX, anchorY } = this.bodies.arrays;
    if (wayX[slot] === WAITING) return;
    wayfinder.locate(slot, build);
    const left = lengthOf(wayfinder.endX + build.offsetX - cx[slot], wayfinder.endY + build.offsetY - cy[slot]);
    const ending = gait[slot] === TO_NEAREST ? BLOCKED : ARRIVED;
    // In a crowd, the very point may be someone else's.
    const isJostled = forces.pushX[slot] !== 0 || forces.pushY[slot] !== 0;
    const isStand = goalSize[slot] === 0 || gait[slot] === TO_NEAREST;
    if (left <= (isJostled && isStand ? HALF_TILE / 2 : 1)) return this.rest(slot, ending);

    if (lengthOf(cx[slot] - anchorX[slot], cy[slot] - anchorY[slot]) > LEASH) {
      anchorX[slot] = cx[slot];
      anchorY[slot] = cy[slot];
      strain[slot] = 0;
      return;
    }
    strain[slot] += Math.ceil(forces.pace[slot] / (forces.isQueued[slot] && left > NEAR ? QUEUE_DISCOUNT : 1));
    if (isStand && left < NEAR && strain[slot] > NEAR_PATIENCE && gait[slot] < STRAIGHT) this.rest(slot, ending);
    else if (strain[slot] > PATIENCE) this.rest(slot, BLOCKED);
  }

  private rest(slot: number, gait: number): void {
    this.bodies.arrays.gait[slot] = gait;
    this.bodies.arrays.strain[slot] = 0;
  }

  /** Past the columns' observers, as a mover takes up no tile and only the index has to hear of it. */
  private put(slot: number, build: Build, pointX: number, pointY: number): void {
    const { state, columns, arrays } = this.bodies;
    this.note(columns.cx, arrays.cx, slot, pointX + build.offsetX);
    this.note(columns.cy, arrays.cy, slot, pointY + build.offsetY);
    this.note(state.x, arrays.x, slot, pointX >> TILE_BITS);
    this.note(state.y, arrays.y, slot, pointY >> TILE_BITS);
    this.index.file(slot);
  }

  private note(column: Column, cells: Int32Array, slot: number, value: number): void {
    if (cells[slot] === value) return;
    this.bodies.state.journal.record(column, slot, cells[slot]);
    cells[slot] = value;
  }
}
