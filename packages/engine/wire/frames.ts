// A change in real time, as bytes. docs/protocol.md has the layout.
import { placeOfId, type AnyActor } from '../actors/actor.js';
import type { Json } from '../json.js';
import type { Change, Edit } from '../match/view.js';
import { FACINGS, type Facing } from '../playground/index.js';
import { ByteReader, ByteWriter } from './bytes.js';
import type { Codec } from './codec.js';

/** Where an actor was last told to be, and for the writer what this frame changes of that. */
interface Entry {
  readonly id: number;
  readonly at: number[];
  readonly delta: number[];
  /** 1 more than its place in `FACINGS`, or 0 for no change. */
  turn: number;
  isDue: boolean;
}

const PLACE_FIELDS = ['actor.cx', 'actor.cy', 'actor.x', 'actor.y'];
const TURNS = FACINGS.length + 1;
/** In place of the nine steps to a tile nearby: the two differences follow. */
const FAR_STEP = 9;

/** The actors of a view, which both ends keep alike, so that a place in it can stand for an id. */
class Roster {
  protected readonly entries: Entry[];

  constructor(
    protected readonly codec: Codec,
    { actors }: { readonly actors: readonly AnyActor[] },
  ) {
    this.entries = actors.map(entryOf);
  }

  protected replace(id: number, actor: Json): void {
    const place = placeOfId(this.entries, id);
    const added = actor ? [entryOf(actor as unknown as AnyActor)] : [];
    this.entries.splice(place, Number(this.entries[place]?.id === id), ...added);
  }
}

function entryOf({ id, cx = 0, cy = 0, x, y }: AnyActor): Entry {
  return { id, at: [cx, cy, x, y], delta: [0, 0, 0, 0], turn: 0, isDue: false };
}

/** Packs every change of one view, in order, from the view that it is made with. */
export class FrameWriter extends Roster {
  private readonly bytes = new ByteWriter();

  write(seq: number, { patch, events }: Pick<Change, 'patch' | 'events'>): Uint8Array {
    const { bytes, entries } = this;
    const rest: Json[] = [];
    const fog: Edit[] = [];
    let [field, axis, place, moved] = ['', -1, -1, 0];
    for (const [name, id, actor] of patch) {
      if (name !== 'actor') continue;
      this.replace(id, actor);
      rest.push(name, actor ? 0 : id, actor);
    }
    for (const edit of patch) {
      const [name, key, value] = edit;
      if (name !== field) [field, axis] = [name, PLACE_FIELDS.indexOf(name)];
      if (axis < 0 && !name.startsWith('actor.')) {
        if (name === 'fog') fog.push(edit);
        else if (name !== 'actor') rest.push(name, key, value);
        continue;
      }
      place = entries[place + 1]?.id === key ? place + 1 : placeOfId(entries, key);
      const entry = entries[place];
      if (axis >= 0) {
        entry.delta[axis] = (value as number) - entry.at[axis];
        entry.at[axis] = value as number;
      } else if (name === 'actor.facing') entry.turn = FACINGS.indexOf(value as Facing) + 1;
      else {
        rest.push(name, place, value);
        continue;
      }
      if (!entry.isDue) moved++;
      entry.isDue = true;
    }
    bytes.count(seq);
    bytes.text(this.codec.pack([rest, events]));
    this.writeMoves(moved);
    this.writeFog(fog.sort((a, b) => a[1] - b[1]));
    return bytes.take();
  }

  private writeMoves(count: number): void {
    const { bytes, entries } = this;
    bytes.count(count);
    for (let place = 0, last = -1; count > 0; place++) {
      const entry = entries[place];
      if (!entry.isDue) continue;
      const { delta, turn } = entry;
      const [across, down] = [delta[2], delta[3]];
      const hasMore = turn !== 0 || across !== 0 || down !== 0;
      const isNear = Math.abs(across) <= 1 && Math.abs(down) <= 1;
      bytes.count(2 * (place - last - 1) + Number(hasMore));
      bytes.signed(delta[0]);
      bytes.signed(delta[1]);
      if (hasMore) bytes.count(turn + TURNS * (isNear ? 3 * (down + 1) + across + 1 : FAR_STEP));
      if (!isNear) for (const step of [across, down]) bytes.signed(step);
      delta[0] = delta[1] = delta[2] = delta[3] = entry.turn = 0;
      entry.isDue = false;
      last = place;
      count--;
    }
  }

  private writeFog(edits: readonly Edit[]): void {
    let last = 0;
    this.bytes.count(edits.length);
    for (const [, tile, sighting] of edits) {
      this.bytes.count(3 * (tile - last) + (sighting as number));
      last = tile;
    }
  }
}

/** Unpacks what a `FrameWriter` that began with the same view has packed. */
export class FrameReader extends Roster {
  read(frame: ArrayBuffer | Uint8Array): Change & { readonly seq: number } {
    const bytes = new ByteReader(new Uint8Array(frame));
    const seq = bytes.count();
    const [rest, events] = this.codec.unpack(bytes.text()) as unknown as [Json[], Change['events']];
    const patch: Edit[] = [];
    for (let at = 0; at < rest.length; at += 3) {
      const [name, key, value] = [rest[at] as string, rest[at + 1] as number, rest[at + 2]];
      const id =
        name === 'actor' && value
          ? (value as unknown as AnyActor).id
          : name.startsWith('actor.')
            ? this.entries[key].id
            : key;
      if (name === 'actor') this.replace(id, value);
      patch.push([name, id, value]);
    }
    this.readMoves(bytes, patch);
    for (let left = bytes.count(), tile = 0; left > 0; left--) {
      const packed = bytes.count();
      patch.push(['fog', (tile += Math.floor(packed / 3)), packed % 3]);
    }
    return { seq, patch, events };
  }

  private readMoves(bytes: ByteReader, patch: Edit[]): void {
    const shift = ({ id, at }: Entry, axis: number, by: number): unknown =>
      by !== 0 && patch.push([PLACE_FIELDS[axis], id, (at[axis] += by)]);
    for (let left = bytes.count(), place = -1; left > 0; left--) {
      const head = bytes.count();
      const entry = this.entries[(place += 1 + (head >> 1))];
      shift(entry, 0, bytes.signed());
      shift(entry, 1, bytes.signed());
      if ((head & 1) === 0) continue;
      const more = bytes.count();
      const step = Math.floor(more / TURNS);
      shift(entry, 2, step === FAR_STEP ? bytes.signed() : (step % 3) - 1);
      shift(entry, 3, step === FAR_STEP ? bytes.signed() : Math.floor(step / 3) - 1);
      if (more % TURNS > 0) patch.push(['actor.facing', entry.id, FACINGS[(more % TURNS) - 1]]);
    }
  }
}
