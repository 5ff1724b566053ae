import type { Rows } from 'tilewright/engine';

/** Visits the tiles whose values differ. Views share the rows that did not change, so those cost nothing. */
export function forEachChange<T>(
  before: Rows<T> | undefined,
  after: Rows<T> | undefined,
  visit: (x: number, y: number) => void,
): void {
  if (before === after) return;
  (after ?? before)?.forEach((row, y) => {
    const [old, fresh] = [before?.[y], after?.[y]];
    if (old === fresh) return;
    for (let x = 0; x < row.length; x++) if (old?.[x] !== fresh?.[x]) visit(x, y);
  });
}
