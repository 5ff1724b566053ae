import { NEUTRAL, SUBTILES, type Actor, type AnyActor, type Sighted } from '../actors/actor.js';
import type { Part } from '../actors/hitbox.js';
import { gapBetween, MISS, sweep } from '../actors/sweep.js';
import { show } from '../json.js';
import { OBSERVER } from '../match/viewer.js';
import { MAX_MAP_SIDE, type Point, type Size, type Tile } from '../playground/index.js';
import type { Filter, RayHit, Space } from './api.js';
import { HALF_TILE, type Bodies } from './bodies.js';
import { Candidates } from './candidates.js';
import type { SpatialIndex } from './spatial-index.js';

const partOf = (halfWidth: number, halfHeight: number, radius: number): Part[] => [
  { x: 0, y: 0, halfWidth, halfHeight, radius },
];
/** Just enough that a point on an edge counts as inside. */
const DOT = partOf(0, 0, 1 / 64);
const TILE = partOf(HALF_TILE, HALF_TILE, 0);
const NO_FILTER: Filter = {};
const FARTHEST = 2 * MAX_MAP_SIDE;

/** Also keeps a length within what the index's integers hold. */
export function toSubtiles(tiles: number): number {
  if (Number.isNaN(Number(tiles)))
    throw new TypeError(`A point or a length must be made of numbers, not ${show(tiles)}.`);
  return Math.max(-FARTHEST, Math.min(FARTHEST, tiles)) * SUBTILES;
}

export function slotOfLiving({ state: { actors, alive } }: Bodies, { id }: { id: number }): number {
  const slot = actors.findSlot(id);
  if (slot === undefined || !alive.numbers[slot]) throw new Error(`The actor ${id} has been removed.`);
  return slot;
}

export class HitboxSpace implements Space {
  /** By seat: the bits of the seats of other teams. */
  private readonly foes: readonly number[];
  private readonly spareCandidates: Candidates[] = [];

  constructor(
    private readonly bodies: Bodies,
    private readonly index: SpatialIndex,
  ) {
    const { state } = bodies;
    const seats = state.seatNumbers;
    this.foes = seats.map((seat) => seats.reduce((bits, other) => bits | (+!state.areAllies(seat, other) << other), 0));
  }

  centreOf({ cx = 0, cy = 0 }: AnyActor): Point {
    return { x: cx / SUBTILES, y: cy / SUBTILES };
  }

  gap(actor: AnyActor, other: Sighted | Tile): number {
    const { bodies } = this;
    const { cx, cy } = bodies.arrays;
    const slot = slotOfLiving(bodies, actor);
    const { parts } = bodies.buildOf(slot);
    const otherSlot = 'id' in other && !other.remembered ? bodies.state.actors.findSlot(other.id) : undefined;
    if (otherSlot !== undefined) {
      return (
        gapBetween(parts, bodies.buildOf(otherSlot).parts, cx[slot] - cx[otherSlot], cy[slot] - cy[otherSlot]) /
        SUBTILES
      );
    }
    const build = 'id' in other ? bodies.builds[bodies.state.kindSchema(other.kind).code] : undefined;
    const x = other.x * SUBTILES + HALF_TILE + (build?.offsetX ?? 0);
    const y = other.y * SUBTILES + HALF_TILE + (build?.offsetY ?? 0);
    return gapBetween(parts, build?.parts ?? TILE, cx[slot] - x, cy[slot] - y) / SUBTILES;
  }

  atPoint(point: Point, filter?: Filter): Actor[] {
    return this.overlapping(DOT, point, filter);
  }

  inBox({ x, y, width, height }: Point & Size, filter?: Filter): Actor[] {
    const parts = partOf(toSubtiles(width) / 2, toSubtiles(height) / 2, 0);
    return this.overlapping(parts, { x: x + width / 2, y: y + height / 2 }, filter);
  }

  inRadius(centre: Point, radius: number, filter?: Filter): Actor[] {
    return this.overlapping(partOf(0, 0, toSubtiles(radius)), centre, filter);
  }

