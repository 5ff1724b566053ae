import { spotU, spotV, type Layout } from '../playground/layout.js';
import { Bitboard } from './bitboard.js';
import { grown } from './grow.js';

/** Ends a list of arrivals. */
const END = -1;
const UNKNOWN = -1;
/** A node's record: its spot, then for each direction of arrival where its list begins. */
const RECORD = 5;

/**
 * The jump points of an eight-way grid with strict corners, and the jumps between them.
 *
 * Some shortest path always takes its diagonal steps as early as it can, and such a path turns only where a wall
 * beside it ends: at a jump point. A jump runs diagonally, then straight. An arrival is a jump point's node times 4
 * plus the straight direction it was entered in. The jumps onward from an arrival are scanned when first needed and
 * kept until the next edit; the lists are the same whenever they are made.
 */
export class JumpGraph {
  /** By node times RECORD. Kept side by side because a search reads them together. */
  #records: Int32Array = new Int32Array(16 * RECORD);
  /** Lists of arrivals, each closed by a negative entry. */
  lists: Int32Array = new Int32Array(64);
  /** By cell; true only if the record agrees, so it never needs clearing. */
  readonly #nodes: Int32Array;
  /** By straight direction. The backward two are mirrored, so that every scan runs up the bits. */
  readonly #boards: Bitboard[];
  #nodeCount = 0;
  #listsEnd = 0;
  readonly #layout: Layout;
  readonly #exits: Uint8Array;

  constructor(layout: Layout, open: Uint8Array, exits: Uint8Array) {
    this.#layout = layout;
    this.#exits = exits;
    const { spanU, spanV } = layout;
    this.#nodes = new Int32Array(layout.cellCount);
    this.#boards = [0, 1, 0, 1].map((alongV) => (alongV ? new Bitboard(spanU, spanV) : new Bitboard(spanV, spanU)));
    for (let y = 0; y < layout.height; y++) this.#addRow(open, y);
  }

  /** Follows the opening or blocking of one tile. */
  flip(spot: number): void {
    const boards = this.#boards;
    const layout = this.#layout;
    const u = spotU(spot);
    const v = spotV(spot);
    boards[0].flip(v, u);
    boards[1].flip(u, v);
    boards[2].flip(v, layout.spanU - 1 - u);
    boards[3].flip(u, layout.spanV - 1 - v);
    this.#nodeCount = this.#listsEnd = 0;
  }

  /** How many straight steps can be taken from a spot. */
  clearRun(spot: number, direction: number): number {
    return this.#boards[direction].clearRun(lineOf(spot, direction), this.#placeOf(spot, direction));
  }

  /** Where the list of jumps in all directions begins. It is not kept: the next list overwrites it. */
  jumpsFromStart(spot: number): number {
    const start = this.#listsEnd;
    for (let direction = 0; direction < 4; direction++) {
      this.#scanStraight(spot, direction);
      this.#scanDiagonal(spot, direction);
    }
    this.#append(END);
    this.#listsEnd = start;
    return start;
  }

  /** Where the list of jumps onward from an arrival begins. */
  jumpsAfter(node: number, entered: number): number {
    const start = this.#records[node * RECORD + 1 + entered];
    return start === UNKNOWN ? this.#scanAfter(node, entered) : start;
  }

  spotOf(node: number): number {
    return this.#records[node * RECORD];
  }

  nodeAt(spot: number): number {
    const cell = this.#layout.cellAt(spot);
    const known = this.#nodes[cell];
    if (known < this.#nodeCount && this.#records[known * RECORD] === spot) return known;
    const node = (this.#nodes[cell] = this.#nodeCount++);
    if ((node + 1) * RECORD > this.#records.length) this.#records = grown(this.#records);
    this.#records[node * RECORD] = spot;
    for (let field = 1; field < RECORD; field++) this.#records[node * RECORD + field] = UNKNOWN;
    return node;
  }

  #addRow(open: Uint8Array, y: number): void {
    const layout = this.#layout;
    for (let x = 0; x < layout.width; x++) {
      const spot = layout.spotOf({ x, y });
      if (open[layout.cellAt(spot)]) this.flip(spot);
    }
  }

  #scanAfter(node: number, ahead: number): number {
    const start = (this.#records[node * RECORD + 1 + ahead] = this.#listsEnd);
    const spot = this.#records[node * RECORD];
    const cell = this.#layout.cellAt(spot);
    const newlyOpen = this.#exits[cell] & ~this.#exits[cell - this.#layout.cellSteps[ahead]];
    this.#scanStraight(spot, ahead);
    for (let turn = 1; turn < 4; turn += 2) {
      const side = (ahead + turn) & 3;
      if (!(newlyOpen & (1 << side))) continue;
      this.#scanStraight(spot, side);
      this.#scanDiagonal(spot, turn === 1 ? ahead : side);
    }
    this.#append(END);
    return start;
  }

  #scanStraight(spot: number, direction: number): void {
    const steps = this.#boards[direction].jump(lineOf(spot, direction), this.#placeOf(spot, direction));
    if (steps > 0) this.#append(this.nodeAt(spot + steps * this.#layout.spotSteps[direction]) * 4 + direction);
  }

  /** Runs between a straight direction and the next, scanning along both from each cell. */
  #scanDiagonal(from: number, straight: number): void {
    const layout = this.#layout;
    const exits = this.#exits;
    const diagonal = 4 + straight;
    let spot = from;
    for (let cell = layout.cellAt(from); exits[cell] & (1 << diagonal); cell += layout.cellSteps[diagonal]) {
      spot += layout.spotSteps[diagonal];
      this.#scanStraight(spot, straight);
      this.#scanStraight(spot, (straight + 1) & 3);
    }
  }

  #placeOf(spot: number, direction: number): number {
    const place = direction & 1 ? spotV(spot) : spotU(spot);
    if (direction < 2) return place;
    return (direction & 1 ? this.#layout.spanV : this.#layout.spanU) - 1 - place;
  }

  #append(arrival: number): void {
    if (this.#listsEnd === this.lists.length) this.lists = grown(this.lists);
    this.lists[this.#listsEnd++] = arrival;
  }
}

const lineOf = (spot: number, direction: number): number => (direction & 1 ? spotU(spot) : spotV(spot));
