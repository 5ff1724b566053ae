/**
 * The open cells as bits, in lines that run one way, so that a scan covers 32 cells a step.
 * Each line must begin and end with a blocked cell, and the first and last lines must be all blocked.
 */
export class Bitboard {
  readonly #words: Int32Array;
  readonly #lineWords: number;

  constructor(lines: number, length: number) {
    this.#lineWords = (length >> 5) + 1;
    this.#words = new Int32Array(lines * this.#lineWords);
  }

  flip(line: number, place: number): void {
    this.#words[line * this.#lineWords + (place >> 5)] ^= 1 << place;
  }

  /** How many open cells follow `place` before a blocked one. */
  clearRun(line: number, place: number): number {
    const first = line * this.#lineWords;
    let word = (place + 1) >> 5;
    let walls = ~this.#words[first + word] & (-1 << (place + 1));
    while (walls === 0) walls = ~this.#words[first + ++word];
    return word * 32 + 30 - Math.clz32(walls & -walls) - place;
  }

  /** The distance to the next jump point, where a wall at either side has just ended; 0 if a wall comes first. */
  jump(line: number, place: number): number {
    const words = this.#words;
    const lineWords = this.#lineWords;
    const first = line * lineWords;
    let wanted = (-1 << place) << 1;
    let leftCarry = 0;
    let rightCarry = 0;
    for (let word = first + (place >> 5); ; word++) {
      const here = words[word];
      const left = words[word - lineWords];
      const right = words[word + lineWords];
      const wallEnds = (left & ~((left << 1) | leftCarry)) | (right & ~((right << 1) | rightCarry));
      const stops = (wallEnds | ~here) & wanted;
      if (stops !== 0) {
        const stop = stops & -stops;
        return here & stop ? (word - first) * 32 + 31 - Math.clz32(stop) - place : 0;
      }
      wanted = -1;
      leftCarry = left >>> 31;
      rightCarry = right >>> 31;
    }
  }
}