  alongRay(start: Point, end: Point, filter?: Filter): RayHit[] {
    const [from, to] = [this.pointOf(start), this.pointOf(end)];
    return this.hits(DOT, from, to, filter)
      .sort((a, b) => a.time - b.time || a.actor.id - b.actor.id)
      .map(({ actor, time }) => ({
        actor,
        at: { x: from.x + (to.x - from.x) * time, y: from.y + (to.y - from.y) * time },
      }));
  }

  nearest(actor: AnyActor, range: number, filter = NO_FILTER): Actor | undefined {
    const { bodies, index } = this;
    const { cx, cy } = bodies.arrays;
    const own = slotOfLiving(bodies, actor);
    const { parts, reach } = bodies.buildOf(own);
    const limit = toSubtiles(range);
    const x = cx[own];
    const y = cy[own];
    const count = this.search(x - limit - reach, y - limit - reach, x + limit + reach, y + limit + reach, filter);
    if (count === 0) return undefined;
    // A rule's own test comes last and in a fixed order, since it may search too.
    const candidates = this.spareCandidates.pop() ?? new Candidates(bodies.state.actors);
    candidates.clear(count);
    for (let place = 0; place < count; place++) {
      const slot = index.found[place];
      const gap = gapBetween(parts, bodies.buildOf(slot).parts, x - cx[slot], y - cy[slot]);
      if (gap <= limit && slot !== own) candidates.add(slot, gap);
    }
    let nearest = candidates.takeNearest();
    while (nearest && filter.where && !(filter.where(nearest) ?? true)) nearest = candidates.takeNearest();
    this.spareCandidates.push(candidates);
    return nearest;
  }

  /** An actor's own x and y are only its tile. */
  private pointOf(given: Point): Point {
    return 'cx' in given ? this.centreOf(given as AnyActor) : given;
  }

  private overlapping(parts: readonly Part[], given: Point, filter?: Filter): Actor[] {
    const centre = this.pointOf(given);
    return this.hits(parts, centre, centre, filter).map(({ actor }) => actor);
  }

  private hits(parts: readonly Part[], from: Point, to: Point, filter = NO_FILTER): { actor: Actor; time: number }[] {
    const { bodies, index } = this;
    const { cx, cy } = bodies.arrays;
    const [x, y, endX, endY] = [from.x, from.y, to.x, to.y].map(toSubtiles);
    const [{ halfWidth, halfHeight, radius }] = parts;
    const [across, down] = [halfWidth + radius + 1, halfHeight + radius + 1];
    const [left, top] = [Math.min(x, endX) - across, Math.min(y, endY) - down];
    const count = this.search(left, top, Math.max(x, endX) + across, Math.max(y, endY) + down, filter);
    const hits: { actor: Actor; time: number }[] = [];
    for (const slot of index.found.subarray(0, count)) {
      const time = sweep(parts, bodies.buildOf(slot).parts, x - cx[slot], y - cy[slot], endX - x, endY - y);
      const actor = time !== MISS && bodies.state.actors.inSlot(slot);
      if (actor) hits.push({ actor, time });
    }
    return hits.sort((a, b) => a.actor.id - b.actor.id).filter(({ actor }) => filter.where?.(actor) ?? true);
  }

  /** As the index's, with all of the filter but `where`. */
  private search(left: number, top: number, right: number, bottom: number, { layers, foesOf }: Filter): number {
    const { bodies, index } = this;
    const foes = foesOf === undefined ? undefined : (this.foes[foesOf] ?? -1);
    if (foes !== undefined && !index.mayHold(foes, left, top, right, bottom)) return 0;
    const wanted = layers ? bodies.bitsOf(layers) : -1;
    const count = index.search(left, top, right, bottom);
    const { found } = index;
    const { seat } = bodies.arrays;
    let kept = 0;
    for (let place = 0; place < count; place++) {
      const slot = found[place];
      if (foes !== undefined && foesOf !== undefined) {
        if (seat[slot] === NEUTRAL || !(foes & (1 << seat[slot]))) continue;
        if (!bodies.state.showsSlot(slot, foesOf === NEUTRAL ? OBSERVER : foesOf)) continue;
      }
      if (bodies.buildOf(slot).layer & wanted) found[kept++] = slot;
    }
    return kept;
  }
}
