import type { CutsceneEffect, GameEvent, Pieces, View } from 'tilewright/engine';
import type { Mixer } from '../sound/index.js';
import type { Stage } from '../stage/index.js';

/** A scene that plays in place of the board, before or after a match. */
export type Bookend = 'opening' | 'ending';

/** What a game gets with a stage. All of it ends when the stage's `signal` aborts. */
export interface Show<D extends Pieces = Pieces> {
  /** It is drawn by the renderer that draws the board. */
  readonly stage: Stage;
  readonly mixer: Mixer;
  /** The present one. */
  readonly view: View<D>;
  /** Whether the player has just been shown the opening. */
  readonly hasOpened: boolean;
  /** Hears of each new view. */
  watch(listener: (events: readonly GameEvent<D>[]) => void): void;
}

/** Each bookend returns what to call when the player wants to go on, which says whether there is more to show. */
export interface Stagecraft<D extends Pieces = Pieces> {
  /** Over the board. The stage's world is the board, in tile widths. */
  overlay?(show: Show<D>): void;
  /** Before a new match on this device. */
  opening?(show: Show<D>): () => boolean;
  /** When a match ends, before the result. */
  ending?(show: Show<D>): () => boolean;
  /** For maps' cutscenes, by the names that the rules' `story()` lists. An image is its address. */
  readonly effects?: Readonly<Record<string, CutsceneEffect>>;
  readonly images?: Readonly<Record<string, string>>;
}
