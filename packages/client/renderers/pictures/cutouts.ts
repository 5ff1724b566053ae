import { NEUTRAL, type Size, type Tile } from 'tilewright/engine';
import type { Picture } from '../../scene/art.js';
import { rowOf, type SpriteAnimation, type SpriteSheet } from '../../stage/sprite-sheet.js';
import { boxAt, union, type Box } from '../camera/box.js';
import type { Palette } from './palette.js';

/** A picture with nothing left open: one image, one colour, and lengths on the plane. */
export interface Cutout {
  /** Small, and the same for cutouts that look the same. */
  readonly id: number;
  readonly image: string | undefined;
  readonly cloth: string | undefined;
  readonly colour: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly layer: Picture['layer'];
  readonly turn: Picture['turn'];
  /** With a sheet, it is this frame of its images. */
  readonly sheet: SpriteSheet | undefined;
  readonly column: number;
  readonly row: number;
}

const STILL: SpriteAnimation = { frames: [0], fps: 1 };

export const animationOf = ({ animations }: SpriteSheet, pose: string): SpriteAnimation =>
  animations?.[pose] ?? animations?.idle ?? STILL;

/** Rises in the order in which the ground is painted. */
export const levelOf = ({ layer = 0 }: Cutout): number => (layer === 'standing' ? Infinity : layer);

interface Placing {
  /** The size of a picture that names none. Default: a tile's. */
  readonly extent?: Size;
  readonly seat?: number;
  /** Picks one of several images. */
  readonly variant?: number;
}

/** Scatters a terrain's images without a pattern that the eye finds. */
export const variantOf = ({ x, y }: Tile): number => Math.imul(x * 73 + y * 151 + x * y, 0x9e3779b1) >>> 16;

export function extentOf(cutouts: readonly Cutout[], atLeast: Box): Box {
  return cutouts.reduce((box, cutout) => union(box, boxAt(cutout, cutout.width, cutout.height)), atLeast);
}

/** Makes each cutout once, so that whatever draws them can keep its work by their ids. */
export class Cutouts {
  private readonly made = new Map<string, Cutout>();
  /** Addresses can be whole images, which are too long for keys. */
  private readonly addresses = new Map<string | SpriteSheet | undefined, number>();
  private readonly ofTiles = new WeakMap<Picture, Cutout[]>();

  constructor(
    private readonly tile: Size,
    private readonly palette: Palette,
  ) {}

  of(picture: Picture, { extent = this.tile, seat = NEUTRAL, variant = 0 }: Placing = {}): Cutout {
    const { image: images, cloth, layer, turn, sheet } = picture;
    const image = typeof images === 'string' ? images : images.at(variant % images.length);
    const colour = cloth ? (picture.colour ?? this.palette.seat(picture.seat ?? seat)) : '';
    const unit = picture.isUpright ? this.tile.width : this.tile.height;
    const [x, y] = [picture.x ?? 0, (picture.y ?? 0) * unit];
    const width = picture.width ?? extent.width;
    const height = picture.height === undefined ? extent.height : picture.height * unit;
    const key = [
      this.numberOf(image),
      this.numberOf(cloth),
      this.numberOf(sheet),
      colour,
      x,
      y,
      width,
      height,
      layer,
      turn,
    ].join();
    const frame = { sheet, column: 0, row: sheet ? rowOf(sheet, 's') : 0 };
    return this.keep(key, { image, cloth, colour, x, y, width, height, layer, turn, ...frame });
  }

  frameOf(cutout: Cutout, column: number, row: number): Cutout {
    return this.keep(`${cutout.id}:${column}:${row}`, { ...cutout, column, row });
  }

  onTile(picture: Picture, tile: Tile): Cutout {
    const variant = typeof picture.image === 'string' ? 0 : variantOf(tile) % (picture.image.length || 1);
    let variants = this.ofTiles.get(picture);
    if (!variants) this.ofTiles.set(picture, (variants = []));
    return (variants[variant] ??= this.of(picture, { variant }));
  }

  private keep(key: string, look: Omit<Cutout, 'id'>): Cutout {
    const cutout = this.made.get(key) ?? { ...look, id: this.made.size };
    this.made.set(key, cutout);
    return cutout;
  }

  private numberOf(address: string | SpriteSheet | undefined): number {
    const number = this.addresses.get(address) ?? this.addresses.size;
    this.addresses.set(address, number);
    return number;
  }
}
