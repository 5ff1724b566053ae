import { CanvasSource } from 'pixi.js';
import { clamp } from '../camera/box.js';
import { createContext } from '../pictures/context.js';
import type { Cutout } from '../pictures/cutouts.js';
import type { Images } from '../pictures/images.js';
import { CELL_SPAN } from './quad-mesh.js';
import type { Cell } from './quads.js';
import { Shelves } from './shelves.js';

const FIRST_SIDE = 1024;
const LARGEST_SIDE = 4096;
const LARGEST_CELL = 1536;
/** A halo is so many times as wide and as high as its picture. */
export const HALO_SIZE = 1.4;

/** One texture that holds each cutout in use, painted when it is first needed, at the size that it has on screen. */
export class Atlas {
  /** Rises when cells that were handed out are no longer good. */
  version = 0;
  /** Pixels to a tile's width. */
  density = 0;
  private readonly context = createContext(FIRST_SIDE, FIRST_SIDE);
  readonly source = new CanvasSource({ resource: this.context.canvas, resolution: 1 });
  private shelves = new Shelves(FIRST_SIDE);
  private cells: (Cell | undefined)[] = [];
  private halos: (Cell | undefined)[] = [];
  /** Under 1 when what is on screen does not fit at full density. */
  private thrift = 1;
  private isFull = false;
  private isFresh = true;
  private isDirty = false;

  constructor(private readonly images: Images) {}

  /** Nothing while its images are loading. */
  cellOf(cutout: Cutout): Cell | undefined {
    return (this.cells[cutout.id] ??= this.add(cutout, false));
  }

  /** A cutout's shape in white, with a glow round it. */
  haloOf(cutout: Cutout): Cell | undefined {
    return (this.halos[cutout.id] ??= this.add(cutout, true));
  }

  repaintAt(density: number): void {
    this.density = density;
    this.thrift = 1;
    this.clear(this.source.width);
  }

  /** Runs `compose`, again if the atlas had to make room meanwhile, and sends what is new to the GPU. */
  fill(compose: () => void): void {
    for (compose(); this.isFull; compose()) {
      const side = this.source.width;
      if (side === LARGEST_SIDE && this.isFresh) this.thrift *= 0.7;
      this.clear(Math.min(side * 2, LARGEST_SIDE));
    }
    if (this.isDirty) this.source.update();
    this.isDirty = this.isFresh = false;
  }

  destroy(): void {
    this.clear(1);
    this.source.destroy();
  }

  private clear(side: number): void {
    this.cells = [];
    this.halos = [];
    this.source.resize(side, side);
    this.context.clearRect(0, 0, side, side);
    this.shelves = new Shelves(side);
    this.isFull = false;
    this.isFresh = true;
    this.version++;
  }

  private add(cutout: Cutout, isHalo: boolean): Cell | undefined {
    if (this.isFull || !this.images.has(cutout)) return undefined;
    const [width, height] = [cutout.width, cutout.height].map((length) =>
      Math.ceil(clamp(length * this.density, 2, LARGEST_CELL) * this.thrift),
    );
    const painted = this.images.paint(cutout, width, height);
    const picture = isHalo ? haloRound(painted) : painted;
    const corner = this.shelves.find(picture.width + 1, picture.height + 1);
    this.isFull = !corner;
    if (!corner) return undefined;
    this.context.drawImage(picture, corner.x, corner.y);
    this.isDirty = true;
    // From the middle of the outer pixels, so that no neighbour bleeds in and tiles meet without seams.
    const edges = [corner.x + 0.5, corner.y + 0.5, corner.x + picture.width - 0.5, corner.y + picture.height - 0.5];
    const [left, top, right, bottom] = edges.map((pixels) => Math.round((pixels / this.source.width) * CELL_SPAN));
    return { left, top, right, bottom };
  }
}

function haloRound(picture: HTMLCanvasElement): HTMLCanvasElement {
  const [width, height] = [picture.width, picture.height].map((length) => Math.round(length * HALO_SIZE));
  const context = createContext(width, height);
  context.shadowColor = '#fff';
  for (const spread of [0.16, 0.06, 0.03]) {
    context.shadowBlur = picture.width * spread;
    context.drawImage(picture, (width - picture.width) / 2, (height - picture.height) / 2);
  }
  context.shadowBlur = 0;
  context.globalCompositeOperation = 'source-in';
  context.fillStyle = '#fff';
  context.fillRect(0, 0, width, height);
  return context.canvas;
}
