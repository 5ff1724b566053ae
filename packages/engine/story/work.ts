import { MAX_TRIGGER_WORK } from '../limits.js';

export class Overwork extends Error {}

/** What each costs. A test, an actor that is looked at and an entry that is copied cost 1. */
export const [DEED_WORK, TILE_WORK] = [40, 4];

/** Counts what triggers do in one go, since a stranger's map must not hold up a server. */
export class Work {
  private left = MAX_TRIGGER_WORK;

  charge(amount: number): void {
    this.left -= amount;
    if (this.left < 0) throw new Overwork();
  }
}
