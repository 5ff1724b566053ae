import { mapTiles, type GameMap, type MapProblem } from 'tilewright/engine';
import { DRUIDS, SEAT_NAMES } from './pieces.js';

const LEAST_SEATS = 2;

export function checkMap(map: GameMap): MapProblem[] {
  const problems: MapProblem[] = [];
  const tiles = mapTiles(map);
  const terrain = tiles.terrain();
  const landed = new Set<unknown>();
  tiles.layer('owner')?.forEach((row, y) =>
    row.forEach((owner, x) => {
      const ground = terrain[y][x];
      if (ground === 'land') landed.add(owner);
      else if (owner !== null && ground !== 'relic') {
        const message = `gives an owner to the ${ground} at ${x},${y}; only land and relics can have one.`;
        problems.push({ path: ['layers', 'owner', 'rows', y], at: x, message });
      }
    }),
  );

  const actors = map.actors ?? [];
  const seats = map.seats ?? actors.reduce((most, { seat = 0 }) => Math.max(most, seat + 1), LEAST_SEATS);
  SEAT_NAMES.slice(0, seats).forEach((name, seat) => {
    if (!landed.has(seat))
      problems.push({ path: ['layers', 'owner'], message: `must give seat ${seat} (${name}) some land.` });
  });

  const animals = new Map<string, string>(Object.entries(DRUIDS).map(([kind, { animal }]) => [kind, animal]));
  actors.forEach(({ kind, seat, fields }, index) => {
    if (seat === undefined) problems.push({ path: ['actors', index], message: 'needs a seat.' });
    if (fields?.form !== undefined && fields.form !== 'human' && fields.form !== animals.get(kind)) {
      const message = `must be "human" or "${animals.get(kind)}" for a ${kind}.`;
      problems.push({ path: ['actors', index, 'fields', 'form'], message });
    }
  });
  return problems;
}
