import { PAD_NAMES } from './gamepads.js';

const POINTER_NAMES = ['left', 'middle', 'right', 'touch'] as const;
/** A pointer's input that an action can be bound to. */
export type PointerName = (typeof POINTER_NAMES)[number];

/** An action's label, and the keys, pad buttons and pointers that set it off. */
export interface Binding {
  readonly label: string;
  /** Values of `KeyboardEvent.code`. */
  readonly keys?: readonly string[];
  /** From `PAD_NAMES`. */
  readonly pad?: readonly string[];
  readonly pointer?: readonly PointerName[];
}

/** The inputs of each action, by the action's name. */
export type ActionMap<Name extends string = string> = Readonly<Record<Name, Binding>>;
/** The four actions that `Actions.direction` combines. */
export type Directions<Name extends string = string> = Readonly<Record<'up' | 'down' | 'left' | 'right', Name>>;

export const isKeyCode = (code: unknown): code is string => typeof code === 'string' && /^[A-Z][A-Za-z\d]+$/.test(code);

export function checkKeys(action: string, codes: readonly string[]): void {
  for (const code of codes) {
    if (isKeyCode(code)) continue;
    throw new Error(`The action "${action}" has the key "${String(code)}"; use a code such as KeyW, Digit1 or Space.`);
  }
}

function checkAmong(action: string, what: string, given: readonly string[], known: readonly string[]): void {
  const odd = given.find((name) => !known.includes(name));
  if (odd !== undefined) throw new Error(`The action "${action}" has the ${what} "${odd}"; use ${known.join(', ')}.`);
}

export function checkActionMap(map: ActionMap): void {
  for (const [action, { keys = [], pad = [], pointer = [] }] of Object.entries(map)) {
    checkKeys(action, keys);
    checkAmong(action, 'pad button', pad, PAD_NAMES);
    checkAmong(action, 'pointer button', pointer, POINTER_NAMES);
  }
}
