import { checkWhole, refuse } from './checks.js';
import { costsByMover, type Cost } from './cost.js';
import type { Layout } from './layout.js';

export type Kinds = Uint8Array | Int32Array;

/** The cheapest and dearest of the tiles that a mover can enter. */
export interface CostRange {
  readonly least: number;
  readonly most: number;
}

const BYTE_KINDS = 256;

/** Every cell's cost, as an index into a palette of the distinct costs on the board. Kind 0 blocks every mover. */
export class Terrain {
  /** By cell. Replaced by a wider array when the palette outgrows a byte. */
  kinds: Kinds;
  /** By mover, then kind. */
  readonly costs: number[][] = [[Infinity], [Infinity], [Infinity]];
  /** How many tiles are of each kind. The padding keeps kind 0 in use for good. */
  readonly #counts = [1];
  readonly #kindByKey = new Map([[this.#keyOf(0), 0]]);
  readonly #freeKinds: number[] = [];
  #ranges: (CostRange | undefined)[] = [];

  constructor(layout: Layout, palette: readonly Cost[], indices?: ArrayLike<number>) {
    const { width, height } = layout;
    if (indices && indices.length !== width * height) {
      refuse('terrain.length', 'width * height', indices.length);
    }
    checkWhole('costs.length', palette.length, 1);
    this.kinds = new Uint8Array(layout.cellCount);
    const kindByIndex = palette.map((cost) => this.#intern(cost));
    for (let y = 0; y < height; y++) this.#fillRow(layout, y, kindByIndex, indices);
  }

  set(cell: number, cost: Cost): void {
    const kind = this.#intern(cost);
    const old = this.kinds[cell];
    this.kinds[cell] = kind;
    if (this.#counts[kind]++ === 0) this.#ranges = [];
    if (--this.#counts[old] === 0) {
      this.#ranges = [];
      this.#kindByKey.delete(this.#keyOf(old));
      this.#freeKinds.push(old);
    }
  }

  /** Counts only costs that are on the board now, so it owes nothing to earlier edits. */
  rangeFor(mover: number): CostRange {
    return (this.#ranges[mover] ??= this.#measure(this.costs[mover]));
  }

  #measure(costs: readonly number[]): CostRange {
    let least = Infinity;
    let most = 0;
    costs.forEach((cost, kind) => {
      if (cost === Infinity || this.#counts[kind] === 0) return;
      least = Math.min(least, cost);
      most = Math.max(most, cost);
    });
    return most === 0 ? { least: 1, most: 1 } : { least, most };
  }

  #fillRow(layout: Layout, y: number, kindByIndex: readonly number[], indices?: ArrayLike<number>): void {
    const { kinds } = this;
    const counts = this.#counts;
    const { width } = layout;
    for (let x = 0; x < width; x++) {
      const index = indices ? indices[y * width + x] : 0;
      const kind = kindByIndex[index] ?? checkWhole(`terrain at (${x}, ${y})`, index, 0, kindByIndex.length - 1);
      kinds[layout.cellOf({ x, y })] = kind;
      counts[kind]++;
    }
  }

  #keyOf(kind: number): string {
    return this.costs.map((costs) => costs[kind]).join();
  }

  #intern(cost: Cost): number {
    const byMover = costsByMover(cost);
    const key = byMover.join();
    let kind = this.#kindByKey.get(key);
    if (kind === undefined) {
      kind = this.#freeKinds.pop() ?? this.#counts.push(0) - 1;
      if (kind === BYTE_KINDS && this.kinds instanceof Uint8Array) this.kinds = new Int32Array(this.kinds);
      for (let mover = 0; mover < byMover.length; mover++) this.costs[mover][kind] = byMover[mover];
      this.#kindByKey.set(key, kind);
    }
    return kind;
  }
}
