import { mapSize, type Facing, type Game, type GameMap, type MapActor, type Tile } from 'tilewright/engine';
import { FLIP, mirrorsOf, seatsOfMap, type Symmetry } from '#engine';
import type { Cell, Sheet } from './layers.js';
import { holdsSeats, sizeOfActor } from './pieces.js';
import { blockBetween, type Block } from './shapes.js';

/** In the order of `mirrorsOf`. */
const FLIPS: Readonly<Record<Symmetry, readonly number[]>> = {
  across: [FLIP.across],
  down: [FLIP.down],
  turn: [FLIP.across + FLIP.down],
  both: [FLIP.across + FLIP.down, FLIP.across, FLIP.down],
};
const OPPOSITES: Readonly<Record<string, string>> = { e: 'w', w: 'e', n: 's', s: 'n' };

/** One reflection of the board. */
export interface Mirror {
  tile(tile: Tile): Tile | undefined;
  block(block: Block): Block | undefined;
  cell(sheet: Sheet, cell: Cell): Cell | undefined;
  actor(actor: MapActor): MapActor | undefined;
}

/** Seats face each other in pairs, 0 and 1, then 2 and 3. With four quarters and four seats, each gets one. */
export function mirrorsFor(game: Game, map: GameMap, symmetry: Symmetry | undefined): Mirror[] {
  if (!symmetry) return [];
  const imagesOf = mirrorsOf(map.grid, mapSize(map), symmetry);
  const seats = seatsOfMap(game, map);
  return FLIPS[symmetry].map((flip, index): Mirror => {
    const swap = seats >= 4 ? index + 1 : index < 2 ? 1 : 0;
    const seatOf = (seat: number): number => ((seat ^ swap) < seats ? seat ^ swap : seat);
    const tile = (from: Tile): Tile | undefined => imagesOf(from)[index];
    const block = ({ x, y, width, height }: Block): Block | undefined => {
      const [first, last] = [tile({ x, y }), tile({ x: x + width - 1, y: y + height - 1 })];
      return first && last && blockBetween(first, last);
    };
    const turned = (side: string): string =>
      flip & ('ew'.includes(side) ? FLIP.across : FLIP.down) ? OPPOSITES[side] : side;
    return {
      tile,
      block,
      cell(sheet, { value, ...from }) {
        const at = tile(from);
        if (!at || typeof value !== 'number') return at && { ...at, value };
        if (sheet.type === 'data') return { ...at, value: holdsSeats(sheet.name) ? seatOf(value) : value };
        // In isometric, the grid's axes are not the picture's.
        return { ...at, value: value === 0 || map.art?.projection ? value : (value ^ flip) >>> 0 };
      },
      actor(actor) {
        const at = block({ x: actor.x, y: actor.y, ...sizeOfActor(game, actor) });
        if (!at) return undefined;
        const { seat, facing } = actor;
        return {
          ...actor,
          x: at.x,
          y: at.y,
          ...(seat !== undefined && { seat: seatOf(seat) }),
          ...(facing && { facing: [...facing].map(turned).join('') as Facing }),
        };
      },
    };
  });
}
