import type { JsonObject } from '../../json.js';
import type { Point, Size } from '../../playground/index.js';

/** `#rrggbb` or `#rrggbbaa`. */
export type Colour = string;

export const RENDER_ORDERS = ['right-down', 'right-up', 'left-down', 'left-up'] as const;
export const ALIGNMENTS = [
  'topleft',
  'top',
  'topright',
  'left',
  'center',
  'right',
  'bottomleft',
  'bottom',
  'bottomright',
] as const;
export const SHAPES = ['ellipse', 'capsule', 'point', 'polygon', 'polyline', 'text'] as const;

/** A map's own pictures, laid out as Tiled lays them out. No rule reads them. Lengths are in pixels. */
export interface MapArt {
  readonly projection?: 'isometric';
  /** The bounding box of a tile of the grid. */
  readonly tileWidth: number;
  readonly tileHeight: number;
  /** The length of a hexagon's two sides that run across its row. Default: half the tile. */
  readonly hexSide?: number;
  readonly renderOrder?: (typeof RENDER_ORDERS)[number];
  readonly background?: Colour;
  /** For a map that was infinite in Tiled: which of its tiles is 0,0 here, and the size that it declared. */
  readonly infinite?: Point & Size;
  readonly tilesets?: readonly Tileset[];
  /** From the bottom up. */
  readonly layers: readonly ArtLayer[];
  /** `data:` addresses, by the names that tilesets and layers use. An image that is not here is never fetched. */
  readonly images?: Readonly<Record<string, string>>;
}

/** Tiles that are cut from one `image`, or that each have their own. Their ids run on from `firstId`. */
export interface Tileset {
  readonly name: string;
  readonly firstId: number;
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly image?: string;
  /** Default: as many as fit the image. */
  readonly columns?: number;
  readonly count?: number;
  readonly margin?: number;
  readonly spacing?: number;
  readonly offset?: Point;
  /** A colour of the image that is left out. */
  readonly transparent?: Colour;
  /** Which point of its tile an object's x and y name. Default: `bottomleft`, or in isometric `bottom`. */
  readonly alignment?: (typeof ALIGNMENTS)[number];
  /** Draws its tiles at the grid's size. */
  readonly fit?: 'stretch' | 'contain';
  readonly properties?: JsonObject;
  /** By a tile's number in this set, from 0. */
  readonly tiles?: Readonly<Record<string, ArtTile | undefined>>;
}

/** What a tileset says of one of its tiles, such as its own image or its animation. */
export interface ArtTile {
  readonly class?: string;
  /** What most of it is in the terrain sets of the editor that it came from. */
  readonly terrain?: string;
  readonly image?: string;
  /** The part of its own image that it shows. Default: all. */
  readonly part?: Point & Size;
  /** Fills a tile that has no image. */
  readonly colour?: Colour;
  /** Each frame's `tile` is a number in the same set. */
  readonly animation?: readonly { readonly tile: number; readonly ms: number }[];
  /** Collision shapes, from its top left. */
  readonly shapes?: readonly ArtObject[];
  readonly properties?: JsonObject;
}

export interface LayerLook {
  readonly name: string;
  readonly class?: string;
  readonly visible?: boolean;
  readonly opacity?: number;
  readonly offset?: Point;
  /** Multiplied into its pictures. */
  readonly tint?: Colour;
  readonly properties?: JsonObject;
}

/** A layer of art with a tile id for each cell. */
export interface ArtTileLayer extends LayerLook {
  /** Tile ids with Tiled's flip bits, and spaces between them; 0 is none. An empty row, or list, has no tiles. */
  readonly rows: readonly string[];
  /** Tiles that lie between those of the grid or on top of them, by their top left pixel. */
  readonly loose?: readonly (Point & { readonly tile: number; readonly opacity?: number })[];
}

/** A layer of art that is one picture, which may repeat. */
export interface ImageLayer extends LayerLook {
  readonly image: string;
  readonly repeat?: 'x' | 'y' | 'both';
  readonly transparent?: Colour;
}

/** A layer of art whose objects are placed in pixels. */
export interface ObjectLayer extends LayerLook {
  readonly objects: readonly ArtObject[];
  /** Draws them as listed. Default: from the top down. */
  readonly order?: 'listed';
}

/** One layer of a map's art: tiles, a picture or objects. */
export type ArtLayer = ArtTileLayer | ImageLayer | ObjectLayer;

/** With neither `tile` nor `shape` it is a rectangle. In isometric, x and y run along the grid, `tileHeight` to a tile. */
export interface ArtObject extends Point, Partial<Size> {
  readonly id?: number;
  readonly name?: string;
  readonly class?: string;
  /** Degrees clockwise, about x and y. */
  readonly rotation?: number;
  /** An id with its flip bits. */
  readonly tile?: number;
  readonly shape?: (typeof SHAPES)[number];
  /** Of a polygon or a polyline, from x and y: x, y, x, y, … */
  readonly points?: readonly number[];
  readonly text?: string;
  readonly visible?: boolean;
  readonly opacity?: number;
  readonly properties?: JsonObject;
}

/** Whether a layer of art is rows of tile ids. */
export const isTileLayer = (layer: ArtLayer): layer is ArtTileLayer => 'rows' in layer;
/** Whether a layer of art is a list of freely placed objects. */
export const isObjectLayer = (layer: ArtLayer): layer is ObjectLayer => 'objects' in layer;
/** Whether a layer of art is one picture. */
export const isImageLayer = (layer: ArtLayer): layer is ImageLayer => 'image' in layer;
