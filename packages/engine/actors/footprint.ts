import type { Tile } from '../playground/index.js';
import type { ActorSpec, ActorSpecs } from '../rules/pieces.js';
import type { AnyActor } from './actor.js';

/** A kind's footprint in tiles, however its `size` is written. */
export function sizeOf({ size = 1 }: ActorSpec): { readonly width: number; readonly height: number } {
  return typeof size === 'number' ? { width: size, height: size } : size;
}

/** The tiles that an actor of this kind covers when its top left one is `at`. */
export function footprint(spec: ActorSpec, at: Tile): Tile[] {
  if (spec.size === undefined) return [{ x: at.x, y: at.y }];
  const { width, height } = sizeOf(spec);
  const tiles: Tile[] = [];
  for (let y = at.y; y < at.y + height; y++) for (let x = at.x; x < at.x + width; x++) tiles.push({ x, y });
  return tiles;
}

/** The actor's own tile that lies nearest to another. Ranges are counted from it. */
export function nearestTileOf(kinds: ActorSpecs, actor: AnyActor, to: Tile): Tile {
  const { width, height } = sizeOf(kinds[actor.kind]);
  const { x, y } = actor;
  return { x: Math.max(x, Math.min(to.x, x + width - 1)), y: Math.max(y, Math.min(to.y, y + height - 1)) };
}
