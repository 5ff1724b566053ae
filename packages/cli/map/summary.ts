import { mapSize, type GameMap } from 'tilewright/engine';

export function summary(map: GameMap): string {
  const { width, height } = mapSize(map);
  const count = map.actors?.length ?? 0;
  return `${width} × ${height}, ${count} ${count === 1 ? 'actor' : 'actors'}`;
}
