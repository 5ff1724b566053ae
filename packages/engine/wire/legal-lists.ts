// A client that lacks a game's rules is told its legal commands. They go as runs that differ only in their last
// choice; a run's head or values that the list before also had go as a place in that list.
import { isObject, sameJson, type Json } from '../json.js';
import { MAX_LISTED_COMMANDS } from '../limits.js';
import type { CommandJson } from '../rules/refusal.js';
import { isPlainTile, type Codec } from './codec.js';

/** A command's entries without the last one's value, and that value for each command of the run. */
type Run = [head: Json[], values: Json[]];

function continuesRun(command: CommandJson, keys: readonly string[], head: readonly Json[]): boolean {
  const last = keys.length - 1;
  if (head.length !== 2 * last + 1 || head[2 * last] !== keys[last]) return false;
  return keys.every(
    (key, place) => place === last || (head[2 * place] === key && sameJson(head[2 * place + 1], command[key])),
  );
}

function toRuns(commands: Iterable<CommandJson>): Run[] | undefined {
  const runs: Run[] = [];
  let run: Run | undefined;
  let count = 0;
  for (const command of commands) {
    if (++count > MAX_LISTED_COMMANDS) return undefined;
    const keys = Object.keys(command);
    if (!run || !continuesRun(command, keys, run[0])) {
      runs.push((run = [[], []]));
      for (const key of keys) run[0].push(key, command[key]);
      run[0].pop();
    }
    run[1].push(command[keys[keys.length - 1]]);
  }
  return runs;
}

/** Tiles in reading order lie close together, so each goes as its distance from the one before. */
function shorten(values: Json[], width: number): Json {
  const gaps: number[] = [];
  let previous = 0;
  for (const tile of values) {
    if (!isPlainTile(tile) || tile.x >= width || tile.y * width + tile.x < previous) return values;
    gaps.push(tile.y * width + tile.x - previous);
    previous += gaps[gaps.length - 1];
  }
  return values.length > 2 ? { at: gaps } : values;
}

function lengthen(part: Json, width: number): readonly Json[] {
  if (!isObject(part)) return part as Json[];
  let index = 0;
  return (part.at as number[]).map((gap) => ({ x: (index += gap) % width, y: Math.floor(index / width) }));
}

/** Packs legal commands for one client that lacks the rules, leaving out what the list before also had. */
export class LegalListWriter {
  private known: string[] = [];

  constructor(
    private readonly codec: Codec,
    private readonly width: number,
  ) {}

  write(commands: Iterable<CommandJson>): string {
    const runs = toRuns(commands);
    if (!runs) return this.codec.pack(null);
    const { known } = this;
    const places = new Map(known.map((packed, place) => [packed, place]));
    const used = new Set<string>();
    let next = known.length;
    const parts = runs
      .flatMap(([head, values]) => [head, shorten(values, this.width)])
      .map((part) => {
        const packed = this.codec.pack(part);
        const place = places.get(packed);
        used.add(packed);
        if (place === undefined) places.set(packed, next++);
        return place ?? part;
      });
    if (parts.length > 0) this.known = [...used];
    return this.codec.pack(parts);
  }
}

/** Unpacks what a `LegalListWriter` sends. It must get every list, in order. */
export class LegalListReader {
  private known: Json[] = [];

  constructor(
    private readonly codec: Codec,
    private readonly width: number,
  ) {}

  /** Null when there were too many to list. */
  read(text: string): CommandJson[] | null {
    const sent = this.codec.unpack(text) as Json[] | null;
    if (!sent) return null;
    const known = [...this.known];
    const parts = sent.map((part) => (typeof part === 'number' ? known[part] : known[known.push(part) - 1]));
    if (parts.length > 0) this.known = [...new Set(parts)];

    const commands: CommandJson[] = [];
    for (let place = 0; place < parts.length; place += 2) {
      for (const value of lengthen(parts[place + 1], this.width)) {
        const flat = [...(parts[place] as Json[]), value];
        const entries = Array.from({ length: flat.length / 2 }, (_, entry) => flat.slice(entry * 2, entry * 2 + 2));
        commands.push(Object.fromEntries(entries) as CommandJson);
      }
    }
    return commands;
  }
}
