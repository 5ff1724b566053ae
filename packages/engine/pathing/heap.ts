/** A binary heap of integers, least key first. */
export class Heap {
  size = 0;
  // The fraction makes this an array of doubles from the start.
  readonly #keys = [0.5];
  readonly #items = [0];

  get leastKey(): number {
    return this.size > 0 ? this.#keys[0] : Infinity;
  }

  push(item: number, key: number): void {
    const keys = this.#keys;
    const items = this.#items;
    let hole = this.size++;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (keys[parent] < key) break;
      keys[hole] = keys[parent];
      items[hole] = items[parent];
      hole = parent;
    }
    keys[hole] = key;
    items[hole] = item;
  }

  pop(): number {
    const keys = this.#keys;
    const items = this.#items;
    const least = items[0];
    const last = --this.size;
    const key = keys[last];
    let hole = 0;
    for (let child = 1; child < last; child = 2 * hole + 1) {
      child += Number(keys[child + 1] < keys[child]);
      if (keys[child] >= key) break;
      keys[hole] = keys[child];
      items[hole] = items[child];
      hole = child;
    }
    keys[hole] = key;
    items[hole] = items[last];
    return least;
  }
}
