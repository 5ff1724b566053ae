import { mapSize, type GameMap } from 'tilewright/engine';
import { counted } from '#engine';

export function summary(map: GameMap): string {
  const { width, height } = mapSize(map);
  return `${width} × ${height}, ${counted(map.actors?.length ?? 0, 'actor')}`;
}
