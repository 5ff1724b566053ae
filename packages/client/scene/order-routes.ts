import { type Order, type Point, type Tile } from 'tilewright/engine';
import type { Roster } from '../input/roster.js';
import { spotOf } from './effects.js';
import type { Look } from './look.js';
import type { Route } from './scene.js';

/** More lines than this would hide the army that they belong to. */
const MOST_ROUTES = 16;

const middleOf = ({ x, y }: Tile): Point => ({ x: x + 0.5, y: y + 0.5 });

/** Where the selected actors' orders lead, read from the details that the engine's own orders have. */
export function routesOf({ commands = {} }: Look, roster: Roster): Route[] {
  const placeOf = ({ spot, to, at, target, source }: Order): Point | undefined => {
    const actor = roster.find((target ?? source) as number | undefined);
    const tile = (spot ?? to ?? at) as Tile | undefined;
    return actor ? middleOf(spotOf(actor)) : tile && middleOf(tile);
  };
  const routes = roster.own.flatMap(({ id, orders = [], rally }) => {
    const stops = orders.flatMap((order) => {
      const at = placeOf(order);
      return at ? [{ at, mark: commands[order.type]?.mark ?? 'move' }] : [];
    });
    if (rally) stops.push({ at: middleOf(rally as Tile), mark: commands.rally?.mark ?? 'move' });
    return stops.length > 0 ? [{ actor: id, stops }] : [];
  });
  const every = Math.ceil(routes.length / MOST_ROUTES);
  return routes.filter((_, place) => place % every === 0);
}
