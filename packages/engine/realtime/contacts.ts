import { MISS, sweep } from '../actors/sweep.js';
import type { Column } from '../match/column.js';
import type { Contact } from './api.js';
import type { Bodies } from './bodies.js';
import type { SpatialIndex } from './spatial-index.js';

export interface Touch {
  readonly phase: Contact['phase'];
  readonly id: number;
  readonly otherId: number;
  /** When within the tick it began; leaving comes before all else. */
  readonly time: number;
}

const NOBODY: ReadonlySet<number> = new Set();

/** Finds which hitboxes meet in a tick. The pairs that are in contact are part of the state, as ids laid end to end. */
export class Contacts {
  private readonly pairs: Column;
  private readonly isWanted: boolean;

  constructor(
    private readonly bodies: Bodies,
    private readonly index: SpatialIndex,
  ) {
    this.pairs = bodies.state.column('engine.contacts');
    this.isWanted = bodies.builds.some(({ touches }) => touches !== 0);
  }

  /**
   * Call it right after the move, in which nothing went farther than `longestMove` along an axis. The order is by the
   * actor's id, then by time, then by the other's id.
   */
  find(longestMove: readonly number[]): Touch[] {
    const touches: Touch[] = [];
    if (!this.isWanted) return touches;
    const { actors } = this.bodies.state;
    const old = this.pairs.get(0) as readonly number[];
    const earlier = new Map<number, Set<number>>();
    for (let at = 0; at < old.length; at += 2)
      earlier.set(old[at], (earlier.get(old[at]) ?? new Set<number>()).add(old[at + 1]));

    for (const slot of actors.livingSlots) {
      const wanted = this.bodies.buildOf(slot).touches;
      if (wanted === 0) continue;
      const margin = longestMove.reduce(
        (most, move, kind) => (this.bodies.builds[kind].layer & wanted ? Math.max(most, move) : most),
        0,
      );
      for (const touch of this.touchesOf(slot, earlier.get(actors.idOf(slot)) ?? NOBODY, margin)) touches.push(touch);
    }
    const pairs = touches.flatMap(({ phase, id, otherId }) => (phase === 'leave' ? [] : [id, otherId]));
    if (pairs.length + old.length > 0) this.pairs.set(0, Object.freeze(pairs));
    return touches;
  }

  private touchesOf(slot: number, earlier: ReadonlySet<number>, margin: number): Touch[] {
    const { bodies, index } = this;
    const { actors } = bodies.state;
    const { cx, cy, fromX, fromY } = bodies.arrays;
    const { parts, reach, touches: wanted } = bodies.buildOf(slot);
    const id = actors.idOf(slot);
    const around = reach + margin;
    const count = index.search(
      Math.min(fromX[slot], cx[slot]) - around,
      Math.min(fromY[slot], cy[slot]) - around,
      Math.max(fromX[slot], cx[slot]) + around,
      Math.max(fromY[slot], cy[slot]) + around,
    );
    const touches: Touch[] = [];
    for (let place = 0; place < count; place++) {
      const other = index.found[place];
      const build = bodies.buildOf(other);
      if (other === slot || !(build.layer & wanted)) continue;
      const otherId = actors.idOf(other);
      const [x, y, endX, endY] = [
        fromX[slot] - fromX[other],
        fromY[slot] - fromY[other],
        cx[slot] - cx[other],
        cy[slot] - cy[other],
      ];
      // A contact lasts while they overlap at a tick's end, and begins if they do at any moment of it.
      const isOld = earlier.has(otherId);
      const time = isOld ? sweep(parts, build.parts, endX, endY) : sweep(parts, build.parts, x, y, endX - x, endY - y);
      if (time !== MISS) touches.push({ phase: isOld ? 'stay' : 'enter', id, otherId, time });
    }
    const touched = earlier.size > 0 ? new Set(touches.map(({ otherId }) => otherId)) : NOBODY;
    for (const otherId of earlier) {
      if (!touched.has(otherId)) touches.push({ phase: 'leave', id, otherId, time: -1 });
    }
    return touches.sort((a, b) => a.time - b.time || a.otherId - b.otherId);
  }
}
