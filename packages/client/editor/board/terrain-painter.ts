import { isTileLayer, type GameMap, type Json, type MapArt, type Tile } from 'tilewright/engine';
import { showsArt } from '#engine';
import { grown, type Box } from '../../renderers/camera/box.js';
import { loadArtImages, type ArtImages } from '../../renderers/map-art/art-images.js';
import { ArtPainter } from '../../renderers/map-art/art-painter.js';
import { Overview } from '../../renderers/overlays/overview.js';
import { forEachChange } from '../../renderers/pictures/changed-tiles.js';
import { Chunks } from '../../renderers/pictures/chunks.js';
import type { Look } from '../../scene/look.js';
import type { Choices } from '../choices.js';
import { holdsSeats, initialOf, plainGround } from '../pieces.js';
import { isSame } from '../values.js';
import { boxOfBlock, gridPath, tilesIn, tilesPath } from './outlines.js';
import { OVERHANG, Pictures } from './pictures.js';

/** In CSS pixels for a tile's width: below the first a tile is a patch of colour, and below the second it has no label. */
export const LEAST_PICTURED = 9;
const LEAST_LABELLED = 24;

type Shown = Pick<Choices, 'layer' | 'showsGrid'>;

/** All of the art but its rows, which are compared apart. */
const layoutOf = (art: MapArt | undefined): unknown[] => [
  ...Object.values<unknown>({ ...art, layers: art?.layers.length }),
  ...(art?.layers ?? []).flatMap((layer) => Object.values<unknown>({ ...layer, rows: undefined })),
];

/** The layers of tiles, kept as chunks that are painted again only where an edit has been. */
export class TerrainPainter {
  readonly pictures: Pictures;
  readonly chunks = new Chunks({ paint: (context, box) => void this.paint(context, box) });
  private readonly overview: Overview;
  private images: ArtImages | undefined;
  private art: ArtPainter | undefined;

  /** For as long as the map keeps its game, its size and the shape of its tiles. */
  constructor(
    host: HTMLElement,
    private readonly look: Look,
    private map: GameMap,
    private shown: Shown,
    private readonly redraw: () => void,
    signal: AbortSignal,
  ) {
    this.pictures = new Pictures(host, look, map, () => this.repaint(), signal);
    this.overview = new Overview(this.pictures.view.map, this.pictures.scenery.palette);
    this.loadImages();
  }

  follow(map: GameMap, shown: Shown): void {
    if (!isSame(shown.layer, this.shown.layer) || shown.showsGrid !== this.shown.showsGrid) this.chunks.invalidate();
    this.shown = shown;
    const [before, old] = [this.map, this.pictures.view];
    if (map === before) return;
    this.map = map;
    const spans = new Map<number, [number, number]>();
    const touch = (x: number, y: number): void => {
      const [left, right] = spans.get(y) ?? [x, x];
      spans.set(y, [Math.min(left, x), Math.max(right, x)]);
    };
    this.pictures.follow(map);
    const { view, scenery } = this.pictures;
    forEachChange(old.terrain, view.terrain, touch);
    for (const [name, rows] of Object.entries(view.layers)) forEachChange(old.layers[name], rows, touch);
    if (map.art !== before.art) this.followArt(before.art, touch);
    const artReach = this.art ? this.art.stamps.reach / this.art.stamps.geometry.pitch.width : 0;
    for (const [y, [x, last]] of spans) {
      const box = boxOfBlock(scenery.geometry, { x, y, width: last - x + 1, height: 1 });
      this.chunks.invalidate(grown(box, Math.max(OVERHANG + 0.5, artReach)));
    }
  }

