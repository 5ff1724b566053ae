import type { Tile, View } from 'tilewright/engine';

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
}

/** Something that a renderer plays between two scenes. A `name` is for a stylesheet to draw. */
export type Effect =
  | { readonly kind: 'walk'; readonly actor: number; readonly path: readonly Tile[] }
  | { readonly kind: 'leap'; readonly actor: number; readonly to: Tile }
  | { readonly kind: 'vanish'; readonly actor: number }
  | { readonly kind: 'missile'; readonly name: string; readonly from: Tile; readonly to: Tile }
  | { readonly kind: 'burst'; readonly name: string; readonly at: Tile };

export function plainScene(view: View, describe: Scene['describe'] = () => ''): Scene {
  return { view, marks: new Map(), path: [], selected: new Set(), ready: new Set(), describe };
}
