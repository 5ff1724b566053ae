import type { Tweens } from '../animation/tweens.js';
import type { Assets, Manifest } from '../assets/load-assets.js';
import type { Group } from '../nodes/groups.js';
import type { StageNode } from '../nodes/node.js';

/** What one showing of a scene owns. All of it ends when the scene is left. */
export interface SceneContext {
  readonly root: Group;
  readonly tweens: Tweens;
  readonly signal: AbortSignal;
  readonly add: <Child extends StageNode>(node: Child) => Child;
  /** Loads behind a progress bar. The scene's sprites can then use the names. */
  readonly load: <const M extends Manifest>(manifest: M) => Promise<Assets<M>>;
}

/** What `setUp` returns is the state that the other methods get. */
export interface Scene<State = unknown> {
  setUp?(scene: SceneContext): State | Promise<State>;
  /** As it comes into view. It may be async, and is not waited for. */
  start?(scene: SceneContext, state: State): unknown;
  update?(scene: SceneContext, state: State, stepMs: number): void;
  /** Before each frame. `blend` is how far the time is between two updates, from 0 to 1. */
  render?(scene: SceneContext, state: State, blend: number): void;
  tearDown?(scene: SceneContext, state: State): void;
}

/** Only infers the type of the state. */
export const defineScene = <State>(scene: Scene<State>): Scene<State> => scene;

/** How one scene gives way to the next. */
export interface Transition {
  /** Default 'cut'. A slide is named for the way that the picture moves. */
  readonly transition?: 'cut' | 'fade' | 'slide-left' | 'slide-right' | 'slide-up' | 'slide-down';
  /** In milliseconds, whatever the loop's speed. Default 500. */
  readonly duration?: number;
  /** What a fade goes through. Default black. */
  readonly colour?: string;
}
