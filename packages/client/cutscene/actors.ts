import { SUBTILES, type ActorView, type Game, type JsonObject, type View } from 'tilewright/engine';
import type { Stance } from '#engine';
import { viewOfActor } from '../editor/draft-view.js';
import { ownOf } from '../editor/layers.js';
import { fieldsOf, misfitOf } from '../editor/pieces.js';

/** A game's art expects only values that its fields take. A number on its way between two whole ones is rounded. */
function fitting(game: Game, { actor, fields }: Stance): JsonObject {
  const entries = Object.entries(fields).flatMap(([name, value]) => {
    const declared = ownOf(fieldsOf(game, actor.kind), name);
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
