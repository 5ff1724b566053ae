import {
  defineOrder,
  directionOf,
  type Board,
  type Facing,
  type Order,
  type Point,
  type Tile,
  type World,
} from 'tilewright/engine';
import type { Mage, Quest } from './pieces.js';
import { isFooting, landingOf, Ways, type Jump, type Land } from './ways.js';

/** In tiles, where there is no gap to cross. */
const HOP = 1.5;
/** Jumps are looked for so many tiles round a mage, which bounds what a click costs. */
const JUMP_SEARCH = 20;

const middleOf = ({ x, y }: Tile): Point => ({ x: x + 0.5, y: y + 0.5 });

export function landOf(board: Board<Quest>): Land {
  const { width, height } = board.playground;
  return { width, height, terrainAt: (tile) => board.terrainAt(tile), isTaken: (tile) => !!board.actorAt(tile) };
}

/** For a goal out of range, the first on the way to the tile nearest to it. */
function nextJump(board: Board<Quest>, from: Tile, to: Tile): Jump | undefined {
  const ways = new Ways(landOf(board), from, JUMP_SEARCH);
  if (board.playground.distance(from, to) <= JUMP_SEARCH) return ways.firstJumpTo(to);
  const gapOf = ({ x, y }: Tile): number => Math.abs(x - to.x) + Math.abs(y - to.y);
  return ways.firstJumpTo(ways.tiles.reduce((best, tile) => (gapOf(tile) < gapOf(best) ? tile : best)));
}

export const jumpOrder = defineOrder<Quest, { to: Point }>('jump', (world, actor, { to }) => {
  const isAloft = world.motion.leap(actor, to) === 'moving';
  if (actor.kind === 'mage') actor.isJumping = isAloft;
  return !isAloft;
});

/** Goes to a tile, or beside what stands on it, and jumps the gaps on the way. */
export const travelOrder = defineOrder<Quest, { to: Tile; leg?: Tile; landing?: Tile }>(
  'travel',
  (world, actor, { to, leg, landing }): Order | boolean => {
    if (!leg) {
      const jump = nextJump(world, actor, to);
      return travelOrder(jump ? { to, leg: jump.from, landing: jump.to } : { to, leg: to });
    }
    const thing = landing ? undefined : world.actorAt(leg);
    const progress = thing ? world.motion.approach(actor, thing) : world.motion.go(actor, leg);
    // From nearer, a jump may be in range.
    const jump = progress === 'blocked' && !landing && nextJump(world, actor, to);
    if (jump) return travelOrder({ to, leg: jump.from, landing: jump.to });
    if (progress !== 'arrived' || !landing) return progress !== 'moving';
    const later = actor.orders?.slice(1) ?? [];
    world.order(actor, jumpOrder({ to: middleOf(landing) }));
    for (const order of [travelOrder({ to }), ...later]) world.order(actor, order, { queue: true });
    return false;
  },
);

/** Across a gap that is at most a step ahead; else a hop, as far as there is ground. */
export function jumpTarget(world: World<Quest>, mage: Mage, facing: Facing): Point {
  const land = landOf(world);
  const { x, y } = directionOf(facing);
  const next = { x: mage.x + x, y: mage.y + y };
  const landing = landingOf(land, mage, facing) ?? (isFooting(land, next) ? landingOf(land, next, facing) : undefined);
  if (landing) return middleOf(landing);
  const centre = world.space.centreOf(mage);
  const ahead = (length: number): Point => {
    const scale = length / Math.sqrt(x * x + y * y);
    return { x: centre.x + x * scale, y: centre.y + y * scale };
  };
  const hasRoom = (point: Point): boolean =>
    [-0.3, 0.3].every((dx) =>
      [-0.3, 0.3].every((dy) => isFooting(land, { x: Math.floor(point.x + dx), y: Math.floor(point.y + dy) })),
    );
  let length = 0;
  while (length < HOP && hasRoom(ahead(length + 0.25))) length += 0.25;
  return ahead(length);
}
