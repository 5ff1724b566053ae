import { sameJson, type Json } from '../json.js';
import type { Edit, Patch, Rows, View } from '../match/view.js';

/** The patch from one view to another. It reads both in full, so it is only for matches that have no journal. */
export function diffViews(before: View, after: View): Patch {
  const edits: Edit[] = [];
  const compare = (field: string, key: number, old: unknown, value: unknown): void => {
    if (!sameJson(old, value)) edits.push([field, key, value as Json]);
  };
  const compareRecords = (scope: string, key: number, old: object, record: object): void => {
    const oldValues = new Map(Object.entries(old));
    for (const [name, value] of Object.entries(record)) compare(`${scope}.${name}`, key, oldValues.get(name), value);
  };
  const compareRows = (field: string, old: Rows<Json>, rows: Rows<Json>): void =>
    rows.forEach((row, y) => row.forEach((value, x) => compare(field, y * row.length + x, old[y][x], value)));

  const gone = new Map(before.actors.map((actor) => [actor.id, actor]));
  for (const actor of after.actors) {
    compare('actor', actor.id, gone.get(actor.id), actor);
    gone.delete(actor.id);
  }
  for (const id of gone.keys()) edits.push(['actor', id, null]);
  compareRows('terrain', before.terrain, after.terrain);
  if (before.fog && after.fog) compareRows('fog', before.fog, after.fog);
  for (const [name, rows] of Object.entries(after.layers)) compareRows(`layer.${name}`, before.layers[name], rows);
  after.seats.forEach((seat, index) => compareRecords('seat', index, before.seats[index], seat));
  compareRecords('state', 0, before.state, after.state);
  compareRecords('turn', 0, before.turn, after.turn);
  compare('outcome', 0, before.outcome, after.outcome);
  return edits;
}
