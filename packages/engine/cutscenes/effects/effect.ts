import type { Point } from '../../playground/index.js';
import type { Scalar } from '../expressions/values.js';
import type { Shape } from '../frame.js';

/** What an effect knows of the frame that it draws. */
export interface EffectMoment {
  /** From 0 to 1, after its `ease`. */
  readonly progress: number;
  /** Since it began, and of its whole, in seconds. */
  readonly elapsed: number;
  readonly duration: number;
  /** True where the player prefers reduced motion. */
  readonly isCalm: boolean;
  /** From 0 up to 1, and always the same for the same seeds. */
  random(...seeds: number[]): number;
  /** From -1 to 1, with about one swing as `at` grows by 1. */
  noise(at: number, seed?: number): number;
  /** Where an actor or a prop is, if it is there. */
  placeOf(name: string): (Point & Pick<Shape, 'on'>) | undefined;
}

/** Moves the camera, an actor or a prop for one frame. */
export interface Nudge extends Point {
  readonly type: 'nudge';
  readonly target: string;
}

/** Draws one frame of an effect, from the values of its `with`. It must keep nothing from one call to the next. */
export type CutsceneEffect = (
  values: Readonly<Record<string, Scalar | undefined>>,
  moment: EffectMoment,
) => readonly (Shape | Nudge)[];
