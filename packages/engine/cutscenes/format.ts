// Cutscenes, as a map has them. docs/cutscenes.md says what each key does.
import type { JsonObject } from '../json.js';

/** Seconds, or text such as "2s", "30f", "4b" or "=1b + 2f". */
export type Time = number | string;

/** Text that starts with "=" is an expression; "==" stands for a plain "=". */
export type Given = number | boolean | string;

/** "linear", "step", "cubic", the name of an ease such as "inOutSine", or the four numbers of a Bézier curve. */
export type Curve = string | readonly number[];

export type GivenPoint = readonly [x: Given, y: Given];

export interface Key {
  readonly at: Time;
  readonly value: Given;
  /** Of the way to the next key. */
  readonly curve?: Curve;
  readonly marker?: string;
}

export interface Move {
  readonly animate: string;
  readonly for?: Time;
  readonly ease?: Curve;
  readonly wave?: string;
  readonly cycles?: Given;
  readonly from?: Readonly<Record<string, Given>>;
  readonly to?: Readonly<Record<string, Given>>;
  readonly path?: readonly GivenPoint[];
  readonly smooth?: boolean;
}

export interface Track {
  readonly track: string;
  readonly field: string;
  readonly curve?: Curve;
  readonly keys: readonly Key[];
  readonly value?: Given;
}

export interface EffectCall {
  readonly effect: string;
  readonly for: Time;
  readonly ease?: Curve;
  readonly with?: Readonly<Record<string, Given>>;
}

export type Animation = { readonly at?: Time } & (
  | Move
  | Track
  | EffectCall
  | { readonly parallel: readonly Animation[] }
  | { readonly serial: readonly Animation[] }
  | { readonly offset: readonly Animation[]; readonly by: Time }
  | { readonly still: Time }
  | { readonly sound: string }
);

export type PropType = 'text' | 'rectangle' | 'circle' | 'glow' | 'polygon' | 'line' | 'image' | 'actor';

/** Its other keys are the starting values of its fields. */
export interface Prop {
  readonly type: PropType;
  readonly on?: 'screen' | 'board';
  readonly points?: readonly (readonly [number, number])[];
  readonly kind?: string;
  readonly seat?: number;
  readonly copies?: number;
  readonly stagger?: Time;
}

export interface Transition {
  readonly type: 'fade' | 'wipe' | 'iris';
  readonly for?: Time;
  readonly colour?: string;
}

export interface CutsceneScene {
  readonly name?: string;
  readonly for?: Time;
  readonly transition?: Transition;
  readonly board?: boolean;
  readonly markers?: Readonly<Record<string, Time>>;
  readonly props?: Readonly<Record<string, Prop & JsonObject>>;
  readonly play?: readonly Animation[];
}

/** A film that a map brings, and that a trigger's `play` starts. */
export interface Cutscene {
  readonly fps?: number;
  readonly bpm?: number;
  readonly seed?: number;
  /** In every scene, under its own. */
  readonly props?: CutsceneScene['props'];
  readonly scenes: readonly CutsceneScene[];
  readonly outro?: Transition;
}
