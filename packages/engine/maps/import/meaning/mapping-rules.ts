import { own, show } from '../../../json.js';
import { suggest } from '../../../suggest.js';
import type { Warnings } from '../warnings.js';
import type { KnownTile } from './tile-index.js';

/** One part of a mapping, which notes what it was asked for and which of its keys answered. */
export class Rules<T> {
  private readonly unused: Set<string>;
  private readonly asked = new Set<string>();
  private readonly byLowerCase: Map<string, string>;
  private readonly ranges: { key: string; set: string | undefined; first: number; last: number }[];

  constructor(private readonly rules: Readonly<Record<string, T>> = {}) {
    const keys = Object.keys(rules);
    this.unused = new Set(keys);
    this.byLowerCase = new Map(keys.map((key) => [key.normalize().toLowerCase(), key]));
    this.ranges = keys.flatMap((key) => {
      const [, set, first, last = first] = /^(?:(.*):)?\s*(\d+)(?:\s*-\s*(\d+))?$/.exec(key) ?? [];
      return first ? { key, set: set?.toLowerCase(), first: Number(first), last: Number(last) } : [];
    });
  }

  get isEmpty(): boolean {
    return this.byLowerCase.size === 0;
  }

  byName(...names: (string | undefined)[]): T | undefined {
    for (const name of names) {
      if (!name || this.isEmpty) continue;
      this.asked.add(name);
      const key = Object.hasOwn(this.rules, name) ? name : this.byLowerCase.get(name.normalize().toLowerCase());
      if (key !== undefined) return this.use(key);
    }
    return undefined;
  }

  byTile({ id, tileset, number, details }: KnownTile): T | undefined {
    const range = this.ranges.find(({ set, first, last }) =>
      set === undefined
        ? id >= first && id <= last
        : set === tileset?.name.toLowerCase() && number >= first && number <= last,
    );
    return range ? this.use(range.key) : this.byName(details.class, details.terrain);
  }

  warnOfUnused(part: string, warnings: Warnings): void {
    for (const key of this.unused) {
      const advice = suggest(key, [...this.asked]);
      warnings.list(
        `These ${part} of the mapping match nothing`,
        show(key) + (advice.startsWith('Did') ? ` (d${advice.slice(1)})` : ''),
      );
    }
  }

  private use(key: string): T | undefined {
    this.unused.delete(key);
    return own(this.rules, key);
  }
}
