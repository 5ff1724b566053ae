import type { ActorTable } from '../actors/actor-table.js';
import type { Actor } from '../actors/actor.js';

/**
 * Actors by their gap to another, and then by id. It is a heap, since a search mostly ends with the first, and it is
 * used again, since every fighter searches several times a second.
 */
export class Candidates {
  private slots = new Int32Array(0);
  private gaps = new Float64Array(0);
  private count = 0;

  constructor(private readonly actors: ActorTable) {}

  /** Makes room for so many. */
  clear(most: number): void {
    this.count = 0;
    if (most <= this.slots.length) return;
    this.slots = new Int32Array(2 * most);
    this.gaps = new Float64Array(2 * most);
  }

  add(slot: number, gap: number): void {
    let place = this.count++;
    this.slots[place] = slot;
    this.gaps[place] = gap;
    for (; place > 0 && this.isBefore(place, (place - 1) >> 1); place = (place - 1) >> 1)
      this.swap(place, (place - 1) >> 1);
  }

  /** Passes over any that has been removed meanwhile. */
  takeNearest(): Actor | undefined {
    while (this.count > 0) {
      const actor = this.actors.inSlot(this.slots[0]);
      this.swap(0, --this.count);
      for (let place = 0, child = 1; child < this.count; place = child, child = 2 * child + 1) {
        if (child + 1 < this.count && this.isBefore(child + 1, child)) child++;
        if (this.isBefore(place, child)) break;
        this.swap(place, child);
      }
      if (actor) return actor;
    }
    return undefined;
  }

  private isBefore(a: number, b: number): boolean {
    const { gaps, slots, actors } = this;
    return gaps[a] < gaps[b] || (gaps[a] === gaps[b] && actors.idOf(slots[a]) < actors.idOf(slots[b]));
  }

  private swap(a: number, b: number): void {
    const { gaps, slots } = this;
    const gap = gaps[a];
    const slot = slots[a];
    gaps[a] = gaps[b];
    slots[a] = slots[b];
    gaps[b] = gap;
    slots[b] = slot;
  }
}
