// Where a mage can get on foot and by jumping, for its orders and for autoplay alike.
import { directionOf, type Facing, type Tile } from 'tilewright/engine';
import { isGround, type Quest } from './pieces.js';

/** In tiles of gap. */
const WIDEST_JUMP = 2;
const SIDES = (['n', 'e', 's', 'w'] as const).map((side) => ({ side, step: directionOf(side) }));

export interface Land {
  readonly width: number;
  readonly height: number;
  terrainAt(tile: Tile): keyof Quest['terrain'];
  isTaken(tile: Tile): boolean;
}

export interface Jump {
  readonly from: Tile;
  readonly to: Tile;
}

const isOn = ({ width, height }: Land, { x, y }: Tile): boolean => x >= 0 && y >= 0 && x < width && y < height;

export function isFooting(land: Land, tile: Tile): boolean {
  return isOn(land, tile) && isGround(land.terrainAt(tile)) && !land.isTaken(tile);
}

const isGap = (land: Land, tile: Tile): boolean => isOn(land, tile) && land.terrainAt(tile) === 'gap';

/** The far side of a gap that begins at the next tile that way. */
export function landingOf(land: Land, from: Tile, facing: Facing): Tile | undefined {
  const { x, y } = directionOf(facing);
  const ahead = (steps: number): Tile => ({ x: from.x + x * steps, y: from.y + y * steps });
  let steps = 1;
  while (steps <= WIDEST_JUMP && isGap(land, ahead(steps))) steps++;
  if (steps === 1 || !isFooting(land, ahead(steps))) return undefined;
  for (let step = 0; step < steps; step++) if (isSealed(land, ahead(step), ahead(step + 1))) return undefined;
  return ahead(steps);
}

/** Whether two tiles meet only at a corner between two walls. */
export function isSealed(land: Land, a: Tile, b: Tile): boolean {
  const isWall = (tile: Tile): boolean => !isFooting(land, tile) && !isGap(land, tile);
  return a.x !== b.x && a.y !== b.y && isWall({ x: a.x, y: b.y }) && isWall({ x: b.x, y: a.y });
}

/** The tiles that can be got to from one without going over `range` from it, each by as few jumps as it takes. */
export class Ways {
  /** By tile index, in the order found. */
  private readonly found = new Map<number, { tile: Tile; firstJump: Jump | undefined }>();

  constructor(
    private readonly land: Land,
    { x, y }: Tile,
    range: number,
  ) {
    const starts: { tile: Tile; firstJump: Jump | undefined }[] = [{ tile: { x, y }, firstJump: undefined }];
    for (const start of starts) {
      const open = [start];
      for (const { tile, firstJump } of open) {
        if (this.found.has(this.indexOf(tile)) || Math.max(Math.abs(tile.x - x), Math.abs(tile.y - y)) > range)
          continue;
        this.found.set(this.indexOf(tile), { tile, firstJump });
        for (const { side, step } of SIDES) {
          const next = { x: tile.x + step.x, y: tile.y + step.y };
          const isWalk = isFooting(land, next);
          const to = isWalk ? undefined : landingOf(land, tile, side);
          if (isWalk) open.push({ tile: next, firstJump });
          else if (to) starts.push({ tile: to, firstJump: firstJump ?? { from: tile, to } });
        }
      }
    }
  }

  get tiles(): Tile[] {
    return [...this.found.values()].map(({ tile }) => tile);
  }

  /** Whether it leads onto the tile, or beside it where something stands there. */
  leadTo(goal: Tile): boolean {
    return this.endsFor(goal).length > 0;
  }

  /** Nothing where there is no way, or one on foot. */
  firstJumpTo(goal: Tile): Jump | undefined {
    const jumps = this.endsFor(goal).map((index) => this.found.get(index)?.firstJump);
    return jumps.includes(undefined) ? undefined : jumps[0];
  }

  private endsFor(goal: Tile): number[] {
    const beside = SIDES.map(({ step }) => ({ x: goal.x + step.x, y: goal.y + step.y }));
    const ends = (this.land.isTaken(goal) ? beside : [goal]).filter((tile) => isOn(this.land, tile));
    return ends.map((tile) => this.indexOf(tile)).filter((index) => this.found.has(index));
  }

  private indexOf({ x, y }: Tile): number {
    return y * this.land.width + x;
  }
}
