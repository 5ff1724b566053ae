import { SUBTILES } from '../actors/actor.js';
import { STEP, type FlowField } from '../pathing/flow-field.js';
import type { MoveGraph } from '../pathing/move-graph.js';
import { BY_PATH, HALF_TILE, TO_NEAREST, type Bodies, type Build } from './bodies.js';
import type { Charts } from './charts.js';
import type { Destination, FlowFields } from './flow-fields.js';
import { lengthOf, middleOf, type Walls } from './walls.js';

/** In `wayX`: it heads for the goal itself; or it does so only until its field is ready. */
export const [DIRECT, WAITING] = [-1, -2];
/** In `goalSize`: the goal is an actor that moves. */
export const CHASE = -1;
/** The size that a chase's flow field is made for: 1 by 1. */
export const QUARRY_SIZE = 0x101;

/** A clear way this short is taken without asking for a better one. */
const SHORT_WAY = 5 * SUBTILES;
/** A straight line may cost this much more than the field's way, whose steps are only of eight directions. */
const LEEWAY = 1.08;
const CELLS_AHEAD = 8;
const [DIRECT_TICKS, WAYPOINT_TICKS, CHASE_TICKS] = [24, 10, 8];

const inSubtiles = (distance: number): number => (distance * SUBTILES) / STEP;

/** The cells at which a field's way from one turns, and its last. */
function turnsOf(field: FlowField, from: number): number[] {
  const turns: number[] = [];
  for (let last = from, cell = field.next(from); cell !== last;) {
    const next = field.next(cell);
    if (next - cell !== cell - last) turns.push(cell);
    [last, cell] = [cell, next];
  }
  return turns;
}

/** Chooses the point that an actor on a path heads for: its goal where the way is clear, else one along a flow field. */
export class Wayfinder {
  /** What `locate` found: where the actor's point is to end. */
  endX = 0;
  endY = 0;
  // The actor at hand, and its point.
  private slot = 0;
  private x = 0;
  private y = 0;

  constructor(
    private readonly bodies: Bodies,
    private readonly charts: Charts,
    private readonly fields: FlowFields,
    private readonly walls: Walls,
  ) {}

  locate(slot: number, build: Build): void {
    const { gait, goalX, goalY, goalSize, nearest, cx, cy } = this.bodies.arrays;
    if (gait[slot] === TO_NEAREST) {
      const { width } = this.charts.layout;
      this.endX = middleOf(nearest[slot] % width);
      this.endY = middleOf(Math.floor(nearest[slot] / width));
    } else this.locateBeside(build, cx[slot], cy[slot], goalX[slot], goalY[slot], Math.max(0, goalSize[slot]));
  }

  /** The nearest point at which a mover touches a box of tiles; with no size, the box's centre. */
  locateBeside(build: Build, cx: number, cy: number, goalX: number, goalY: number, size: number): void {
    const across = size && (size & 0xff) * HALF_TILE + build.clearX + build.offsetX;
    const down = size && (size >> 8) * HALF_TILE + build.clearY + build.offsetY;
    this.endX = Math.max(goalX - across, Math.min(goalX + across, cx)) - build.offsetX;
    this.endY = Math.max(goalY - down, Math.min(goalY + down, cy)) - build.offsetY;
  }

  plan(slot: number, build: Build, tick: number): void {
    const { charts, walls, fields } = this;
    const { gait, goalSize, aim, nearest, cx, cy, seat, kind, wayX, planAt } = this.bodies.arrays;
    const team = charts.teamOf(seat[slot]);
    const graph = charts.graph(team, kind[slot]);
    const x = (this.x = cx[slot] - build.offsetX);
    const y = (this.y = cy[slot] - build.offsetY);
    const here = walls.cellAt(x, y);
    const isChase = goalSize[slot] === CHASE;
    // By its id, so that a group ordered at once does not plan at once ever after.
    const stagger = this.bodies.state.actors.idOf(slot) & 3;
    this.slot = slot;
    if (gait[slot] === TO_NEAREST && !isChase && this.isGoalInReach(graph, build, here)) {
      gait[slot] = BY_PATH;
      this.keepRoute([]);
    }
    const isAsNear = gait[slot] === TO_NEAREST;
    const size = isAsNear ? 0 : isChase ? QUARRY_SIZE : goalSize[slot];
    const destination = { team, kind: kind[slot], tile: isAsNear ? nearest[slot] : aim[slot], size };
    const hasWaited = wayX[slot] === WAITING;
    // It has looked for a clear way, and nothing has come of waiting since.
    if (hasWaited && !fields.canWork(team) && !isChase && !fields.peek(destination, here)) return;
    this.locate(slot, build);
    wayX[slot] = DIRECT;
    planAt[slot] = tick + (isChase ? CHASE_TICKS : DIRECT_TICKS) + stagger;

    const length = lengthOf(this.endX - x, this.endY - y);
    const lineCost = walls.costAlong(graph, build, x, y, this.endX, this.endY);
    if (lineCost < Infinity && (isChase || length <= SHORT_WAY || lineCost <= graph.costRange.least * LEEWAY)) return;
    // It stands on what its team remembers as a wall; by the next plan it has seen better.
    if (!graph.open[here]) return;

    if (this.followsRoute(graph, build)) return void (planAt[slot] = tick + WAYPOINT_TICKS + stagger);

    const end = size === 0 ? walls.cellAt(this.endX, this.endY) : here;
    let field = fields.peek(destination, here);
    const isUnready = !field || field.known[end] === 0;
    if (isUnready && fields.canWork(team)) {
      if (this.changesAim(graph, destination, here, end)) return void (planAt[slot] = tick + 1);
      field = fields.reach(destination, here) && fields.reach(destination, end);
    }
    if (!field || field.known[end] === 0) {
      wayX[slot] = WAITING;
      planAt[slot] = tick + 1;
      return;
    }

    const [fromHere, fromEnd] = [field.known[here], end === here ? 0 : field.known[end]];
    if (lineCost * length <= inSubtiles(fromHere + fromEnd) * LEEWAY + SUBTILES) return;
    planAt[slot] = tick + WAYPOINT_TICKS + stagger;
    if ((isUnready || hasWaited) && !isChase && fields.isCrowded(team)) this.keepRoute(turnsOf(field, here));
    if (fromHere > fromEnd + 2 * STEP || !this.headsOutwards(graph, build, field, end))
      this.headInwards(graph, build, field, here);
  }

