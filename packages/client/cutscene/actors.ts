import {
  SUBTILES,
  type ActorView,
  type Game,
  type JsonObject,
  type Rows,
  type Sighting,
  type View,
} from 'tilewright/engine';
import type { Stance } from '#engine';
import { own } from '#engine';
import { viewOfActor } from '../editor/draft-view.js';
import { fieldsOf, misfitOf } from '../editor/pieces.js';

/** In tiles: enough for a figure to stand clear of the fog's soft edge. */
const LIT_RADIUS = 1.8;

/** A game's art expects only values that its fields take. A number on its way between two whole ones is rounded. */
function fitting(game: Game, { actor, fields }: Stance): JsonObject {
  const entries = Object.entries(fields).flatMap(([name, value]) => {
    const declared = own(fieldsOf(game, actor.kind), name);
    const readings = typeof value === 'number' ? [value, Math.round(value)] : [value];
    const fit = readings.find((reading) => declared !== undefined && !misfitOf(declared, reading));
    return fit === undefined ? [] : [[name, fit] as const];
  });
  return Object.fromEntries(entries);
}

/** The view's actors as a frame has them, with its props among them. */
export function actorsOf(game: Game, view: View, stances: ReadonlyMap<number, Stance>): ActorView[] {
  const real = view.actors.map((actor) => {
    const stance = stances.get(actor.id);
    return stance && Object.keys(stance.fields).length > 0 ? { ...actor, ...fitting(game, stance) } : actor;
  });
  const lastId = real.at(-1)?.id ?? -1;
  const props = [...stances.values()].filter(
    ({ actor }) => actor.id > lastId && Object.hasOwn(game.pieces.actors, actor.kind),
  );
  const middle = view.turn.tick === undefined ? {} : { cx: SUBTILES / 2, cy: SUBTILES / 2 };
  return [
    ...real,
    ...props.map((stance) => {
      const { id, kind, seat } = stance.actor;
      return { ...viewOfActor(game, { kind, seat, x: 0, y: 0, fields: fitting(game, stance) }, id), ...middle };
    }),
  ];
}

/** The view's fog, lifted round the props that are actors: a cutscene shows what its author has put in it. */
export function fogOf({ fog, actors }: View, stances: ReadonlyMap<number, Stance>): Rows<Sighting> | undefined {
  const lastId = actors.at(-1)?.id ?? -1;
  const props = [...stances.values()].filter(({ actor, opacity }) => actor.id > lastId && opacity > 0);
  if (!fog || props.length === 0) return fog;
  return fog.map((row, y) => {
    const near = props.filter((prop) => Math.abs(prop.y - y) < LIT_RADIUS);
    if (near.length === 0) return row;
    return row.map((sighting, x) =>
      near.some((prop) => Math.hypot(prop.x - x, prop.y - y) < LIT_RADIUS) ? 2 : sighting,
    );
  });
}
