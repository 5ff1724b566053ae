// What most of each tile is, by the three ways that Tiled has had to say so.
import { isList } from '../../../json.js';
import type { Part } from '../part.js';

type Names = readonly (string | undefined)[];

function numbersOf(value: unknown): number[] {
  const items = typeof value === 'string' ? value.split(',') : isList(value) ? value : [];
  return items
    .slice(0, 8)
    .map((item) => (typeof item === 'number' ? item : typeof item === 'string' ? parseInt(item) : -1));
}

/** Undefined where most of the tile is unmarked. */
function majority(names: Names, places: number): string | undefined {
  const count = (name: string | undefined): number => names.filter((other) => other === name).length;
  const marked = names.filter(Boolean);
  return marked.length * 2 < places ? undefined : marked.sort((a, b) => count(b) - count(a))[0];
}

const namesOf = (owner: Part, key: string): Names => owner.children(key).map((entry) => entry.text('name', ''));

/** Edges and corners by turns, from the top. Until 1.5, XML had them as hex digits, the last first. */
function wangColours(id: unknown): number[] {
  if (typeof id !== 'string' || !id.startsWith('0x')) return numbersOf(id);
  return Array.from({ length: 8 }, (_, place) => (Number(id) >>> (place * 4)) & 15);
}

/** By a tile's number. The first set that has a tile counts. */
export function wangTerrains(tileset: Part): Map<number, string> {
  const terrains = new Map<number, string>();
  for (const set of tileset.children('wangsets')) {
    const [edges, corners] = ['edgecolors', 'cornercolors'].map((key) =>
      namesOf(set, set.has('colors') ? 'colors' : key),
    );
    for (const tile of set.children('wangtiles')) {
      const names = wangColours(tile.get('wangid')).map((colour, place) => (place % 2 ? corners : edges)[colour - 1]);
      const [number, name] = [
        tile.whole('tileid', undefined, { min: 0 }),
        majority(names, set.get('type') === 'mixed' ? 8 : 4),
      ];
      if (name && !terrains.has(number)) terrains.set(number, name);
    }
  }
  return terrains;
}

/** Reads the terrain types that came before Wang sets, four corners to a tile. */
export function cornerTerrains(tileset: Part): (tile: Part) => string | undefined {
  const names = namesOf(tileset, 'terrains');
  return (tile) =>
    majority(
      numbersOf(tile.get('terrain')).map((index) => names[index]),
      4,
    );
}
