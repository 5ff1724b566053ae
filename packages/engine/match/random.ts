import { hashWords } from './hash.js';

/** Starts a generator. The same seed gives the same draws on every machine. */
export type Seed = number | string;
/** The four 32-bit words of a Small Fast Counter generator (sfc32). */
export type RandomState = readonly [number, number, number, number];

const WORDS = 0x100000000;
const WARM_UP_DRAWS = 12;

function advance([a, b, c, counter]: RandomState): RandomState {
  const output = (a + b + counter) | 0;
  return [b ^ (b >>> 9), (c + (c << 3)) | 0, (((c << 21) | (c >>> 11)) + output) | 0, (counter + 1) | 0];
}

export function seedState(seed: Seed): RandomState {
  const [a, b] = hashWords(['first', seed]);
  const [c, counter] = hashWords(['second', seed]);
  let state: RandomState = [a, b, c, counter];
  for (let draw = 0; draw < WARM_UP_DRAWS; draw++) state = advance(state);
  return state;
}

/** Seeded draws, the same in every JavaScript engine. */
export class Random {
  /** Its state lives elsewhere, so that a match can journal it. */
  constructor(private readonly cell: { get(): RandomState; set(state: RandomState): void }) {}

  /** From 0 up to, but without, 1. */
  next(): number {
    const state = this.cell.get();
    this.cell.set(advance(state));
    return ((state[0] + state[1] + state[3]) >>> 0) / WORDS;
  }

  /** A whole number from `min` to `max`, both included. */
  int(min: number, max: number): number {
    if (!Number.isInteger(min) || !Number.isInteger(max) || min > max) {
      throw new RangeError(`random.int needs two whole numbers, the smaller first, not ${min} and ${max}.`);
    }
    return min + Math.floor(this.next() * (max - min + 1));
  }

  /** True with that probability, from 0 to 1. */
  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** One of the items, each as likely. Throws for an empty list. */
  pick<T>(items: readonly T[]): T {
    if (items.length === 0) throw new RangeError('random.pick needs at least one item.');
    return items[this.int(0, items.length - 1)];
  }

  /** A shuffled copy. */
  shuffle<T>(items: Iterable<T>): T[] {
    const shuffled = [...items];
    for (let last = shuffled.length - 1; last > 0; last--) {
      const other = this.int(0, last);
      [shuffled[last], shuffled[other]] = [shuffled[other], shuffled[last]];
    }
    return shuffled;
  }
}

/** A generator outside any match, for bots and tests. */
export function createRandom(seed: Seed): Random {
  let state = seedState(seed);
  return new Random({ get: () => state, set: (next) => (state = next) });
}
