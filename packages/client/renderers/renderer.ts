import type { ActorSpecs, Tile } from 'tilewright/engine';
import type { Effect, Scene } from '../scene/scene.js';

/** What a player does on the board. */
export interface BoardInput {
  /** A finger cannot hover, so it may need a first tap to see a path. */
  pick(tile: Tile, by: 'mouse' | 'touch' | 'key'): void;
  hover(tile: Tile | undefined): void;
  cancel(): void;
}

export interface RendererOptions {
  /** For the footprints. */
  readonly kinds: ActorSpecs;
  /** Left out, the board is a picture that takes no input. */
  readonly input?: BoardInput;
}

/** Draws scenes into an element. */
export interface Renderer {
  draw(scene: Scene): void;
  /** Plays an effect on what was last drawn, `speed` times as fast as usual. Resolves when the next may start. */
  play(effect: Effect, speed: number): Promise<void>;
  /** Ends what is playing at once. */
  skip(): void;
  /** Moves the keyboard's cursor. */
  focus(tile: Tile): void;
  destroy(): void;
}
