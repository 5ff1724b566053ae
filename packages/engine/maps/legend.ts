/** Characters that look like what they stand for. */
const USUAL_SYMBOLS: readonly (readonly [RegExp, string])[] = [
  [/^(floor|grass|ground|open|plain)/i, '.'],
  [/wall|rock|stone/i, '#'],
  [/water|sea|river|lake/i, '~'],
  [/forest|tree/i, 'T'],
  [/road|bridge|path/i, '='],
  [/marsh|swamp|rough/i, ','],
  [/hill|mountain/i, '^'],
];
const PLAIN_SYMBOLS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.#~=,^+-*%&@$!?:;';
/** The CJK ideographs: one block with room for any legend, and no character that joins another. */
const FIRST_SPARE_SYMBOL = 0x4e00;

/** A character for a new entry of a legend: one that suits its name, if that is free. */
export function freeSymbol(name: string, legend: object): string {
  const initial = /^[a-z0-9]/i.exec(name)?.[0] ?? '';
  const usual = USUAL_SYMBOLS.find(([names]) => names.test(name))?.[1] ?? '';
  const isFree = (symbol: string): boolean => !Object.hasOwn(legend, symbol);
  const plain = [...(usual + initial.toLowerCase() + initial.toUpperCase() + PLAIN_SYMBOLS)].find(isFree);
  let code = FIRST_SPARE_SYMBOL;
  while (!plain && !isFree(String.fromCodePoint(code))) code++;
  return plain ?? String.fromCodePoint(code);
}

/** A legend and rows for tiles that are given row by row, each as its place among `names`. Unused names are left out. */
export function encodeTerrain(
  tiles: Uint16Array,
  names: readonly string[],
  width: number,
): { legend: Record<string, string>; terrain: string[] } {
  const legend: Record<string, string> = {};
  const isUsed = new Uint8Array(names.length);
  for (const tile of tiles) isUsed[tile] = 1;
  const symbols = names.map((name, index) => {
    const symbol = isUsed[index] ? freeSymbol(name, legend) : '';
    if (symbol) legend[symbol] = name;
    return symbol;
  });
  const rowAt = (y: number): string =>
    Array.from(tiles.subarray(y * width, (y + 1) * width), (tile) => symbols[tile]).join('');
  return { legend, terrain: Array.from({ length: tiles.length / width }, (_, y) => rowAt(y)) };
}
