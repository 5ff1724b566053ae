import { show } from '../../json.js';

export type Warn = (warning: string) => void;

const MOST_NAMED = 8;

/** Gathers warnings, with all cases of a kind in one. */
export class Warnings {
  private readonly kinds = new Map<string, Set<string>>();

  readonly add: Warn = (sentence) => void this.kinds.set(sentence, new Set());

  /** `kind` is a sentence that the names complete, after a colon. */
  name(kind: string, name: string): void {
    this.list(kind, show(name));
  }

  /** As `name`, for a case that is already put in words. */
  list(kind: string, item: string): void {
    this.kinds.set(kind, (this.kinds.get(kind) ?? new Set<string>()).add(item));
  }

  all(): string[] {
    return [...this.kinds].map(([kind, items]) => {
      const more = items.size > MOST_NAMED ? ` and ${items.size - MOST_NAMED} more` : '';
      return items.size > 0 ? `${kind}: ${[...items].slice(0, MOST_NAMED).join(', ')}${more}.` : kind;
    });
  }
}
