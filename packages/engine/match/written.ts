import type { Json } from '../json.js';
import type { Column } from './column.js';
import type { Journal } from './journal.js';

/** The cells of one column that were written, each once, and what they held before. */
interface Cells {
  readonly indexes: number[];
  readonly oldValues: Json[];
}

const NO_CELLS: Cells = { indexes: [], oldValues: [] };

// Shared, since no two columns are sorted out at once. A cell has been met when it holds the present stamp.
let met = new Float64Array(64);
let stamp = 0;

/** What the journal holds from a mark on, by column. Valid until the state changes again. */
export class Written {
  private readonly entries: (number[] | undefined)[];
  private readonly cells: (Cells | undefined)[];
  private readonly lookups: (Map<number, Json> | undefined)[] = [];

  constructor(
    private readonly journal: Journal,
    mark: number,
    columnCount: number,
  ) {
    this.entries = new Array<undefined>(columnCount);
    this.cells = new Array<undefined>(columnCount);
    for (let entry = mark; entry < journal.length; entry++)
      (this.entries[journal.columns[entry].spec.id] ??= []).push(entry);
  }

  has({ spec }: Column): boolean {
    return this.entries[spec.id] !== undefined;
  }

  in(column: Column | undefined): Cells {
    const entries = column && this.entries[column.spec.id];
    return entries ? (this.cells[column.spec.id] ??= this.sortOut(entries, column.size)) : NO_CELLS;
  }

  /** What a cell held at the mark. */
  readonly before = (column: Column, index: number): Json => {
    if (!this.has(column)) return column.get(index);
    const { indexes, oldValues } = this.in(column);
    const lookup = (this.lookups[column.spec.id] ??= new Map(indexes.map((cell, place) => [cell, oldValues[place]])));
    const value = lookup.get(index);
    return value === undefined ? column.get(index) : value;
  };

  private sortOut(entries: readonly number[], size: number): Cells {
    if (met.length < size) met = new Float64Array(size);
    const cells: Cells = { indexes: [], oldValues: [] };
    stamp++;
    for (const entry of entries) {
      const index = this.journal.indexes[entry];
      if (met[index] === stamp) continue;
      met[index] = stamp;
      cells.indexes.push(index);
      cells.oldValues.push(this.journal.oldValues[entry]);
    }
    return cells;
  }
}
