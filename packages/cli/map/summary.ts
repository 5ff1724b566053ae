import { mapSize, type GameMap } from 'tilewright/engine';

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function summary(map: GameMap): string {
  const { width, height } = mapSize(map);
  return `${width} × ${height}, ${counted(map.actors?.length ?? 0, 'actor')}`;
}
