import type { Facing } from 'tilewright/engine';
import type { ImageSource } from '../assets/library.js';
import { cellOf, checkSheet, type Frame, type StageImage } from '../assets/stage-image.js';
import { checkOneOf, checkPositive } from '../checks.js';
import type { Point } from '../geometry.js';
import { columnAt, rowOf, type SpriteAnimation, type SpriteSheet } from '../sprite-sheet.js';
import { build, type NodeOptions } from './build.js';
import { StageNode } from './node.js';

/** How a sprite plays an animation this once. */
interface AnimationOptions {
  readonly fps?: number;
  readonly loop?: boolean;
  /** Called when an animation that does not loop has shown its last frame. */
  readonly onEnd?: () => void;
}

/** A node that shows an image, or plays the frames of a sheet. */
export class Sprite extends StageNode {
  image: ImageSource = '';
  /** For an image whose asset has none. */
  sheet: SpriteSheet | undefined = undefined;
  /** A shape under the image, cut like it and filled with `colour`. */
  cloth: ImageSource | undefined = undefined;
  colour = '#fff';
  /** A sheet's column, or an atlas's frame by number or name. */
  frame: number | string = 0;
  facing: Facing = 's';
  /** For a sheet whose rows are not directions. */
  row: number | undefined = undefined;
  /** Copies of it cover the window that way. */
  repeat: 'none' | 'x' | 'y' | 'both' = 'none';

  #playing: (AnimationOptions & { name: string; ms: number }) | null = null;

  /** The name of what is playing. */
  get animation(): string | null {
    return this.#playing?.name ?? null;
  }

  /** Asking for the animation that is already playing does not start it again. */
  play(name: string, options: AnimationOptions = {}): this {
    if (options.fps !== undefined) checkPositive('The fps', options.fps);
    const image = typeof this.image === 'string' ? this.link?.library.named(this.image) : this.image;
    if (this.sheet || image?.element) checkOneOf('animation', name, Object.keys(this.animationsOf(image)));
    const isNew = this.#playing?.name !== name;
    this.#playing = { ...options, name, ms: isNew ? 0 : (this.#playing?.ms ?? 0) };
    if (isNew) this.redraw();
    return this;
  }

  /** Stays on the frame that shows. */
  stop(): this {
    this.#playing = null;
    return this;
  }

  /** Shows that frame, and stops any animation. */
  goToFrame(frame: number | string): this {
    this.frame = frame;
    return this.stop();
  }

  /** @internal The stage calls this with the loop's time, while the sprite shows. */
  advance(ms: number): void {
    const playing = this.#playing;
    const image = playing && this.link?.library.get(this.image);
    if (!playing || !image) return;
    const known = this.animationsOf(image);
    if (Object.hasOwn(known, playing.name)) {
      const { frames, ...defaults } = known[playing.name];
      const { fps = defaults.fps, loop = defaults.loop ?? true } = playing;
      playing.ms += ms;
      this.frame = columnAt({ frames, fps, loop }, playing.ms);
      if (loop ? frames.length > 1 : playing.ms < (frames.length * 1000) / fps) return;
      // A loop of one frame is a still, and need not keep the stage awake.
      if (loop) return void this.stop();
    } else if (image.element) this.complain(`animation "${playing.name}"`, image);
    this.stop();
    playing.onEnd?.();
  }

  /** @internal The part of its image that shows. */
  frameOf(image: StageImage): Frame {
    const { atlas, sheet = { columns: 1 } } = !image.element ? {} : this.sheet ? { sheet: this.sheet } : image.cuts;
    let index = typeof this.frame === 'number' ? Math.floor(this.frame) : (atlas?.names.indexOf(this.frame) ?? -1);
    if (index < 0 || index >= (atlas?.frames.length ?? sheet.columns)) {
      if (image.element) this.complain(`frame "${this.frame}"`, image);
      index = 0;
    }
    const row = image.element ? (this.row ?? rowOf(sheet, this.facing)) : 0;
    return atlas?.frames[index] ?? cellOf(image.size, sheet, index, row);
  }

  private animationsOf(image?: StageImage): Readonly<Record<string, SpriteAnimation>> {
    return (this.sheet ?? image?.cuts.sheet ?? image?.cuts.atlas)?.animations ?? {};
  }

  private complain(what: string, { address }: StageImage): void {
    const name = typeof this.image === 'string' ? this.image : address;
    this.link?.library.report(`The image "${name.slice(0, 100)}" has no ${what}.`);
  }
}

type SpriteOptions = NodeOptions<Sprite> & Pick<Sprite, 'image'>;

/** Given only a width or a height, it keeps its shape. */
export function sprite(options: SpriteOptions, children?: readonly StageNode[]): Sprite {
  if (!options.image) throw new Error('A sprite needs an "image": an asset, its name or an address.');
  if (options.sheet) checkSheet(options.sheet);
  return build(new Sprite(), options, children);
}

/** A backdrop: an image that repeats across the window, and moves by `factor` times the camera. */
export function parallax({ factor, ...options }: SpriteOptions & { factor: number | Point }): Sprite {
  return sprite({ pin: 'window', repeat: 'x', parallax: factor, ...options });
}
