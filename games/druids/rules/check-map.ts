import { decodeRows, type GameMap, type MapProblem } from 'tilewright/engine';
import { DRUIDS, SEAT_NAMES } from './pieces.js';

const LEAST_SEATS = 2;
/** More than any report shows. */
const MOST_LISTED = 1000;

export function checkMap(map: GameMap): MapProblem[] {
  const problems: MapProblem[] = [];
  const landed = new Set<unknown>();
  if (map.layers?.owner) {
    const { rows, legend } = map.layers.owner;
    const [owners, ownerAt] = [Object.values(legend), decodeRows(rows, legend)];
    const [grounds, groundAt] = [Object.values(map.legend), decodeRows(map.terrain, map.legend)];
    const width = ownerAt.length / rows.length;
    for (let index = 0; index < ownerAt.length && problems.length < MOST_LISTED; index++) {
      const owner = owners[ownerAt[index]];
      if (owner === null) continue;
      const ground = grounds[groundAt[index]];
      if (ground === 'land') landed.add(owner);
      else if (ground !== 'relic') {
        const tile = { x: index % width, y: Math.floor(index / width) };
        const message = `gives an owner to the ${ground} at ${tile.x},${tile.y}; only land and relics can have one.`;
        problems.push({ path: ['layers', 'owner', 'rows', tile.y], tile, message });
      }
    }
    if (problems.length === MOST_LISTED) return problems;
  }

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
