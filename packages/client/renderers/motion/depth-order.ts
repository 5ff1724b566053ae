/** Depths within a tile's width that are told apart. Things that are nearer to each other keep the order of adding. */
const LEVELS_PER_TILE = 128;
/** A view that is deeper than this many levels has coarser ones. */
const MOST_LEVELS = 16_384;

/** Sorts by counting. In a crowd everyone passes a few others in each frame, which makes comparing them slow. */
export class DepthOrder<Thing extends { readonly depth: number }> {
  private readonly things: Thing[] = [];
  private readonly levels: number[] = [];
  private readonly starts = new Int32Array(MOST_LEVELS + 1);
  private count = 0;
  private perTile = LEVELS_PER_TILE;
  private first = 0;
  private last = 0;

  /** Depths beyond these count as the nearer of them. */
  begin(least: number, most: number): void {
    for (this.perTile = LEVELS_PER_TILE; (most - least) * this.perTile >= MOST_LEVELS - 1;) this.perTile /= 2;
    this.first = Math.floor(least * this.perTile);
    this.last = Math.ceil((most - least) * this.perTile);
    this.starts.fill(0, 0, this.last + 2);
    this.count = 0;
  }

  add(thing: Thing): void {
    const level = Math.max(0, Math.min(this.last, Math.floor(thing.depth * this.perTile) - this.first));
    this.things[this.count] = thing;
    this.levels[this.count++] = level;
    this.starts[level + 1]++;
  }

  /** Fills a list with what was added, from the back to the front. */
  end(sorted: Thing[]): void {
    const { things, levels, starts, count, last } = this;
    for (let level = 1; level <= last; level++) starts[level] += starts[level - 1];
    things.length = sorted.length = count;
    for (let at = 0; at < count; at++) sorted[starts[levels[at]]++] = things[at];
  }
}
