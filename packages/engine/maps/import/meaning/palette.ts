import type { Size } from '../../../playground/index.js';
import { MAX_LEGEND_ENTRIES } from '../../check-rows.js';
import type { GameMap } from '../../format.js';
import { encodeTerrain } from '../../legend.js';
import { refuse } from '../part.js';

/** A name for each tile of a map. */
export class Palette {
  /** Places among `names`, row by row. */
  readonly tiles: Uint16Array;
  readonly names: string[] = [];
  private readonly entries = new Map<string, number>();

  constructor(
    private readonly size: Size,
    ground: string,
  ) {
    this.tiles = new Uint16Array(size.width * size.height);
    this.entryOf(ground);
  }

  entryOf(name: string): number {
    const entry = this.entries.get(name) ?? this.names.push(name) - 1;
    if (entry >= MAX_LEGEND_ENTRIES)
      refuse(`There are more than ${MAX_LEGEND_ENTRIES} kinds of terrain, which no legend can hold.`);
    this.entries.set(name, entry);
    return entry;
  }

  nameAt(index: number): string {
    return this.names[this.tiles[index]];
  }

  encode(): Pick<GameMap, 'legend' | 'terrain'> {
    return encodeTerrain(this.tiles, this.names, this.size.width);
  }
}
