// A cutscene made ready to run: every time in frames, and every animation as layers over fields.
import type { JsonPath } from '../../maps/problems.js';
import type { Easing } from '../curves.js';
import type { Scope } from '../expressions/scope.js';
import type { Scalar } from '../expressions/values.js';
import type { Prop, Transition } from '../format.js';

/** What a cutscene may name. Whatever is left out is not checked. */
export interface Known {
  /** The plain fields of the actors of each name, with their starting values. */
  readonly actors?: ReadonlyMap<string, Readonly<Record<string, unknown>> | undefined>;
  readonly kinds?: ReadonlyMap<string, Readonly<Record<string, unknown>>>;
  readonly flags?: ReadonlySet<string>;
  readonly effects?: readonly string[];
  readonly images?: readonly string[];
}

/** An animation's view of a frame. */
export interface Context extends Scope {
  readonly variables: Scope['variables'] & { readonly frame: number; readonly progress: number; readonly base: Scalar };
  /** Works a value out as its field takes it. One that fails is noted, and gives undefined. */
  attempt(source: Source, variables?: Readonly<Record<string, Scalar>>): Scalar | undefined;
  /** The same, but one that fails gives `base`. */
  valueOf(source: Source, variables?: Readonly<Record<string, Scalar>>): Scalar;
}

export interface Source {
  readonly path: JsonPath;
  /** True if it reads a flag, and so may fail in one match and not in another. */
  readonly isUncertain: boolean;
  run(scope: Scope): Scalar;
}

export interface Span {
  readonly start: number;
  readonly frames: number;
}

/** From its start on, it gives a field's value from that of the layers before it. */
export interface Layer extends Span {
  value(context: Context): Scalar;
}

export interface TargetPlan {
  /** Undefined for the camera and for actors. */
  readonly prop?: Prop;
  readonly staggerFrames: number;
  /** By field, in the order of their starts. */
  readonly layers: Map<string, Layer[]>;
}

export interface EffectPlan extends Span {
  readonly name: string;
  readonly ease: Easing;
  readonly values: ReadonlyMap<string, Source>;
}

export interface TransitionPlan {
  readonly type: Transition['type'];
  readonly frames: number;
  readonly colour: string;
}

export interface ScenePlan extends Span {
  readonly name: string | undefined;
  readonly showsBoard: boolean;
  readonly transition: TransitionPlan | undefined;
  readonly markers: ReadonlyMap<string, number>;
  readonly targets: ReadonlyMap<string, TargetPlan>;
  readonly effects: readonly EffectPlan[];
  readonly sounds: readonly { readonly start: number; readonly name: string }[];
  /** True if it uses `previous`, so that a frame is worked out from those before. */
  readonly looksBack: boolean;
  /** What a frame costs, at most. */
  readonly work: number;
}

export interface Plan {
  readonly fps: number;
  readonly bpm: number;
  readonly seed: number;
  readonly frames: number;
  readonly scenes: readonly ScenePlan[];
  readonly outro: TransitionPlan | undefined;
}

/** Of the actors that share a name, so many are animated. */
export const MOST_NAMESAKES = 16;
