import { NEUTRAL, type Size, type Tile } from 'tilewright/engine';
import type { Picture } from '../../scene/art.js';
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
}

export interface Placing {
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
  private readonly addresses = new Map<string | undefined, number>();
  private readonly ofTiles = new WeakMap<Picture, Cutout[]>();

  constructor(
    private readonly tile: Size,
    private readonly palette: Palette,
  ) {}

  of(picture: Picture, { extent = this.tile, seat = NEUTRAL, variant = 0 }: Placing = {}): Cutout {
    const { image: images, cloth, layer, turn } = picture;
    const image = typeof images === 'string' ? images : images.at(variant % images.length);
    const colour = cloth ? (picture.colour ?? this.palette.seat(picture.seat ?? seat)) : '';
    const [x, y] = [picture.x ?? 0, (picture.y ?? 0) * this.tile.height];
    const width = picture.width ?? extent.width;
    const height = picture.height === undefined ? extent.height : picture.height * this.tile.height;
    const key = [this.numberOf(image), this.numberOf(cloth), colour, x, y, width, height, layer, turn].join();
    const cutout = this.made.get(key) ?? { id: this.made.size, image, cloth, colour, x, y, width, height, layer, turn };
    this.made.set(key, cutout);
    return cutout;
  }

  onTile(picture: Picture, tile: Tile): Cutout {
    const variant = typeof picture.image === 'string' ? 0 : variantOf(tile) % (picture.image.length || 1);
    let variants = this.ofTiles.get(picture);
    if (!variants) this.ofTiles.set(picture, (variants = []));
    return (variants[variant] ??= this.of(picture, { variant }));
  }

  private numberOf(address: string | undefined): number {
    const number = this.addresses.get(address) ?? this.addresses.size;
    this.addresses.set(address, number);
    return number;
  }
}
