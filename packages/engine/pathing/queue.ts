import { grown } from './grow.js';
import { Heap } from './heap.js';

const BUCKETS = 8192;
const WORDS = BUCKETS / 32;
/** Keys this close, in buckets, differ only by rounding. */
const TIE = 1e-7;
const LAST_BUCKET = 0x3fff0000;
const NONE = -1;

/**
 * A priority queue for keys that never fall below the last one taken, as in A*. Of equal keys the newest comes first,
 * which carries a search straight across open ground.
 *
 * It is a ring of buckets, each a stack with its least key on top. What would break that order, or lies beyond the
 * ring, goes to a heap. So the order is exact for any keys, and takes constant time for most.
 */
export class Queue {
  /** A bit for each bucket that holds something; the tops of the others are stale. */
  readonly #filled = new Int32Array(WORDS);
  readonly #tops = new Int32Array(BUCKETS);
  readonly #overflow = new Heap();
  // The entries in the buckets. `below` also chains the free ones.
  #items: Int32Array = new Int32Array(16);
  #below: Int32Array = new Int32Array(16);
  #keys = new Float64Array(16);
  #free = NONE;
  #allocated = 0;
  #inBuckets = 0;
  /** The bucket of the last key taken, before wrapping round the ring. */
  #cursor = 0;

  /** Empties the queue but for one item, with key 0. */
  restart(item: number): void {
    if (this.#inBuckets > 0) this.#filled.fill(0);
    this.#overflow.size = this.#allocated = this.#inBuckets = 0;
    this.#free = NONE;
    // This sends the item through the heap. V8 discards optimised code when it first takes a branch it has never seen.
    this.#cursor = -BUCKETS;
    this.push(item, 0);
  }

  /** The key is counted in buckets. */
  push(item: number, key: number): void {
    const cursor = this.#cursor;
    const filled = this.#filled;
    const tops = this.#tops;
    const bucket = Math.max(key | 0, cursor) & (BUCKETS - 1);
    const word = filled[bucket >> 5];
    // All ones, which is NONE, for an empty bucket.
    const top = tops[bucket] | (((word >> bucket) & 1) - 1);
    if (key >= cursor + BUCKETS - 1 || (top !== NONE && key > this.#keys[top] + TIE)) {
      return this.#overflow.push(item, key);
    }
    let entry = this.#free;
    if (entry === NONE) entry = this.#allocate();
    else this.#free = this.#below[entry];
    this.#items[entry] = item;
    this.#keys[entry] = key;
    this.#below[entry] = top;
    tops[bucket] = entry;
    filled[bucket >> 5] = word | (1 << bucket);
    this.#inBuckets++;
  }

  /** The item with the least key, or -1 when there is none. */
  pop(): number {
    const filled = this.#filled;
    const overflow = this.#overflow;
    const heapKey = overflow.leastKey;
    if (this.#inBuckets > 0) {
      let cursor = this.#cursor;
      let ahead = filled[(cursor >> 5) & (WORDS - 1)] >> cursor;
      while (ahead === 0) {
        cursor = (cursor | 31) + 1;
        ahead = filled[(cursor >> 5) & (WORDS - 1)];
      }
      cursor += 31 - Math.clz32(ahead & -ahead);
      const bucket = cursor & (BUCKETS - 1);
      const entry = this.#tops[bucket];
      if (this.#keys[entry] - TIE <= heapKey) {
        const next = (this.#tops[bucket] = this.#below[entry]);
        filled[bucket >> 5] ^= (next >>> 31) << bucket;
        this.#below[entry] = this.#free;
        this.#free = entry;
        this.#cursor = cursor;
        this.#inBuckets--;
        return this.#items[entry];
      }
    }
    if (overflow.size === 0) return NONE;
    this.#cursor = Math.max(this.#cursor, Math.min(heapKey, LAST_BUCKET) | 0);
    return overflow.pop();
  }

  #allocate(): number {
    if (this.#allocated === this.#items.length) {
      this.#items = grown(this.#items);
      this.#below = grown(this.#below);
      const keys = new Float64Array(this.#items.length);
      keys.set(this.#keys);
      this.#keys = keys;
    }
    return this.#allocated++;
  }
}
