import type { Area, GameMap, Tile } from 'tilewright/engine';
import { isWithin, type Block } from './shapes.js';
import { freeName } from './values.js';

/** A draft's areas are whatever objects were typed, so only these can be drawn and moved. */
export const isBlock = ({ x, y, width, height }: Partial<Block>): boolean =>
  [x, y, width, height].every(Number.isInteger);

export const areaAt = (map: GameMap, tile: Tile): number =>
  (map.areas ?? []).findLastIndex((area) => isBlock(area) && isWithin(tile, area));

export function addArea(map: GameMap, block: Block): GameMap {
  const { areas = [] } = map;
  return { ...map, areas: [...areas, { name: freeName('Area', areas), ...block }] };
}

export function movedArea(area: Area, right: number, down: number): Area {
  const moved = <T extends Tile>(tile: T): T => ({ ...tile, x: tile.x + right, y: tile.y + down });
  return { ...moved(area), ...(area.entrance && { entrance: moved(area.entrance) }) };
}
