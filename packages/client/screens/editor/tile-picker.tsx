import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { MapArt, Tile, Tileset } from 'tilewright/engine';
import { TILE_ID_MASK, Tilesets } from '#engine';
import { idsOf, type Pattern } from '../../editor/art-edits.js';
import { blockBetween } from '../../editor/shapes.js';
import { clamp } from '../../renderers/camera/box.js';
import { loadArtImages } from '../../renderers/map-art/art-images.js';
import { useLoaded } from '../hooks.js';

/** In pixels. A narrow set is enlarged to fill the panel, and a wide one scrolls. */
const [PANEL, LEAST_CELL, MOST_CELL, MOST_SIDE] = [272, 24, 56, 8192];
const STEPS: Readonly<Record<string, Tile | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

interface Props {
  readonly art: MapArt;
  readonly tileset: Tileset;
  readonly pattern: Pattern;
  readonly onPick: (pattern: Pattern) => void;
}

/** A set's tiles, of which a click takes one and a drag a block. */
export function TilePicker({ art, tileset, pattern, onPick }: Props): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const marker = useRef<HTMLElement>(null);
  const corners = useRef({ from: { x: 0, y: 0 }, to: { x: 0, y: 0 } });
  const ids = useMemo(() => idsOf(art, tileset), [art.images, tileset]);
  const { value: images } = useLoaded(() => loadArtImages(art), [art.images]);
  const [columns, rows] = [ids[0]?.length ?? 1, ids.length || 1];
  const cell = Math.max(
    1,
    Math.floor(Math.min(clamp(PANEL / columns, LEAST_CELL, MOST_CELL), MOST_SIDE / Math.max(columns, rows))),
  );

  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context || !images) return;
    const tilesets = new Tilesets(art);
    context.reset();
    ids.forEach((row, y) =>
      row.forEach((id, x) => {
        const tile = tilesets.find(id);
        const image = tile && images.get({ image: tile.image, transparent: tileset.transparent });
        context.fillStyle = tile?.details.colour ?? '#0000';
        if (!tile || !image) return context.fillRect(x * cell, y * cell, cell - 1, cell - 1);
        const { x: left, y: top, width, height } = tile.part;
        const scale = (cell - 1) / Math.max(width, height);
        context.imageSmoothingEnabled = scale < 1;
        context.drawImage(
          image,
          left,
          top,
          width,
          height,
          x * cell + (cell - 1 - width * scale) / 2,
          y * cell + (cell - 1 - height * scale) / 2,
          width * scale,
          height * scale,
        );
      }),
    );
  }, [ids, images, cell]);

  const chosen = new Set(pattern.flat().map((id) => id & TILE_ID_MASK));
  const places = ids.flatMap((row, y) => row.flatMap((id, x) => (chosen.has(id) ? { x, y } : [])));
  const block = places.length > 0 ? blockBetween(places[0], places[places.length - 1]) : undefined;

  function pick({ x, y }: Tile, isExtended: boolean): void {
    const to = { x: clamp(x, 0, columns - 1), y: clamp(y, 0, rows - 1) };
    corners.current = { from: isExtended ? corners.current.from : to, to };
    const { x: left, y: top, width, height } = blockBetween(corners.current.from, to);
    onPick(
      Array.from({ length: height }, (_, row) =>
        Array.from({ length: width }, (_, column) => ids.at(top + row)?.[left + column] ?? 0),
      ),
    );
  }
  const pointAt = ({ offsetX, offsetY }: MouseEvent): Tile => ({
    x: Math.floor(offsetX / cell),
    y: Math.floor(offsetY / cell),
  });

  return (
    <div class="tw-tiles">
      <canvas
        ref={canvas}
        width={columns * cell}
        height={rows * cell}
        tabIndex={0}
        role="application"
        aria-label={`Tiles of ${tileset.name}. Arrow keys choose one, and with Shift a block.`}
        onPointerDown={(event) => pick(pointAt(event), event.shiftKey)}
        onPointerMove={(event) => event.buttons === 1 && pick(pointAt(event), true)}
        onKeyDown={(event) => {
          const [step, { to }] = [STEPS[event.key], corners.current];
          if (!step) return;
          event.preventDefault();
          pick({ x: to.x + step.x, y: to.y + step.y }, event.shiftKey);
          requestAnimationFrame(() => marker.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' }));
        }}
      />
      {block && (
        <i
          ref={marker}
          style={{
            left: `${block.x * cell}px`,
            top: `${block.y * cell}px`,
            width: `${block.width * cell}px`,
            height: `${block.height * cell}px`,
          }}
        />
      )}
    </div>
  );
}
