import { CanvasSource, Texture } from 'pixi.js';
import { createContext } from '../../renderers/pictures/context.js';
import { StageImage } from '../assets/stage-image.js';
import type { Box } from '../geometry.js';
import type { Placed } from '../layout/placed.js';
import { extentOf, paint } from './paint.js';

const MAX_TEXTURE_SIDE = 4096;

interface Painted {
  readonly texture: Texture;
  /** What it covers, in its node's units. */
  readonly extent: Box;
}

/** Skins painted at their size on screen. Like nodes share a texture, which is freed when none shows it. */
export class Textures {
  /** A sprite's frames are one family, and stay while any of them shows. */
  private readonly families = new Map<string, Map<string, Painted>>();
  private readonly used = new Set<string>();
  private readonly imageIds = new WeakMap<StageImage, number>();
  private lastImageId = 0;

  constructor(private readonly pixelArt: boolean) {}

  /** @param density Device pixels per unit of the node. */
  get(placed: Placed, density: number): Painted {
    const { skin, width, height } = placed;
    const shared = skin.kind === 'sprite' ? { ...skin, frame: null } : skin;
    const name = JSON.stringify([shared, width, height, density], (_key, value: unknown) =>
      value instanceof StageImage ? this.idOf(value) : value,
    );
    const family = this.families.get(name) ?? new Map<string, Painted>();
    const member = skin.kind === 'sprite' ? JSON.stringify(skin.frame) : '';
    const painted = family.get(member) ?? this.create(placed, density);
    this.families.set(name, family.set(member, painted));
    this.used.add(name);
    return painted;
  }

  /** Frees what has not been asked for since the last sweep. */
  sweep(): void {
    for (const [name, family] of this.families) {
      if (this.used.has(name)) continue;
      for (const { texture } of family.values()) texture.destroy(true);
      this.families.delete(name);
    }
    this.used.clear();
  }

  private idOf(image: StageImage): number {
    const id = this.imageIds.get(image) ?? ++this.lastImageId;
    this.imageIds.set(image, id);
    return id;
  }

  private create(placed: Placed, density: number): Painted {
    const extent = extentOf(placed.skin, placed);
    const pixelsOf = (length: number): number => Math.min(MAX_TEXTURE_SIDE, Math.max(1, Math.round(length * density)));
    const context = createContext(pixelsOf(extent.width), pixelsOf(extent.height));
    context.imageSmoothingEnabled = !this.pixelArt;
    context.scale(context.canvas.width / extent.width, context.canvas.height / extent.height);
    context.translate(-extent.x, -extent.y);
    paint(context, placed.skin, placed);
    const scaleMode = this.pixelArt && placed.skin.kind === 'sprite' ? 'nearest' : 'linear';
    return { texture: new Texture({ source: new CanvasSource({ resource: context.canvas, scaleMode }) }), extent };
  }
}
