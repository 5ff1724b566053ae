import { BY_PATH, FIRM, LEAPING, STEERED, type Bodies } from './bodies.js';
import type { SpatialIndex } from './spatial-index.js';
import { lengthOf } from './walls.js';
import { CHASE } from './wayfinder.js';

/** A resting actor steps out of an overlap for this many ticks after it was disturbed, and then keeps still. */
const RESTLESS_TICKS = 80;
/** One that takes a firm stand does so for this long, and only until it has this share of its room. */
const [SETTLING_TICKS, FIRM_ROOM] = [20, 0.8];
/** After walking on the spot for so many subtiles, a mover squeezes past all but foes that stand. */
const SQUEEZE_STRAIN = 1200;
const CIRCLING_STRAIN = 300;
/** Two movers whose headings have a cosine below this meet head-on. */
const HEAD_ON = -0.35;

/** What one tick's move is made of, by slot, in subtiles. */
export class Forces {
  /** Where each wants to go, and how far that is. */
  wishX = new Int32Array(0);
  wishY = new Int32Array(0);
  pace = new Float64Array(0);
  /** What others do to it. Whole numbers, so that the order of adding them cannot matter. */
  pushX = new Int32Array(0);
  pushY = new Int32Array(0);
  /** 1 while it waits behind another mover. */
  isQueued = new Uint8Array(0);

  clear(size: number): void {
    if (this.pace.length < size) {
      [this.wishX, this.wishY, this.pushX, this.pushY] = Array.from({ length: 4 }, () => new Int32Array(size));
      this.pace = new Float64Array(size);
      this.isQueued = new Uint8Array(size);
    }
    for (const array of [this.wishX, this.wishY, this.pace, this.pushX, this.pushY, this.isQueued]) array.fill(0);
  }
}

/**
 * How bodies that overlap make room. Of two that go the same way only the one behind holds back, so no pressure builds
 * up in a gap. Two that meet head-on each step aside and keep going, so they cannot lock.
 */
export class Crowd {
  constructor(
    private readonly bodies: Bodies,
    private readonly index: SpatialIndex,
    private readonly forces: Forces,
  ) {}

  jostle(slot: number): void {
    const { bodies, index } = this;
    const { builds, arrays } = bodies;
    const { cx, cy, kind, gait, strain } = arrays;
    const { reach, mover } = builds[kind[slot]];
    const isMoving = this.forces.pace[slot] > 0;
    const isFirm = gait[slot] === FIRM;
    if (!isMoving && (gait[slot] > FIRM || strain[slot] >= (isFirm ? SETTLING_TICKS : RESTLESS_TICKS))) return;
    if (!isMoving) strain[slot]++;
    const x = cx[slot];
    const y = cy[slot];
    const count = index.search(x - reach, y - reach, x + reach, y + reach);
    const { found } = index;
    for (let place = 0; place < count; place++) {
      const other = found[place];
      const build = builds[kind[other]];
      let dx = cx[other] - x;
      let dy = cy[other] - y;
      const room = reach + build.reach;
      if (dx * dx + dy * dy >= room * room || other === slot || !build.isInCrowd || build.mover !== mover) continue;
      if (gait[other] === LEAPING) continue;
      if (dx === 0 && dy === 0) [dx, dy] = this.wayApart(slot, other);
      if (isMoving) this.meet(slot, other, dx, dy, room);
      else if (this.forces.pace[other] === 0) {
        const distance = lengthOf(dx, dy);
        const overlap = (isFirm ? room * FIRM_ROOM : room) - distance;
        if (overlap > 0) this.push(slot, dx / distance, dy / distance, -overlap / 3);
      }
    }
  }

  /** `dx` and `dy` lead from the mover to the other. They are whole, as V8 allocates each fraction that it passes to a call. */
  private meet(slot: number, other: number, dx: number, dy: number, room: number): void {
    const distance = lengthOf(dx, dy);
    const nx = dx / distance;
    const ny = dy / distance;
    const overlap = room - distance;
    const { state, arrays } = this.bodies;
    const { gait, seat, strain, goalSize } = arrays;
    const { wishX, wishY, pace, isQueued } = this.forces;
    const headingX = wishX[slot] / pace[slot];
    const headingY = wishY[slot] / pace[slot];
    /** How much of its step goes towards the other. */
    const closing = Math.max(0, wishX[slot] * nx + wishY[slot] * ny);
    /** Above 0 when the other is on its right. */
    const side = headingX * ny - headingY * nx;
    const squeezes = strain[slot] > SQUEEZE_STRAIN && gait[slot] !== STEERED;

    if (pace[other] > 0) {
      if (squeezes) return;
      const otherX = wishX[other] / pace[other];
      const otherY = wishY[other] / pace[other];
      if (headingX * otherX + headingY * otherY < HEAD_ON) {
        // Both keep to their right, unless they are already well the other way round.
        return this.push(slot, -headingY, headingX, (side > 0.4 ? -1 : 1) * Math.min(overlap / 2, pace[slot] * 0.7));
      }
      const lead = (headingX + otherX) * nx + (headingY + otherY) * ny;
      const isBehind = lead > 0 || (lead === 0 && state.actors.idOf(slot) > state.actors.idOf(other));
      if (!isBehind) return this.push(slot, nx, ny, -overlap / 12);
      isQueued[slot] = 1;
      const gaining = Math.max(
        0,
        closing - Math.max(0, wishX[other] * nx + wishY[other] * ny) * Math.max(0, 1 - overlap / 24),
      );
      this.push(slot, nx, ny, -gaining - overlap / 5);
      return this.push(slot, -ny, nx, (side > 0 ? -gaining : gaining) * 0.35);
    }

    const isAlly = seat[slot] === seat[other] || state.areAllies(seat[slot], seat[other]);
    if (isAlly && gait[other] < FIRM) {
      strain[other] = 0;
      this.push(other, -headingY, headingX, (side < 0 ? -1 : 1) * Math.min(overlap * 0.6, pace[slot]));
      this.push(other, nx, ny, overlap / 8);
      return this.push(slot, nx, ny, -Math.min(overlap / 8, pace[slot] / 6));
    }
    // Fighters that squeezed in would stand on each other round their foe.
    if (isAlly && squeezes && goalSize[slot] !== CHASE && gait[slot] >= BY_PATH) return;
    this.push(slot, nx, ny, -closing - overlap / 3);
    // Between two that stand, the nearer way round each leads into the other, so one that is held up keeps to one hand.
    const isCircling = goalSize[slot] !== 0 && strain[slot] > CIRCLING_STRAIN;
    const goesLeft = isCircling ? state.actors.idOf(slot) % 2 === 0 : side > 0;
    this.push(slot, -ny, nx, (goesLeft ? -closing : closing) * 0.8);
  }

  private push(slot: number, x: number, y: number, amount: number): void {
    this.forces.pushX[slot] += (x * amount) | 0;
    this.forces.pushY[slot] += (y * amount) | 0;
  }

  /** For two on the very same point: opposite ways that follow from their ids. */
  private wayApart(slot: number, other: number): [number, number] {
    const [own, others] = [slot, other].map((each) => this.bodies.state.actors.idOf(each));
    const mixed = Math.imul(own + others, 0x9e3779b1);
    const sign = own < others ? 1 : -1;
    return [sign * (((mixed >> 28) | 1) / 8), sign * ((((mixed << 4) >> 28) | 1) / 8)];
  }
}
