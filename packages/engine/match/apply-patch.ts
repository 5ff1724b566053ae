import { placeOfId, type ActorView } from '../actors/actor.js';
import { setOwn, type Json } from '../json.js';
import type { Pieces } from '../rules/pieces.js';
import type { Save } from './save-format.js';
import type { Patch, Rows, Sighting, View } from './view.js';

const NEARBY = 16;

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

/** A view's actors while a patch is applied. In real time it edits thousands of them, several times each. */
class EditedActors {
  readonly list: ActorView[];
  /** Beside each actor: 1 once it is this patch's own copy. */
  private readonly copied: number[];
  private place = -1;

  constructor(original: readonly ActorView[]) {
    this.list = original.slice();
    this.copied = new Array<number>(original.length).fill(0);
  }

  /** Applies the edits from `first` on for as long as they are of the same field. Gives the place of the next. */
  setRun(patch: Patch, first: number, name: string): number {
    const { list, copied } = this;
    let at = first;
    for (; at < patch.length && patch[at][0] === patch[first][0]; at++) {
      const { 1: id, 2: value } = patch[at];
      const place = this.find(id);
      if (list[place]?.id !== id) throw new Error(`A patch changes the actor ${id}, which is not in the view.`);
      if (copied[place] === 0) list[place] = { ...list[place] };
      copied[place] = 1;
      setOwn(list[place] as Record<string, Json>, name, value);
    }
    return at;
  }

  /** Null removes it. */
  replace(id: number, actor: ActorView | null): void {
    const place = this.find(id);
    const count = Number(this.list[place]?.id === id);
    this.list.splice(place, count, ...(actor ? [actor] : []));
    this.copied.splice(place, count, ...(actor ? [0] : []));
  }

  /** Edits come mostly in the actors' order, so the next is usually a few places on. */
  private find(id: number): number {
    const { list } = this;
    const end = Math.min(list.length, this.place + 1 + NEARBY);
    for (let place = this.place + 1; place < end && list[place].id <= id; place++)
      if (list[place].id === id) return (this.place = place);
    return (this.place = placeOfId(list, id));
  }
}

/** The view after a patch. It needs no rules, leaves the old view as it was, and shares all that did not change. */
export function applyPatch<D extends Pieces>(view: View<D>, patch: Patch): View<D> {
  const next: { -readonly [Key in keyof View]: View[Key] } & { engine?: object } = { ...(view as unknown as View) };
  const copies = new Copies();
  const { width } = view.map;
  let actors: EditedActors | undefined;
  let [field, scope, name] = ['', '', ''];

  const withTile = <T>(rows: Rows<T>, index: number, value: T): Rows<T> => {
    const y = Math.floor(index / width);
    return copies.withItem(rows, y, copies.withItem(rows[y] ?? [], index % width, value));
  };

  for (let at = 0; at < patch.length; at++) {
    const { 0: edited, 1: key, 2: value } = patch[at];
    // Edits come in runs of one field.
    if (edited !== field) [field, scope, name] = [edited, ...splitField(edited)];
    if (scope === 'actor') {
      next.actors = (actors ??= new EditedActors(next.actors)).list;
      if (name) at = actors.setRun(patch, at, name) - 1;
      else actors.replace(key, value as ActorView | null);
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
