import type { Point } from 'tilewright/engine';
import { Listeners } from '../session/listeners.js';
import { checkActionMap, type ActionMap, type Directions } from './action-map.js';
import { watchGamepads } from './gamepads.js';
import { KeyBindings } from './key-bindings.js';
import { learnLayout } from './key-label.js';
import { isFocusTaken, watchKeyboard } from './keyboard.js';
import { watchPointers } from './pointers.js';

/** Where `Actions` listens and keeps rebound keys, and until when. */
export interface ActionsOptions {
  /** Where rebound keys are kept. Left out, they last as long as this object. */
  readonly storageKey?: string;
  /** Where the `pointer` bindings listen. */
  readonly element?: HTMLElement;
  /** Closes it. */
  readonly signal?: AbortSignal;
}

type Change = 'press' | 'release';

/** Named actions, each down while any of its keys, pad buttons, pointers or on-screen buttons is. */
export class Actions<Name extends string = string> {
  readonly names: readonly Name[];
  /** Once set, keys and pads count only while the focus is in this element. */
  scope: HTMLElement | undefined;
  private readonly bindings: KeyBindings<Name>;
  private readonly closing = new AbortController();
  private readonly changes = new Listeners<[Change, Name]>();
  private readonly listeners = new Listeners<[]>();
  private readonly keys = new Set<string>();
  private readonly held = new Set<Name>();
  private pad: readonly string[] = [];
  private pointer: readonly string[] = [];
  private down: readonly Name[] = [];
  private isAway = false;

  constructor(
    readonly map: ActionMap<Name>,
    { storageKey, element, signal }: ActionsOptions = {},
  ) {
    checkActionMap(map);
    this.names = Object.keys(map) as Name[];
    this.bindings = new KeyBindings(map, storageKey);
    signal?.addEventListener('abort', () => this.close(), { signal: this.closing.signal });
    if (signal?.aborted) this.close();
    else if (typeof document !== 'undefined') this.watch(element);
  }

  isDown(name: Name): boolean {
    return this.down.includes(this.known(name));
  }

  /** Each component is -1, 0 or 1, and y grows downward. */
  direction({ up, down, left, right }: Directions<Name>): Point {
    const axis = (less: Name, more: Name): number => Number(this.isDown(more)) - Number(this.isDown(less));
    return { x: axis(left, right), y: axis(up, down) };
  }

  /** Calls the listener as any action goes down or comes up. Returns a function that stops it. */
  on(change: Change, listener: (name: Name) => void): () => void {
    if (change !== 'press' && change !== 'release') throw new Error(`Listen for press or release, not "${change}".`);
    return this.changes.add((happened, name) => happened === change && listener(name));
  }

  /** For on-screen buttons. */
  hold(name: Name, isDown: boolean): void {
    this.held[isDown ? 'add' : 'delete'](this.known(name));
    this.settle();
  }

  /** As `KeyboardEvent.code`, after any rebinding. */
  keysOf(name: Name): readonly string[] {
    return this.bindings.of(this.known(name));
  }

  /** Takes the keys away from any action that had them. */
  rebind(name: Name, codes: readonly string[]): void {
    this.bindings.rebind(this.known(name), codes);
    this.releaseKeys();
    this.listeners.notify();
  }

  /** Goes back to the map's own keys. */
  resetBindings(): void {
    this.bindings.reset();
    this.releaseKeys();
    this.listeners.notify();
  }

  /** Hears when the keys or their labels change. */
  subscribe(listener: () => void): () => void {
    return this.listeners.add(listener);
  }

  close(): void {
    this.closing.abort();
    this.changes.clear();
    this.listeners.clear();
    this.down = [];
  }

  private watch(element: HTMLElement | undefined): void {
    const { signal } = this.closing;
    const isInScope = (): boolean => this.scope?.matches(':focus-within') ?? true;
    const isBound = (code: string): boolean =>
      isInScope() && this.names.some((name) => this.keysOf(name).includes(code));
    const set = (code: string, isDown: boolean): void => (this.keys[isDown ? 'add' : 'delete'](code), this.settle());
    watchKeyboard({ isBound, set, releaseKeys: () => this.releaseKeys() }, signal);
    watchGamepads((held) => {
      this.pad = this.isAway || document.hidden || isFocusTaken() || !isInScope() ? [] : held;
      this.settle();
    }, signal);
    if (element) {
      watchPointers(element, (held) => ((this.pointer = held), this.settle()), signal);
      const usesRight = this.names.some((name) => this.map[name].pointer?.includes('right'));
      if (usesRight) element.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
    }
    addEventListener('blur', () => ((this.isAway = true), this.releaseAll()), { signal });
    addEventListener('focus', () => (this.isAway = false), { signal });
    document.addEventListener('visibilitychange', () => document.hidden && this.releaseAll(), { signal });
    void learnLayout().then((isKnown) => isKnown && this.listeners.notify());
  }

  private known(name: Name): Name {
    if (Object.hasOwn(this.map, name)) return name;
    throw new Error(`There is no action "${name}" (known: ${this.names.join(', ')}).`);
  }

  private releaseKeys(): void {
    this.keys.clear();
    this.settle();
  }

  private releaseAll(): void {
    this.held.clear();
    this.pad = this.pointer = [];
    this.releaseKeys();
  }

  private isHeld(name: Name): boolean {
    const { pad = [], pointer = [] } = this.map[name];
    return (
      this.held.has(name) ||
      this.bindings.of(name).some((code) => this.keys.has(code)) ||
      pad.some((button) => this.pad.includes(button)) ||
      pointer.some((button) => this.pointer.includes(button))
    );
  }

  private settle(): void {
    if (this.closing.signal.aborted) return;
    const [before, after] = [this.down, this.names.filter((name) => this.isHeld(name))];
    this.down = after;
    for (const name of before) if (!after.includes(name)) this.changes.notify('release', name);
    for (const name of after) if (!before.includes(name)) this.changes.notify('press', name);
  }
}
