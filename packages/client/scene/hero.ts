import type { ActorView, CommandJson, Facing, Kind, Pieces, Tile, View } from 'tilewright/engine';
import type { Binding } from '../actions/index.js';

export type HeroAction<D extends Pieces = Pieces> = Omit<Binding, 'pointer'> & {
  /** For a stylesheet to draw on its button. */
  readonly icon?: string;
  command(hero: ActorView<D>): CommandJson | undefined;
};

/** How an item shows in a hero's inventory bar. */
export interface ItemLook {
  readonly label: string;
  readonly hint?: string;
  /** For a stylesheet to draw. */
  readonly icon: string;
  /** A character in its place. */
  readonly glyph?: string;
}

/** In real time: each seat leads one actor, by keys, gamepad or pointer, and the camera stays with it. */
export interface HeroLook<D extends Pieces = Pieces> {
  readonly kind: Kind<D>;
  /** It must `steer` the hero at its kind's speed, since the client shows that before the host has heard of it. */
  walk(direction: Facing | null): CommandJson;
  /** For a hero that stands, as the mouse goes round it. */
  face?(direction: Facing): CommandJson;
  /** A click or a tap. */
  point(tile: Tile, actor: ActorView<D> | undefined, view: View<D>): CommandJson | undefined;
  /** A right click. */
  aim?(direction: Facing): CommandJson;
  /** Each gets a button, and keys that the player can change. */
  readonly actions?: Readonly<Record<string, HeroAction<D>>>;
  /** For a hero with an `inventory()`. */
  readonly items?: {
    describe(type: string, view: View<D>): ItemLook;
    equip(type: string): CommandJson;
    drop(type: string): CommandJson;
  };
  /** Of an actor that is pointed at, or next to the hero. Nothing leaves it unmarked. */
  hint?(actor: ActorView<D>, view: View<D>): string | undefined;
}
