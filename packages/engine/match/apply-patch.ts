import { placeOfId, type ActorView } from '../actors/actor.js';
import { setOwn, type Json } from '../json.js';
import type { Pieces } from '../rules/pieces.js';
import type { Save } from './save-format.js';
import type { Patch, Rows, View } from './view.js';

/** The view after a patch. It needs no rules, leaves the old view as it was, and shares all that did not change. */
export function applyPatch<D extends Pieces>(view: View<D>, patch: Patch): View<D> {
  const next: { -readonly [Key in keyof View]: View[Key] } & { engine?: Json } = { ...(view as unknown as View) };
  let actors: ActorView[] | undefined;

  const withTile = <T>(rows: Rows<T>, index: number, value: T): Rows<T> => {
    const y = Math.floor(index / view.map.width);
    return rows.with(y, rows[y].with(index % view.map.width, value));
  };

  for (const [field, key, value] of patch) {
    const dot = field.indexOf('.');
    const scope = dot < 0 ? field : field.slice(0, dot);
    const name = dot < 0 ? '' : field.slice(dot + 1);
    const edited = <T>(record: T): T => {
      const copy = { ...record };
      setOwn(copy as Record<string, Json>, name, value);
      return copy;
    };
    if (scope === 'actor') {
      next.actors = actors ??= next.actors.slice();
      const place = placeOfId(actors, key);
      const isThere = actors[place]?.id === key;
      if (name && !isThere) throw new Error(`A patch changes the actor ${key}, which is not in the view.`);
      if (name) actors[place] = edited(actors[place]);
      else actors.splice(place, Number(isThere), ...(value ? [value as ActorView] : []));
    } else if (scope === 'terrain') next.terrain = withTile(next.terrain, key, value as string);
    else if (scope === 'layer') next.layers = { ...next.layers, [name]: withTile<Json>(next.layers[name], key, value) };
    else if (scope === 'seat') next.seats = next.seats.with(key, edited(next.seats[key]));
    else if (scope === 'state') next.state = edited(next.state);
    else if (scope === 'turn') next.turn = edited(next.turn);
    else if (scope === 'engine') next.engine = edited(next.engine);
    else if (scope === 'outcome') next.outcome = value as View['outcome'];
    else throw new Error(`A patch names the unknown field "${field}".`);
  }
  return next as unknown as View<D>;
}

/** A save after further steps. It needs no rules, so it works for any version of a game. The undo history ends here. */
export function advanceSave(save: Save, patches: readonly Patch[]): Save {
  const advanced = applyPatch(save as unknown as View, patches.flat()) as unknown as Save;
  return { ...advanced, turn: { ...advanced.turn, undoable: 0 }, undo: [] };
}
