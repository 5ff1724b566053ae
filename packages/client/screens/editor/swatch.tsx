import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { createGrid, MAP_FORMAT, type GameMap, type GridSpec } from 'tilewright/engine';
import { Pictures } from '../../editor/board/pictures.js';
import { boxAt } from '../../renderers/camera/box.js';
import type { Look } from '../../scene/look.js';

const PIXELS = 96;

interface Props {
  readonly look: Look;
  readonly grid: GridSpec;
  readonly terrain?: string;
  readonly kind?: string;
  readonly seat?: number;
}

/** A terrain or an actor in the game's own pictures. */
export function Swatch({ look, grid, terrain, kind, seat }: Props): VNode {
  const ref = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const context = ref.current?.getContext('2d');
    if (!context) return;
    const stop = new AbortController();
    // Square ground runs into its neighbours, and other shapes show best alone.
    const side = createGrid(grid).name.startsWith('square') && !look.art?.projection ? 5 : 1;
    const middle = { x: side >> 1, y: side >> 1 };
    const map: GameMap = {
      format: MAP_FORMAT,
      grid,
      legend: { '.': terrain ?? '' },
      terrain: Array<string>(side).fill('.'.repeat(side)),
    };
    const actor = kind === undefined ? undefined : { kind, seat, ...middle };
    const paint = (): void => {
      const { x, y } = actor ? pictures.centreOf(actor) : pictures.scenery.geometry.centreOf(middle);
      const { left, top, right, bottom } = actor ? pictures.outfitOf(actor).box : boxAt({ x: 0, y: -0.1 }, 1.2, 1.2);
      const scale = PIXELS / Math.max(right - left, bottom - top, 0.5);
      context.reset();
      context.setTransform(
        scale,
        0,
        0,
        scale,
        PIXELS / 2 - (x + (left + right) / 2) * scale,
        PIXELS / 2 - (y + (top + bottom) / 2) * scale,
      );
      if (actor) pictures.paintActors(context, [actor]);
      else pictures.paintGround(context, boxAt({ x, y }, 0, 0));
    };
    const pictures = new Pictures(context.canvas.parentElement ?? document.body, look, map, paint, stop.signal);
    paint();
    return () => stop.abort();
  }, [look, grid, terrain, kind, seat]);
  return <canvas ref={ref} width={PIXELS} height={PIXELS} aria-hidden="true" />;
}
