import { readStored, writeStored } from '../storage/browser-store.js';
import { checkKeys, isKeyCode, type ActionMap } from './action-map.js';

/** Each action's keys. Only what the player changed is stored, so a game's new defaults still arrive. */
export class KeyBindings<Name extends string> {
  private readonly changed = new Map<Name, readonly string[]>();
  private readonly names: Name[];
  private readonly key: string | undefined;

  constructor(
    private readonly map: ActionMap<Name>,
    storageKey?: string,
  ) {
    this.names = Object.keys(map) as Name[];
    this.key = storageKey && `keys.${storageKey}`;
    const stored = ((this.key && readStored(this.key)) || {}) as Record<string, unknown>;
    for (const name of this.names) {
      const codes = stored[name];
      if (Array.isArray(codes) && codes.every(isKeyCode)) this.give(name, codes);
    }
  }

  of(name: Name): readonly string[] {
    return this.changed.get(name) ?? this.map[name].keys ?? [];
  }

  rebind(name: Name, codes: readonly string[]): void {
    checkKeys(name, codes);
    this.give(name, codes);
    if (this.key) writeStored(this.key, Object.fromEntries(this.changed));
  }

  reset(): void {
    this.changed.clear();
    if (this.key) writeStored(this.key, undefined);
  }

  private give(name: Name, codes: readonly string[]): void {
    for (const other of this.names) {
      const kept = this.of(other).filter((code) => !codes.includes(code));
      if (kept.length < this.of(other).length) this.changed.set(other, kept);
    }
    this.changed.set(name, [...new Set(codes)]);
  }
}