  private followArt(before: MapArt | undefined, touch: (x: number, y: number) => void): void {
    const { art } = this.map;
    if (art?.images !== before?.images) this.loadImages();
    this.makeArtPainter();
    const [was, is] = [layoutOf(before), layoutOf(art)];
    if (was.length !== is.length || was.some((part, at) => part !== is[at])) return this.chunks.invalidate();
    art?.layers.forEach((layer, index) => {
      const old = before?.layers[index];
      if (!old || old === layer || !isTileLayer(old) || !isTileLayer(layer)) return;
      if (layer.offset) return this.chunks.invalidate();
      this.map.terrain.forEach((_, y) => {
        const rows = [old.rows[y] ?? '', layer.rows[y] ?? ''];
        if (rows[0] === rows[1]) return;
        const [from, to] = rows.map((row) => row.trim().split(/ +/));
        for (let x = 0; x < Math.max(from.length, to.length); x++) if ((from[x] || '0') !== (to[x] || '0')) touch(x, y);
      });
    });
  }

  private loadImages(): void {
    const { art } = this.map;
    void loadArtImages(art).then((images) => {
      if (this.map.art?.images !== art?.images) return;
      this.images = images;
      this.makeArtPainter();
      this.repaint();
    });
  }

  private makeArtPainter(): void {
    this.art =
      this.images && this.map.art && showsArt(this.map.art) ? new ArtPainter(this.map, this.images) : undefined;
  }

  private repaint(): void {
    this.chunks.invalidate();
    this.redraw();
  }

  private paint(context: CanvasRenderingContext2D, box: Box): void {
    const { view, scenery } = this.pictures;
    const { geometry, ground } = scenery;
    const density = context.getTransform().a;
    const zoom = density / devicePixelRatio;
    const paintArt = (): void => void this.art?.paint(context, box);
    if (zoom >= LEAST_PICTURED)
      this.pictures.paintGround(context, box, paintArt, (tile) => !!this.art?.stamps.covers(tile));
    else {
      context.save();
      context.transform(...geometry.matrix);
      context.imageSmoothingEnabled = false;
      context.drawImage(this.overview.of(view), 0, 0);
      context.restore();
      paintArt();
    }
    const { layer, showsGrid } = this.shown;
    if (layer.type === 'data' || (this.art && layer.type === 'terrain'))
      this.tint(context, tilesIn(geometry, box), zoom);
    if (!showsGrid || zoom < LEAST_PICTURED) return;
    Object.assign(context, { lineWidth: devicePixelRatio / density, strokeStyle: '#0a122230' });
    context.stroke(gridPath(geometry, box, (tile) => ground.isShown(tile), 0.5 / density));
  }

  /** Shows the chosen layer where pictures may not: a game's data, and terrain under a map's art. */
  private tint(context: CanvasRenderingContext2D, tiles: readonly Tile[], zoom: number): void {
    const { view, scenery } = this.pictures;
    const { geometry, palette } = scenery;
    const { layer } = this.shown;
    const name = layer.type === 'data' ? layer.name : undefined;
    const rows: readonly (readonly Json[])[] = name === undefined ? view.terrain : view.layers[name];
    const blank = name === undefined ? plainGround(this.look.game) : initialOf(this.look.game.pieces.layers[name]);
    const byValue = new Map<Json, Tile[]>();
    for (const tile of tiles) {
      const value = rows[tile.y][tile.x];
      if (value !== blank && !byValue.get(value)?.push(tile)) byValue.set(value, [tile]);
    }
    context.save();
    for (const [value, group] of byValue) {
      const label = typeof value === 'string' ? value : JSON.stringify(value);
      const seat = name !== undefined && holdsSeats(name) && typeof value === 'number' ? value : undefined;
      Object.assign(context, {
        globalAlpha: 0.55,
        fillStyle: seat === undefined ? palette.terrain(label) : palette.seat(seat),
      });
      context.fill(tilesPath(geometry, group));
      if (zoom < LEAST_LABELLED || seat !== undefined) continue;
      Object.assign(context, { globalAlpha: 1, fillStyle: '#fff', font: '600 28px system-ui', textAlign: 'center' });
      // A font of less than a pixel is laid out badly, so the text is large and scaled down.
      context.scale(0.01, 0.01);
      for (const { x, y } of group.map((tile) => geometry.centreOf(tile)))
        context.fillText(label, x * 100, y * 100 + 9, 90);
      context.scale(100, 100);
    }
    context.restore();
  }
}
