import type { Game, GameMap } from 'tilewright/engine';
import { seatsOfMap } from '#engine';
import type { MapCover } from './cover.js';

export const coverOfMap = (game: Game, map: GameMap, name = 'Your map'): MapCover => ({
  title: map.name || name,
  text: map.description ?? (map.author && `By ${map.author}.`),
  seats: seatsOfMap(game, map),
});
