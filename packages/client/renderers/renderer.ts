import type { ActorSpecs, Point, Tile, View } from 'tilewright/engine';
import type { Art } from '../scene/art.js';
import type { BoardEffect, Scene } from '../scene/scene.js';

/** What a player does on the board of a game in turns. */
export interface BoardInput {
  /** A finger cannot hover, so it may need a first tap to see a path. */
  pick(tile: Tile, by: 'mouse' | 'touch' | 'key'): void;
  hover(tile: Tile | undefined): void;
  cancel(): void;
}

/** A click or a tap on the board of a game in real time. */
export interface Click {
  /** In tiles and their fractions: the middle of tile 2,3 is 2.5,3.5. Always on the board. */
  readonly at: Point;
  /** The id of the actor that is drawn there. */
  readonly actor?: number;
  readonly button: 'left' | 'right' | 'touch';
  readonly shift: boolean;
  /** The second of two quick ones; the first has been told already. */
  readonly isDouble: boolean;
}

/** What a player does on the board of a game in real time. */
export interface LiveInput {
  /** True while the next click is a command's target, on the minimap too. */
  readonly isAiming?: boolean;
  click(click: Click): void;
  /** The ids of the actors in a dragged box. */
  box(actors: readonly number[], shift: boolean): void;
  point(at: Point | undefined): void;
}

export type Spot = Pick<Click, 'at' | 'actor'>;

/** The same, where the camera stays with a hero. */
export interface HeroInput {
  canPick(actor: number): boolean;
  press(spot: Spot, button: 'left' | 'right'): void;
  hover(spot: Spot | undefined): void;
}

/** Where the board's top left corner is on its host, and a tile's width, in pixels. */
export interface CameraPose extends Point {
  readonly zoom: number;
}

export interface RendererOptions {
  /** For the footprints. */
  readonly kinds: ActorSpecs;
  readonly art?: Art;
  /** With no input, the board is a picture that fits its host. */
  readonly input?: BoardInput;
  readonly liveInput?: LiveInput;
  readonly heroInput?: HeroInput;
  onCamera?(camera: CameraPose): void;
  /** Where the renderer before was looking. Default: at the seat's own actors. */
  readonly outlook?: Outlook;
}

export interface Outlook {
  /** The middle of the screen, in tiles. */
  readonly centre: Point;
  /** A tile's width on screen, in CSS pixels. */
  readonly zoom: number;
}

/** The part of the board that is on screen. */
export interface Lens {
  readonly outlook: Outlook;
  lookAt(centre: Point): void;
  /** Keeps an actor within a margin of the screen's edges, until the player moves the camera. */
  follow(actor: number | undefined): void;
  actorsOnScreen(): number[];
}

/** Draws scenes into an element. */
export interface Renderer {
  /** Left out by a board that the browser lays out and scrolls by itself. */
  readonly lens?: Lens;
  draw(scene: Scene): void;
  /** Plays an effect on what was last drawn, `speed` times as fast as usual. Resolves when the next may start. */
  play(effect: BoardEffect, speed: number): Promise<void>;
  /** Ends what is playing at once. */
  skip(): void;
  /** Moves the keyboard's cursor. */
  focus(tile: Tile): void;
  destroy(): void;
}

export type RendererKind = 'dom' | 'canvas';

/** Makes a renderer for views of the same map as `view`. */
export type CreateRenderer = (host: HTMLElement, view: View, options: RendererOptions) => Promise<Renderer>;
