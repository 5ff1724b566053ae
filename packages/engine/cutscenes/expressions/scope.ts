import type { Scalar } from './values.js';

/** What an expression can know. Times are in seconds. */
export interface Scope {
  readonly variables: Readonly<Partial<Record<string, Scalar>>> & { readonly time: number; readonly index: number };
  flag(name: string): Scalar;
  marker(name: string): number;
  /** Where an actor, a prop or the camera is in this frame. */
  place(name: string, axis: 'x' | 'y'): number;
}

/** What is fixed for an expression when it is read. */
export interface Setting {
  readonly fps: number;
  readonly bpm: number;
  readonly seed: number;
  /** Tells it from the cutscene's other expressions, so that their chance differs. */
  readonly site: number;
  /** The variables that it may use. Without `time`, it may use no function that needs a scope either. */
  readonly variables: readonly string[];
}
