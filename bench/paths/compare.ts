import { Playground, type PathOptions, type Tile } from 'tilewright/engine';
import { mean, timed } from '../measure.js';
import { COSTS, type PathMap, type Query } from './movingai.js';
import { Peer } from './peer.js';

const TIMED_QUERIES = 300;
const WARM_UP_QUERIES = 100;

/** Mean milliseconds a search. */
export interface SearchTimes {
  peer: number;
  auto: number;
  weighted: number;
  /** The default search, counting an edit before each one that makes it forget its jumps. */
  edited: number;
}

export const playgroundOf = (map: PathMap): Playground =>
  Playground.fromRows(map.rows, { grid: 'square8', costs: COSTS });

/** At most `count` items, evenly spread. */
export function spread<Item>(items: readonly Item[], count: number): Item[] {
  const length = Math.min(count, items.length);
  return Array.from({ length }, (_, index) => items[Math.floor(((index + 0.5) * items.length) / length)]);
}

export function compareSearches(map: PathMap): SearchTimes {
  const queries = spread(map.queries, Math.min(TIMED_QUERIES, Math.ceil(map.queries.length / 2)));
  const warmUp = spread(
    map.queries.filter((query) => !queries.includes(query)),
    WARM_UP_QUERIES,
  );
  const meanOf = (timeOne: (query: Query) => number): number => {
    warmUp.forEach(timeOne);
    return mean(queries.map(timeOne));
  };
  const check = (who: string, query: Query, tiles: readonly Tile[]): void => {
    const length = lengthOf(tiles);
    if (Math.abs(length - query.cost) <= 0.01) return;
    throw new Error(`On ${map.name}, ${who} found a path of ${length} for ${JSON.stringify(query)}.`);
  };
  const ours = (options: PathOptions, edit = false): number => {
    const playground = playgroundOf(map);
    return meanOf((query) => {
      const [path, time] = timed(() => {
        if (edit) {
          playground.setCost(query.to, Infinity);
          playground.setCost(query.to, 1);
        }
        return playground.findPath(query.from, query.to, options);
      });
      check('Tilewright', query, path?.tiles ?? []);
      return time;
    });
  };

  const peer = new Peer(map.rows);
  return {
    peer: meanOf((query) => {
      peer.reset();
      const [points, time] = timed(() => peer.search(query));
      check(
        'the peer',
        query,
        points.map(([x, y]) => ({ x, y })),
      );
      return time;
    }),
    auto: ours({}),
    weighted: ours({ search: 'weighted' }),
    edited: ours({}, true),
  };
}

/** NaN unless the tiles are a chain of neighbours. */
function lengthOf(tiles: readonly Tile[]): number {
  let length = tiles.length > 0 ? 0 : NaN;
  for (let step = 1; step < tiles.length; step++) {
    const stride = Math.hypot(tiles[step].x - tiles[step - 1].x, tiles[step].y - tiles[step - 1].y);
    length += stride < 2 ? stride : NaN;
  }
  return length;
}
