import { claimScratch } from './scratch.js';

/** Labels the open cells so that two share a region exactly when a path joins them, and keeps that true under edits. */
export class Regions {
  /** By cell; meaningless on a blocked one. */
  readonly #labels: Int32Array;
  /** By label: the label it was merged into, or itself. */
  readonly #merged = [0];
  /** Cells visited by repairs since a region was last asked for. */
  #work = 0;
  readonly #open: Uint8Array;
  readonly #links: Int32Array;

  /** `links` are the offsets from a cell to those it is joined with. */
  constructor(open: Uint8Array, links: Int32Array) {
    this.#open = open;
    this.#links = links;
    const labels = (this.#labels = new Int32Array(open.length));
    const stack = claimScratch(open.length).trail;
    for (let cell = 0; cell < open.length; cell++) {
      if (open[cell] === 1 && labels[cell] === 0) this.#flood(cell, stack);
    }
  }

  /** Whether labelling afresh, when next needed, is cheaper than going on with repairs. */
  get worn(): boolean {
    return this.#work > this.#open.length || this.#merged.length > 2 * this.#open.length;
  }

  /** The region of an open cell. */
  at(cell: number): number {
    this.#work = 0;
    return this.#rootAt(cell);
  }

  /** Follows the opening or blocking of one cell. */
  update(cell: number): void {
    const neighbours: number[] = [];
    for (const link of this.#links) if (this.#open[cell + link]) neighbours.push(cell + link);
    if (this.#open[cell]) {
      const label = (this.#labels[cell] = neighbours.length > 0 ? this.#rootAt(neighbours[0]) : this.#newLabel());
      for (const neighbour of neighbours) this.#merged[this.#rootAt(neighbour)] = label;
      return;
    }
    for (const neighbour of neighbours) {
      const first = neighbours.find((other) => this.#rootAt(other) === this.#rootAt(neighbour)) ?? neighbour;
      if (first !== neighbour) this.#splitIfApart(first, neighbour);
    }
  }

  #rootAt(cell: number): number {
    const merged = this.#merged;
    let label = this.#labels[cell];
    while (merged[label] !== label) label = merged[label] = merged[merged[label]];
    return label;
  }

  #newLabel(): number {
    return this.#merged.push(this.#merged.length) - 1;
  }

  #flood(seed: number, stack: Int32Array): void {
    const open = this.#open;
    const links = this.#links;
    const labels = this.#labels;
    const label = (labels[seed] = this.#newLabel());
    stack[0] = seed;
    for (let size = 1; size > 0;) {
      const cell = stack[--size];
      for (let link = 0; link < links.length; link++) {
        const next = cell + links[link];
        if (open[next] === 0 || labels[next] !== 0) continue;
        labels[next] = label;
        stack[size++] = next;
      }
    }
  }

  /** Spreads from both cells in turn, so the work ends when they meet or the smaller side runs out. */
  #splitIfApart(a: number, b: number): void {
    const open = this.#open;
    const links = this.#links;
    const { marks, stamp } = claimScratch(open.length);
    const sides = [[a], [b]];
    marks[a] = stamp;
    marks[b] = stamp + 1;
    for (let turn = 0; ; turn++, this.#work++) {
      const side = turn & 1;
      const cells = sides[side];
      if (turn >> 1 === cells.length) {
        const label = this.#newLabel();
        for (const cell of cells) this.#labels[cell] = label;
        return;
      }
      for (let link = 0; link < links.length; link++) {
        const next = cells[turn >> 1] + links[link];
        if (open[next] === 0 || marks[next] === stamp + side) continue;
        if (marks[next] >= stamp) return;
        marks[next] = stamp + side;
        cells.push(next);
      }
    }
  }
}
