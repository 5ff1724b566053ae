import { ParticleContainer, ParticleShader, type IParticle, type Texture } from 'pixi.js';
import type { Cutout } from '../pictures/cutouts.js';

/** A colour that is multiplied into a picture: the four bytes of a pixel, red lowest. */
export type Tint = number;
export const UNTINTED: Tint = -1;

export const faded = (tint: Tint, opacity: number): Tint => (tint & 0xffffff) | ((opacity * 255) << 24);
export const tintOf = (rgb: number, opacity = 1): Tint =>
  faded((rgb >> 16) | (rgb & 0xff00) | ((rgb & 0xff) << 16), opacity);

/** Rectangles from one texture, drawn in the order they were added and in one call. The list is written afresh each time. */
export class Quads {
  readonly container: ParticleContainer;
  private readonly pool: IParticle[] = [];
  private count = 0;

  constructor(texture: Texture) {
    // A shader of its own lets go of the texture when it is destroyed.
    this.container = new ParticleContainer({ texture, shader: new ParticleShader() });
  }

  begin(): void {
    this.count = 0;
  }

  /** Centred on x and y. A negative width mirrors it. */
  add(texture: Texture, x: number, y: number, width: number, height: number, tint: Tint): IParticle {
    const quad = (this.pool[this.count] ??= blankQuad(texture));
    this.container.particleChildren[this.count++] = quad;
    quad.texture = texture;
    quad.x = x;
    quad.y = y;
    quad.scaleX = width / texture.orig.width;
    quad.scaleY = height / texture.orig.height;
    quad.anchorX = quad.anchorY = 0.5;
    quad.rotation = 0;
    quad.color = tint;
    return quad;
  }

  /** Where a cutout belongs that stands at x and y. */
  place(texture: Texture | undefined, cutout: Cutout, x: number, y: number, tint: Tint): IParticle | undefined {
    return texture && this.add(texture, x + cutout.x, y + cutout.y, cutout.width, cutout.height, tint);
  }

  end(): void {
    this.container.particleChildren.length = this.count;
    this.container.update();
  }
}

function blankQuad(texture: Texture): IParticle {
  return { texture, x: 0.5, y: 0.5, scaleX: 0.5, scaleY: 0.5, anchorX: 0.5, anchorY: 0.5, rotation: 0.5, color: 0 };
}
