import { createCanvas, loadImage } from '@napi-rs/canvas';
import { ArtPainter, loadArtImages, type ArtImages, type ImageTools } from '#client';
import { mapSize, type Game, type GameMap, type Size } from 'tilewright/engine';
import { embeddedBytes, showsArt } from '#engine';
import { actorOutlines, objectOutlines, terrainOutlines, type Outline } from './outlines.js';

const MAX_PICTURE_SIDE = 16_384;
const MAX_PICTURE_PIXELS = 8192 * 8192;
/** A map without art has no size of its own, so its tiles are halved until it is about this large. */
const PLAIN_PICTURE_SIDE = 2048;
/** In pixels. Smaller tiles would be all edge. */
const SMALLEST_EDGED_TILE = 12;

export interface PictureOptions {
  readonly game?: Game;
  readonly scale?: number;
  /** Also outlines the objects that have no tile. */
  readonly shapes?: boolean;
  /** Leaves out all objects and actors. */
  readonly tilesOnly?: boolean;
  /** Shows the terrain in place of the art. */
  readonly terrain?: boolean;
}

/** All that a map's picture shows, from the bottom up. */
export interface Picture {
  readonly map: GameMap;
  /** Before and after scaling. */
  readonly size: Size;
  readonly pixels: Size;
  readonly scale: number;
  readonly under: readonly Outline[];
  readonly painter: ArtPainter;
  readonly images: ArtImages;
  readonly over: readonly Outline[];
}

/** Skia's canvas has all of the browser's that the painter uses. */
const SKIA = {
  decode: (address: string) => loadImage(embeddedBytes(address)),
  createContext: (width: number, height: number) => createCanvas(width, height).getContext('2d'),
} as unknown as ImageTools;

function shownOf(map: GameMap, { terrain, tilesOnly }: PictureOptions): GameMap {
  const isFlatHex = typeof map.grid === 'object' && map.grid.type === 'hex' && map.grid.top === 'flat';
  const grid = typeof map.grid === 'object' ? map.grid.type : map.grid;
  const [tileWidth, tileHeight] = isFlatHex
    ? [36, 32]
    : grid === 'hex'
      ? [32, 36]
      : grid === 'staggered'
        ? [64, 40]
        : [32, 32];
  const art = map.art ?? { tileWidth, tileHeight, layers: [] };
  const layers = art.layers.filter((layer) => ('objects' in layer ? !tilesOnly : !terrain));
  return { ...map, art: { ...art, layers, ...(terrain && { background: undefined, images: {}, tilesets: [] }) } };
}

function scaleFor({ width, height }: Size, hasArt: boolean, wanted: number | undefined): number {
  const fits = (scale: number): boolean =>
    Math.max(width, height) * scale <= MAX_PICTURE_SIDE && width * height * scale * scale <= MAX_PICTURE_PIXELS;
  if (wanted !== undefined && !fits(wanted)) {
    const limit = `${MAX_PICTURE_SIDE} a side (MAX_PICTURE_SIDE) and ${MAX_PICTURE_PIXELS} in all (MAX_PICTURE_PIXELS)`;
    throw new Error(
      `The picture would be ${Math.ceil(width * wanted)} × ${Math.ceil(height * wanted)} pixels; the most is ${limit}.`,
    );
  }
  let scale = 1;
  while (!fits(scale) || (!hasArt && Math.max(width, height) * scale > PLAIN_PICTURE_SIDE * 1.5)) scale /= 2;
  return wanted ?? scale;
}

export async function composePicture(whole: GameMap, options: PictureOptions): Promise<Picture> {
  const map = shownOf(whole, options);
  const images = await loadArtImages(map.art, SKIA);
  const painter = new ArtPainter(map, images);
  const { geometry } = painter.stamps;
  const { size } = geometry;
  const hasArt = !options.terrain && whole.art !== undefined && showsArt(whole.art);
  const scale = scaleFor(size, hasArt, options.scale);
  const pixels = {
    width: Math.max(1, Math.round(size.width * scale)),
    height: Math.max(1, Math.round(size.height * scale)),
  };
  const hasEdges = pixels.width / mapSize(map).width >= SMALLEST_EDGED_TILE;
  // A game draws its ground under the art. A map that is for none is transparent there, as in Tiled.
  const under = hasArt && !map.game ? [] : terrainOutlines(map, geometry, hasEdges);
  const over = [
    ...(options.shapes ? objectOutlines(map, geometry) : []),
    ...(options.tilesOnly ? [] : actorOutlines(map, geometry, options.game)),
  ];
  return { map, size, pixels, scale, under, painter, images, over };
}
