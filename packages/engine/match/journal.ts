import type { Json } from '../json.js';
import type { Column } from './column.js';

/**
 * What each write replaced, oldest first. Rollback, undo and patches all read it.
 * Its arrays are reused, so recording allocates nothing once they have grown.
 */
export class Journal {
  readonly columns: Column[] = [];
  readonly indexes: number[] = [];
  readonly oldValues: Json[] = [];
  /** The entries in use. Lowering it forgets the later ones. */
  length = 0;

  record(column: Column, index: number, oldValue: Json): void {
    const entry = this.length++;
    this.columns[entry] = column;
    this.indexes[entry] = index;
    this.oldValues[entry] = oldValue;
  }
}
