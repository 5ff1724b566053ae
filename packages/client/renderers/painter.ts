import type { Tile } from 'tilewright/engine';
import type { Scene } from '../scene/scene.js';
import type { Camera } from './camera/camera.js';
import type { Cast } from './motion/cast.js';
import type { Spark } from './motion/effects.js';
import type { Scenery } from './pictures/scenery.js';

/** What a painter works from. */
export interface Studio {
  readonly board: HTMLElement;
  readonly scenery: Scenery;
  readonly camera: Camera;
  readonly cast: Cast;
  readonly sparks: ReadonlySet<Spark>;
  /** Aborts when the renderer is destroyed. */
  readonly signal: AbortSignal;
  requestFrame(): void;
}

export interface Frame {
  readonly scene: Scene;
  /** Since the last frame; endless where motion is to be reduced. */
  readonly ms: number;
  /** In turns: the tile under the mouse, and the keyboard's cursor while it shows. */
  readonly hovered: Tile | undefined;
  readonly cursor: Tile | undefined;
}

/** The part of a renderer with a camera that differs between canvas and DOM. */
export interface Painter {
  /** Says whether it wants another frame. */
  paint(frame: Frame): boolean;
  destroy(): void;
}

export interface Medium {
  readonly name: 'dom' | 'canvas';
  /** The most tiles that it can keep on screen; the camera zooms out no further. */
  readonly mostTiles: number;
  createPainter(studio: Studio): Painter;
}

/** Whose side a selected actor is on, which colours its ring. */
export function sideOf({ view }: Scene, seat: number): 'own' | 'foe' | 'other' {
  if (seat === view.seat) return 'own';
  return view.seat === null || seat < 0 || view.seats[seat]?.team === view.seats[view.seat]?.team ? 'other' : 'foe';
}
