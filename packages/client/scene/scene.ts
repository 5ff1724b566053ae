import type { Facing, Point, Size, Tile, View } from 'tilewright/engine';
import type { CutsceneFrame, Stance } from '#engine';

/** What picking a tile would do: a look's own word such as "move" or "attack", which a stylesheet can draw. */
export type Mark = string;

/** All that a renderer shows. It knows no rules and no session. */
export interface Scene {
  readonly view: View;
  /** By tile index. */
  readonly marks: ReadonlyMap<number, Mark>;
  readonly path: readonly Tile[];
  /** Ids of actors. */
  readonly selected: ReadonlySet<number>;
  /** Ids of actors that can still do something. */
  readonly ready: ReadonlySet<number>;
  /** What a screen reader says of a tile. */
  describe(tile: Tile): string;
  /** Only in real time. */
  readonly live?: Live;
  readonly shot?: Shot;
}

/** A frame of a cutscene: it is drawn just so, whatever was drawn before. */
export interface Shot {
  readonly camera: CutsceneFrame['camera'];
  /** By actor. */
  readonly stances: ReadonlyMap<number, Stance>;
  /** The time for sprite sheets. */
  readonly ms: number;
}

/** What a scene in real time has besides. Its actors glide to their `cx` and `cy`. */
export interface Live {
  /** How long a tick takes at the present speed. */
  readonly tickMs: number;
  /** A building that is being placed, by its top left tile. */
  readonly ghost?: { readonly kind: string; readonly at: Tile; readonly fits: boolean };
  readonly routes: readonly Route[];
  readonly framing?: Framing;
  /** An actor that is shown ahead of the view. `turns` rises whenever it needs a frame for that. */
  readonly lead?: { readonly actor: number; readonly turns: number; place(glided: Point, now: number): Whereabouts };
}

/** The camera stays with this actor, within an area if it is in one. */
export interface Framing {
  readonly actor: number;
  readonly area?: Tile & Size;
}

/** In tiles and fractions. */
export interface Whereabouts extends Point {
  readonly heading?: Facing;
  /** False while it wants further frames. */
  readonly isSettled: boolean;
}

/** A line from an actor through the places of its orders, or to its rally point. Points are in tiles and fractions. */
export interface Route {
  readonly actor: number;
  readonly stops: readonly { readonly at: Point; readonly mark: Mark }[];
}

/** Something that a renderer plays between two scenes. A `name` is for a stylesheet to draw. A burst may lie between tiles. */
export type BoardEffect =
  | { readonly kind: 'walk'; readonly actor: number; readonly path: readonly Tile[] }
  | { readonly kind: 'leap'; readonly actor: number; readonly to: Tile }
  | { readonly kind: 'vanish'; readonly actor: number }
  | { readonly kind: 'missile'; readonly name: string; readonly from: Tile; readonly to: Tile }
  | { readonly kind: 'burst'; readonly name: string; readonly at: Tile }
  /** An item rises and fades. */
  | { readonly kind: 'collect'; readonly actor: number }
  /** In real time: an actor is in the air for so many ticks. */
  | { readonly kind: 'jump'; readonly actor: number; readonly ticks: number }
  /** An actor flinches. */
  | { readonly kind: 'flinch'; readonly actor: number }
  /** An actor lunges, as when it strikes or works. */
  | { readonly kind: 'act'; readonly actor: number }
  /** In real time: a ring where an order was given; an `'alarm'` shows on the minimap too. In tiles and fractions. */
  | { readonly kind: 'ping'; readonly mark: Mark; readonly at: Point };

/** A sound is one of the look's, and is softer the farther `at` is from the screen's middle. */
export type Effect = BoardEffect | { readonly kind: 'sound'; readonly name: string; readonly at?: Tile };

export function plainScene(view: View, describe: Scene['describe'] = () => ''): Scene {
  return { view, marks: new Map(), path: [], selected: new Set(), ready: new Set(), describe };
}