  /** Where the group's goal is out of its reach it aims at its own spot, and where that is too, at the nearest it can get. */
  private changesAim(graph: MoveGraph, destination: Destination, here: number, end: number): boolean {
    const { walls, fields, slot } = this;
    const { gait, aim, nearest, goalX, goalY, goalSize } = this.bodies.arrays;
    const isJoined = (cell: number): boolean => cell === here || graph.joins(here, cell);
    if (isJoined(end) && fields.goalsOf(destination).some(isJoined)) return false;
    let cell = end;
    if (destination.size !== 0 || !isJoined(end)) {
      const [x, y] =
        goalSize[slot] === 0 && gait[slot] === BY_PATH ? [this.endX, this.endY] : [goalX[slot], goalY[slot]];
      cell = walls.nearestCell(x, y, (each) => (fields.charge(destination.team, 1), isJoined(each)));
      gait[slot] = TO_NEAREST;
    }
    (gait[slot] === TO_NEAREST ? nearest : aim)[slot] =
      walls.columnOf(cell) + walls.rowOf(cell) * this.charts.layout.width;
    return true;
  }

  /** A gate may have opened, or a wall have fallen. */
  private isGoalInReach(graph: MoveGraph, build: Build, here: number): boolean {
    const { slot } = this;
    const { goalX, goalY, goalSize, aim, kind } = this.bodies.arrays;
    const goals =
      goalSize[slot] === 0
        ? [this.walls.cellAt(goalX[slot] - build.offsetX, goalY[slot] - build.offsetY)]
        : this.fields.goalsOf({ kind: kind[slot], tile: aim[slot], size: goalSize[slot] });
    return goals.some((cell) => graph.joins(here, cell));
  }

  /** Heads for the next turn of the route that it has kept, and forgets a route that is used up or barred. */
  private followsRoute(graph: MoveGraph, build: Build): boolean {
    const route = this.bodies.columns.route.get(this.slot) as readonly number[];
    if (route.length === 0) return false;
    const { walls, x, y } = this;
    const isNear = (cell: number): boolean =>
      lengthOf(middleOf(walls.columnOf(cell)) - x, middleOf(walls.rowOf(cell)) - y) < 1.5 * SUBTILES;
    const isClear = (cell: number): boolean => this.costTo(graph, build, cell) < Infinity;
    let passed = 0;
    while (passed < route.length && isNear(route[passed]) && isClear(route[passed + 1] ?? route[passed])) passed++;
    const isOn = passed < route.length && isClear(route[passed]) && route[passed] !== walls.cellAt(x, y);
    if (passed > 0 || !isOn) this.keepRoute(isOn ? route.slice(passed) : []);
    return isOn && this.headFor(route[passed]);
  }

  private keepRoute(cells: readonly number[]): void {
    this.bodies.state.write(this.bodies.columns.route, this.slot, Object.freeze(cells));
  }

  /** Near the group's goal, the way from there to its own spot is the field's in reverse. It joins that as late as it can. */
  private headsOutwards(graph: MoveGraph, build: Build, field: FlowField, end: number): boolean {
    for (let cell = end, last = -1; cell !== last; last = cell, cell = field.next(cell)) {
      if (this.costTo(graph, build, cell) < Infinity) return this.headFor(cell);
    }
    return false;
  }

  private headInwards(graph: MoveGraph, build: Build, field: FlowField, here: number): void {
    const ahead = [field.next(here)];
    while (ahead.length < CELLS_AHEAD) ahead.push(field.next(ahead[ahead.length - 1]));
    // At the goal's side, all that is left is to close in.
    if (ahead[0] === here) return;
    for (let place = CELLS_AHEAD - 1; place > 0; place >>= 1) {
      const byField = inSubtiles(field.known[here] - field.known[ahead[place]]);
      if (this.costTo(graph, build, ahead[place]) <= byField * LEEWAY + HALF_TILE)
        return void this.headFor(ahead[place]);
    }
    this.headFor(ahead[0]);
  }

  private costTo(graph: MoveGraph, build: Build, cell: number): number {
    const { walls, x, y } = this;
    const [endX, endY] = [middleOf(walls.columnOf(cell)), middleOf(walls.rowOf(cell))];
    return walls.costAlong(graph, build, x, y, endX, endY) * Math.max(1, lengthOf(endX - x, endY - y));
  }

  private headFor(cell: number): true {
    const { wayX, wayY } = this.bodies.arrays;
    wayX[this.slot] = middleOf(this.walls.columnOf(cell));
    wayY[this.slot] = middleOf(this.walls.rowOf(cell));
    return true;
  }
}
