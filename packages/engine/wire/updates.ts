import type { Json } from '../json.js';
import type { Change, Edit } from '../match/view.js';
import type { Codec } from './codec.js';
import type { PackedUpdate } from './messages.js';

/** A command's patch and events in the form that goes over a socket. */
export function packUpdate(codec: Codec, seq: number, { patch, events }: Change): PackedUpdate {
  const edits: Json[] = [];
  for (const [field, key, value] of patch) edits.push(field, key, value);
  return codec.pack([seq, edits, events]);
}

/** Reverses `packUpdate`, given a codec with the same words. */
export function unpackUpdate(codec: Codec, packed: PackedUpdate): Change & { readonly seq: number } {
  const [seq, edits, events] = codec.unpack(packed) as unknown as [number, Json[], Change['events']];
  const patch: Edit[] = [];
  for (let at = 0; at < edits.length; at += 3)
    patch.push([edits[at] as string, edits[at + 1] as number, edits[at + 2]]);
  return { seq, patch, events };
}
