import { placeOfId, type ActorView } from '../actors/actor.js';
import { setOwn, type Json } from '../json.js';
import type { Pieces } from '../rules/pieces.js';
import type { Save } from './save-format.js';
import type { Patch, Rows, Sighting, View } from './view.js';

/** Each list and record is copied once for a patch, however many edits it takes. */
class Copies {
  private readonly made = new Set<object>();

  of<T extends object>(original: T): T {
    if (this.made.has(original)) return original;
    const copy = (Array.isArray(original) ? original.slice() : { ...original }) as T;
    this.made.add(copy);
    return copy;
  }

  withItem<T>(list: readonly T[], index: number, value: T): readonly T[] {
    if (index >= list.length) throw new RangeError(`A patch names entry ${index} of a list of ${list.length}.`);
    const copy = this.of(list) as T[];
    copy[index] = value;
    return copy;
  }

  withField<T extends object>(record: T, name: string, value: Json): T {
    const copy = this.of(record);
    setOwn(copy as Record<string, Json>, name, value);
    return copy;
  }
}

/** The view after a patch. It needs no rules, leaves the old view as it was, and shares all that did not change. */
export function applyPatch<D extends Pieces>(view: View<D>, patch: Patch): View<D> {
  const next: { -readonly [Key in keyof View]: View[Key] } & { engine?: object } = { ...(view as unknown as View) };
  const copies = new Copies();
  const { width } = view.map;
  let actors: ActorView[] | undefined;
  let [field, scope, name, place] = ['', '', '', -1];

  const withTile = <T>(rows: Rows<T>, index: number, value: T): Rows<T> => {
    const y = Math.floor(index / width);
    return copies.withItem(rows, y, copies.withItem(rows[y] ?? [], index % width, value));
  };

  for (const [edited, key, value] of patch) {
    // Edits come in runs of one field, and mostly in the actors' order.
    if (edited !== field) [field, scope, name] = [edited, ...splitField(edited)];
    if (scope === 'actor') {
      next.actors = actors ??= next.actors.slice();
      place = actors[place + 1]?.id === key ? place + 1 : placeOfId(actors, key);
      const isThere = actors[place]?.id === key;
      if (name && !isThere) throw new Error(`A patch changes the actor ${key}, which is not in the view.`);
      if (name) actors[place] = copies.withField(actors[place], name, value);
      else actors.splice(place, Number(isThere), ...(value ? [value as ActorView] : []));
    } else if (scope === 'fog' && next.fog) next.fog = withTile(next.fog, key, value as Sighting);
    else if (scope === 'terrain') next.terrain = withTile(next.terrain, key, value as string);
    else if (scope === 'layer')
      next.layers = copies.withField(next.layers, name, withTile<Json>(next.layers[name], key, value));
    else if (scope === 'seat')
      next.seats = copies.withItem(next.seats, key, copies.withField(next.seats[key], name, value));
    else if (scope === 'state') next.state = copies.withField(next.state, name, value);
    else if (scope === 'turn') next.turn = copies.withField(next.turn, name, value);
    else if (scope === 'engine') next.engine = copies.withField(next.engine ?? {}, name, value);
    else if (scope === 'outcome') next.outcome = value as View['outcome'];
    else throw new Error(`A patch names the unknown field "${field}".`);
  }
  return next as unknown as View<D>;
}

function splitField(field: string): [scope: string, name: string] {
  const dot = field.indexOf('.');
  return dot < 0 ? [field, ''] : [field.slice(0, dot), field.slice(dot + 1)];
}

/** A save after further steps. It needs no rules, so it works for any version of a game. The undo history ends here. */
export function advanceSave(save: Save, patches: readonly Patch[]): Save {
  const advanced = applyPatch(save as unknown as View, patches.flat()) as unknown as Save;
  return { ...advanced, turn: { ...advanced.turn, undoable: 0 }, undo: [] };
}
