import { createRandom, type GameMap, type MapActor } from 'tilewright/engine';

const LEGEND = { '.': 'grass', '=': 'road', ',': 'marsh', T: 'forest', '~': 'water', '#': 'rock' };
/** One round patch of other terrain for so many tiles. */
const TILES_PER_PATCH = 450;

/** Grass with woods, ponds, crags and marsh between two clear margins, and a road across. */
export function landscape(side: number, margin: number): string[] {
  const random = createRandom('battle');
  const rows = Array.from({ length: side }, () => Array.from({ length: side }, () => '.'));
  for (let patch = 0; patch < (side * side) / TILES_PER_PATCH; patch++) {
    const [x, y, radius] = [random.int(0, side - 1), random.int(0, side - 1), random.int(2, 7)];
    const symbol = random.pick([...'TTT~#,']);
    for (let row = Math.max(0, y - radius); row <= Math.min(side - 1, y + radius); row++) {
      for (let column = Math.max(margin, x - radius); column <= Math.min(side - 1 - margin, x + radius); column++) {
        if (Math.hypot(column - x, row - y) <= radius) rows[row][column] = symbol;
      }
    }
  }
  rows[side >> 1].fill('=');
  return rows.map((row) => row.join(''));
}

/** Of each twenty: eleven soldiers, eight archers and a catapult. */
const kindOf = (index: number): string => (index % 20 === 0 ? 'catapult' : index % 20 < 12 ? 'soldier' : 'archer');

export const COMPANY = 125;
const FILES = 5;

/** Companies side by side, 5 wide and 25 deep with room for catapults, along the left or the right edge. */
export function army(seat: number, count: number, side: number): MapActor[] {
  const top = (side - Math.ceil(count / COMPANY) * (2 * FILES + 2)) >> 1;
  return Array.from({ length: count }, (_, index) => {
    const [company, place] = [Math.floor(index / COMPANY), index % COMPANY];
    const depth = 2 * Math.floor(place / FILES);
    return {
      kind: kindOf(index),
      seat,
      x: seat === 0 ? 54 - depth : side - 56 + depth,
      y: top + company * (2 * FILES + 2) + 2 * (place % FILES),
    };
  });
}

export function skirmishMap(terrain: readonly string[], actors: readonly MapActor[]): GameMap {
  const keeps = [0, 1].map((seat) => ({ kind: 'keep', seat, x: seat * (terrain.length - 3), y: 0 }));
  return { format: 1, game: 'skirmish', grid: 'square8', legend: LEGEND, terrain, actors: [...keeps, ...actors] };
}
