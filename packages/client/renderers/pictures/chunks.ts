import type { Point } from 'tilewright/engine';
import type { Box } from '../camera/box.js';
import { createContext } from './context.js';

const CHUNK_PIXELS = 256;
/** Beyond those on screen. Each takes a quarter of a megabyte. */
const MOST_SPARE_CHUNKS = 160;
const MS_PER_FRAME = 8;

export interface Chunk {
  readonly canvas: HTMLCanvasElement;
  /** On the plane. */
  readonly box: Box;
  /** Rises each time that it is painted. */
  readonly version: number;
}

interface KeptChunk extends Chunk {
  readonly context: CanvasRenderingContext2D;
  version: number;
  staleAt: number;
}

interface Coverage {
  /** In the order of drawing. */
  readonly chunks: readonly Chunk[];
  /** Until it should be asked again: 0 while some are still to be painted. */
  readonly msFresh: number;
}

interface ChunkOptions {
  /** Paints a box, with the context in the plane's lengths. It may give the milliseconds for which that holds. */
  paint(context: CanvasRenderingContext2D, box: Box, now: number): number | undefined;
  /** The most pixels for a tile's width. The others are a half, a quarter and so on of it. Default 256. */
  readonly mostDensity?: number;
  onDrop?(chunk: Chunk): void;
}

const overlaps = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** Keeps the plane as square canvases, so that panning paints nothing twice and a frame never paints for long. */
export class Chunks {
  /** The least lately shown first. */
  private readonly kept = new Map<string, KeptChunk>();

  constructor(private readonly options: ChunkOptions) {}

  /** Those in a box, or all, are painted again when next needed. Until then they show what they had. */
  invalidate(box?: Box): void {
    for (const chunk of this.kept.values()) if (!box || overlaps(chunk.box, box)) chunk.staleAt = -Infinity;
  }

  /** The chunks for a box at about so many pixels for a tile's width. Those of other densities stand in for the unpainted. */
  cover(visible: Box, wantedDensity: number): Coverage {
    const { mostDensity = 256 } = this.options;
    const density = mostDensity / 2 ** Math.max(0, Math.floor(Math.log2(mostDensity / wantedDensity)));
    const span = CHUNK_PIXELS / density;
    const now = performance.now();
    const wanted: { key: string; box: Box; chunk: KeptChunk | undefined }[] = [];
    for (let row = Math.floor(visible.top / span); row * span < visible.bottom; row++) {
      for (let column = Math.floor(visible.left / span); column * span < visible.right; column++) {
        const key = `${density} ${column} ${row}`;
        const box = { left: column * span, top: row * span, right: (column + 1) * span, bottom: (row + 1) * span };
        wanted.push({ key, box, chunk: this.kept.get(key) });
      }
    }
    // The missing first, then the longest stale, so that none is starved by an animation.
    const urgency = (chunk: KeptChunk | undefined): number => Math.max(chunk?.staleAt ?? -2, chunk ? -1 : -2);
    for (const each of wanted
      .filter(({ chunk }) => urgency(chunk) <= now)
      .sort((a, b) => urgency(a.chunk) - urgency(b.chunk))) {
      each.chunk = this.paint(each.chunk ?? blankChunk(each.box), density, now);
      if (performance.now() - now > MS_PER_FRAME) break;
    }

    const missing = wanted.filter(({ chunk }) => !chunk);
    const shown = wanted.flatMap(({ chunk }) => chunk ?? []);
    const standIns =
      missing.length === 0
        ? []
        : [...this.kept.values()].filter(
            (chunk) => missing.some(({ box }) => overlaps(chunk.box, box)) && !shown.includes(chunk),
          );
    for (const { key, chunk } of wanted) {
      this.kept.delete(key);
      if (chunk) this.kept.set(key, chunk);
    }
    if (missing.length === 0) this.dropAllBut(shown.length + MOST_SPARE_CHUNKS);
    const staleAt = shown.reduce(
      (soonest, chunk) => Math.min(soonest, chunk.staleAt),
      missing.length > 0 ? now : Infinity,
    );
    return { chunks: [...standIns, ...shown], msFresh: Math.max(0, staleAt - now) };
  }

  /** Draws a box onto a context in pixels, where the plane's 0,0 is at `origin`. Gives `msFresh`. */
  draw(context: CanvasRenderingContext2D, visible: Box, origin: Point, density: number): number {
    const { chunks, msFresh } = this.cover(visible, density);
    for (const { canvas, box } of chunks) {
      const [left, right] = [box.left, box.right].map((x) => Math.round(origin.x + x * density));
      const [top, bottom] = [box.top, box.bottom].map((y) => Math.round(origin.y + y * density));
      context.drawImage(canvas, left, top, right - left, bottom - top);
    }
    return msFresh;
  }

  clear(): void {
    this.dropAllBut(0);
  }

  private paint(chunk: KeptChunk, density: number, now: number): KeptChunk {
    const { context, box } = chunk;
    context.resetTransform();
    context.clearRect(0, 0, CHUNK_PIXELS, CHUNK_PIXELS);
    context.setTransform(density, 0, 0, density, -Math.round(box.left * density), -Math.round(box.top * density));
    chunk.staleAt = now + (this.options.paint(context, box, now) ?? Infinity);
    chunk.version++;
    return chunk;
  }

  private dropAllBut(count: number): void {
    for (const [key, chunk] of this.kept) {
      if (this.kept.size <= count) return;
      this.kept.delete(key);
      this.options.onDrop?.(chunk);
    }
  }
}

function blankChunk(box: Box): KeptChunk {
  const context = createContext(CHUNK_PIXELS, CHUNK_PIXELS);
  return { context, canvas: context.canvas, box, version: 0, staleAt: -Infinity };
}
