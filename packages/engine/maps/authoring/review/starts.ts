import { show } from '../../../json.js';
import { seatsOfMap } from '../../choose-map.js';
import { actorsInWalls } from '../../fit-actors.js';
import type { MapActor } from '../../format.js';
import type { MapProblem } from '../../problems.js';
import { isNamedLikeWall, type Reach } from './reach.js';

const place = ({ x, y }: MapActor): string => `${x},${y}`;

function missingStarts({ map, game, deeds }: Reach): MapProblem[] {
  if (game?.mapRecipe?.start?.length === 0) return [];
  const placed = [...(map.actors ?? []), ...deeds.filter((deed) => 'spawn' in deed)];
  const seated = new Set(placed.flatMap(({ seat }) => seat ?? []));
  const seats = game ? Math.min(game.seats.max, seatsOfMap(game, map)) : (map.seats ?? Math.max(0, ...seated));
  return Array.from({ length: seats }, (_, seat) => seat)
    .filter((seat) => !seated.has(seat))
    .map((seat) => ({
      path: ['actors'],
      at: 'key',
      message: `has nothing for seat ${seat}, so that seat has no start.`,
    }));
}

/** Without a game, only a terrain's name can tell. */
function actorsInNamedWalls({ actors, cells, terrain, terrainNames }: Reach): MapProblem[] {
  return actors.flatMap(([index, actor]) => {
    const ground = terrainNames[terrain[cells.at(actor.x, actor.y)]];
    return isNamedLikeWall(ground)
      ? [
          {
            path: ['actors', index],
            message: `is on ${show(ground)} at ${place(actor)}, where it probably cannot stand.`,
          },
        ]
      : [];
  });
}

function cutOffStarts(reach: Reach): MapProblem[] {
  const { sizes, labels } = reach.regions;
  const starts = reach.actors
    .filter(([, actor]) => actor.seat !== undefined && labels[reach.cells.at(actor.x, actor.y)] > 0)
    .map(([index, actor]) => ({ path: ['actors', index], actor, region: labels[reach.cells.at(actor.x, actor.y)] }));
  const seatsIn = new Map<number, Set<number | undefined>>();
  for (const { region, actor } of starts) seatsIn.set(region, (seatsIn.get(region) ?? new Set()).add(actor.seat));
  // The seats outside the region that most of them share get the blame.
  const [main] = [...seatsIn].sort(([a, inA], [b, inB]) => inB.size - inA.size || sizes[b] - sizes[a]);
  const [other] = main?.[1] ?? [];
  const settled = new Set(main?.[1]);
  return starts.flatMap(({ path, actor, region }) => {
    const isWalledIn = reach.canMove(actor) && sizes[region] <= reach.cellsOf(actor).length && reach.cells.count > 1;
    const isCutOff = !settled.has(actor.seat);
    settled.add(actor.seat);
    if (isWalledIn) return [{ path, message: `is walled in at ${place(actor)}, so it cannot reach any other tile.` }];
    return isCutOff
      ? [{ path, message: `starts seat ${actor.seat} at ${place(actor)}, from where it cannot reach seat ${other}.` }]
      : [];
  });
}

export function startWarnings(reach: Reach): MapProblem[] {
  const inWalls = reach.game ? actorsInWalls(reach.game, reach.map) : actorsInNamedWalls(reach);
  return [...missingStarts(reach), ...inWalls, ...cutOffStarts(reach)];
}
