import { Queue } from './queue.js';

const LAST_STAMP = 0x3ffffff0;

/** Working memory by node. An entry counts only while its mark is from this search, so nothing is ever cleared. */
export class Scratch {
  /** `stamp` for a node that is waiting, `stamp + 1` for one that is done, and less for one not seen. */
  declare readonly marks: Int32Array;
  declare readonly costs: Float64Array;
  /** How each node was reached, in whatever form the search likes. */
  declare readonly trail: Int32Array;
  readonly queue = new Queue();
  stamp = 0;

  constructor(nodeCount: number) {
    this.marks = new Int32Array(nodeCount);
    this.costs = new Float64Array(nodeCount);
    this.trail = new Int32Array(nodeCount);
  }
}

let shared: Scratch | undefined;

/** Searches never overlap, so all playgrounds share one scratch, as large as the largest of them needs. */
export function claimScratch(nodeCount: number): Scratch {
  if (!shared || shared.marks.length < nodeCount || shared.stamp > LAST_STAMP) shared = new Scratch(nodeCount);
  shared.stamp += 2;
  return shared;
}
