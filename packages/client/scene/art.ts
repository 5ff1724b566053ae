import type { ActorView, Kind, Pieces, TerrainName, Tile, View } from 'tilewright/engine';
import type { Box } from '../renderers/camera/box.js';
import type { SpriteSheet } from '../stage/sprite-sheet.js';

/** One image on the board. Lengths are in tiles: a tile's bounding box is 1 × 1. */
export interface Picture {
  /** An image's address; of several, each tile always gets the same one. An empty list leaves only the cloth. */
  readonly image: string | readonly string[];
  /** A shape of the same size that is filled with a seat's colour, under the image. */
  readonly cloth?: string;
  /**
   * For an actor: cuts the image and the cloth into frames. The row follows its facing, and the animation is `idle`,
   * `walking`, `jumping`, `acting` or `hit`.
   */
  readonly sheet?: SpriteSheet;
  /** Whose colour the cloth takes. Default: the actor's. */
  readonly seat?: number;
  /** A CSS colour for the cloth, in place of a seat's. */
  readonly colour?: string;
  /** Default: the tile's, or the actor's footprint. */
  readonly width?: number;
  readonly height?: number;
  /** From the centre of its tile or actor to its own. Default 0. */
  readonly x?: number;
  readonly y?: number;
  /** Measures `height` and `y` in tile widths, so that it keeps its shape on tiles of any aspect. */
  readonly isUpright?: boolean;
  /**
   * For terrain: ground is drawn from the lowest number up, so a picture larger than its tile laps over the lower ground
   * round it. `'standing'` sorts it by depth among the actors. Default 0.
   * For an actor: any number keeps it flat on the ground, as a shadow, while the rest bobs and lunges.
   */
  readonly layer?: number | 'standing';
  /** For an actor drawn facing east: `'mirror'` flips it when it faces west, and `'rotate'` points it along its way. */
  readonly turn?: 'mirror' | 'rotate';
}

/** A picture that needs no file: a shape, a character such as an emoji, or the one on the other. */
export interface Token extends Pick<Picture, 'x' | 'y' | 'layer' | 'colour'> {
  readonly shape?: 'circle' | 'square' | 'diamond' | 'triangle' | 'star';
  readonly icon?: string;
  /** In tiles. Default 0.8. */
  readonly size?: number;
}

/** How a terrain or a kind is drawn: a picture, a plain token, or several from the bottom up. */
export type Figurine = Picture | Token | readonly (Picture | Token)[];

/** What is painted over the whole ground, and under all that stands on it. Lengths are in tile widths. */
export interface Backdrop {
  readonly bounds: Box;
  /** Its own pixels for a tile's width. */
  readonly density: number;
  /** Until then it paints nothing. */
  readonly ready: Promise<void>;
  /** Rises whenever it would paint something else, animations aside. */
  readonly version: number;
  follow(view: View): void;
  /** Whether it takes the place of what stands on a tile. */
  covers(tile: Tile): boolean;
  /** Gives the milliseconds for which that picture holds. */
  paint(context: CanvasRenderingContext2D, box: Box, ms: number): number;
}

/** A game's pictures. Whatever it leaves out is drawn as a plain shape. */
export interface Art<D extends Pieces = Pieces> {
  /** Draws a square grid as diamonds. */
  readonly projection?: 'isometric';
  /** A tile's height over its width. Default: what suits the grid. */
  readonly aspect?: number;
  /** CSS colours by terrain, for the minimap and for terrain without a picture. `'transparent'` leaves a tile out. */
  readonly colours?: Readonly<Record<string, string>>;
  /** CSS colours by mark, for tiles, routes and pings. */
  readonly marks?: Readonly<Record<string, string>>;
  /** True where the game's stylesheet draws the DOM board, so that these pictures are for the canvas alone. */
  readonly isCanvasOnly?: boolean;
  /** Scales images without smoothing. */
  readonly isPixelArt?: boolean;
  /** @internal The app sets it, for a map with art of its own. */
  backdrop?(): Backdrop;
  /** By name. For what these leave out, `tile` and `actor` are asked. */
  readonly terrain?: Readonly<Partial<Record<TerrainName<D>, Figurine>>>;
  readonly actors?: Readonly<Partial<Record<Kind<D>, Figurine>>>;
  /** Asked again when the terrain or a layer changes on the tile or beside it. Return the same objects each time. */
  tile?(view: View<D>, tile: Tile): readonly Picture[];
  /** Asked again whenever the actor changes, so return the same list for the same state. */
  actor?(actor: ActorView<D>): readonly Picture[] | undefined;
  /** A building that is being placed. Default: what `actor` gives for one without fields. */
  ghost?(kind: Kind<D>): readonly Picture[] | undefined;
  /** By the name of a burst or a missile. */
  readonly effects?: Readonly<Record<string, Picture>>;
  /** From 0 to 1, for a bar over an actor that is hurt or selected. */
  health?(actor: ActorView<D>): number | undefined;
  /** From 0 to 1, for a second bar while it builds or trains. */
  progress?(actor: ActorView<D>): number | undefined;
  /** In turns, on the canvas: the actions that an actor of the active seat has left, as dots. With none it is dimmed. */
  pips?(actor: ActorView<D>): number | undefined;
}
