import { checkBoardSize, refuse } from './checks.js';
import type { Cost } from './cost.js';

interface ParsedRows {
  width: number;
  height: number;
  costs: Cost[];
  terrain: Int32Array;
}

/** Turns rows of characters (code points) into a palette and an index into it for each tile. */
export function parseRows(rows: readonly string[], legend: Readonly<Record<string, Cost>>): ParsedRows {
  if (typeof rows === 'string' || !rows[0]) refuse('rows', 'a list of non-empty strings', rows);
  const width = [...rows[0]].length;
  const height = rows.length;
  checkBoardSize(width, height);

  const indexByCode: (number | undefined)[] = [];
  Object.keys(legend).forEach((character, index) => {
    if ([...character].length !== 1) refuse('A key of costs', 'one character', character);
    indexByCode[character.codePointAt(0) ?? 0] = index;
  });
  const terrain = new Int32Array(width * height);
  rows.forEach((row, y) => {
    let x = 0;
    for (let unit = 0; unit < row.length; unit++, x++) {
      const code = row.codePointAt(unit) ?? 0;
      if (code > 0xffff) unit++;
      const index = indexByCode[code];
      if (index === undefined) {
        throw new RangeError(`costs has no entry for ${JSON.stringify(String.fromCodePoint(code))} at (${x}, ${y}).`);
      }
      terrain[y * width + x] = index;
    }
    if (x !== width) throw new RangeError(`Row ${y} has ${x} tiles, but row 0 has ${width}.`);
  });
  return { width, height, costs: Object.values(legend), terrain };
}
