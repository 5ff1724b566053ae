import { sizeOf } from 'tilewright/engine';
import type { Scene } from '../../scene/scene.js';
import { surroundings, type Box } from '../camera/box.js';
import { ArtSheet, inTiles } from '../dom/art-sheet.js';
import { createPart, setAttribute, setData } from '../dom/elements.js';
import { ArtCanvas } from '../map-art/art-canvas.js';
import type { Spark } from '../motion/effects.js';
import type { Figure } from '../motion/figure.js';
import type { Frame, Painter, Studio } from '../painter.js';
import { createContext } from '../pictures/context.js';
import { Veil } from '../pictures/veil.js';
import { FigureElement } from './figure-element.js';
import { NearTiles } from './near-tiles.js';

/** Tiles get and lose their elements in steps of so many tile widths. */
const AREA_STEP = 2;

/** Paints a board in real time as elements that a stylesheet can restyle. */
export class DomPainter implements Painter {
  private readonly plane: HTMLElement;
  private readonly things: HTMLElement;
  private readonly sheet: ArtSheet;
  private readonly tiles: NearTiles;
  private readonly mapArt: ArtCanvas | undefined;
  private readonly veil: Veil;
  private readonly fog = createContext(1, 1);
  private readonly figures = new Map<Figure, FigureElement>();
  private readonly sparks = new Map<Spark, HTMLElement>();
  private ghost: HTMLElement | undefined;
  private described: Scene | undefined;
  private zoom = 0;

  constructor(private readonly studio: Studio) {
    const { board, scenery } = studio;
    this.plane = createPart('tw-plane', board);
    this.plane.ariaHidden = 'true';
    const ground = createPart('tw-ground', this.plane);
    this.things = createPart('tw-things', this.plane);
    this.sheet = new ArtSheet(scenery.geometry.tile.height);
    this.tiles = new NearTiles(ground, this.things, scenery, this.sheet);
    this.mapArt = scenery.ground.backdrop && new ArtCanvas(scenery.ground.backdrop, studio.signal);
    if (this.mapArt) ground.append(this.mapArt.element);
    this.veil = new Veil(scenery);
    this.plane.append(Object.assign(this.fog.canvas, { className: 'tw-veil' }));
  }

  paint({ scene, ms }: Frame): boolean {
    const { camera, scenery } = this.studio;
    const { origin, zoom } = camera;
    const area = surroundings(camera.visible, AREA_STEP);
    if (zoom !== this.zoom) {
      this.zoom = zoom;
      this.plane.style.setProperty('--tile-width', `${zoom}px`);
      this.plane.style.setProperty('--tile-height', `${zoom * scenery.geometry.tile.height}px`);
    }
    this.plane.style.transform = `translate(${origin.x}px,${origin.y}px)`;
    this.tiles.draw(scene, area);
    this.drawMapArt(area);
    this.drawFigures(scene);
    this.drawSparks();
    this.drawGhost(scene);
    return this.drawFog(scene, area, ms);
  }

  destroy(): void {
    this.sheet.destroy();
  }

  private drawMapArt(area: Box): void {
    if (!this.mapArt) return;
    const { left, top, right, bottom } = this.mapArt.show(area);
    const place = {
      left: inTiles(left),
      top: inTiles(top),
      width: inTiles(right - left),
      height: inTiles(bottom - top),
    };
    Object.assign(this.mapArt.element.style, place);
  }

  private drawFigures(scene: Scene): void {
    const { cast } = this.studio;
    const { figures } = this;
    const visible = new Set(cast.visible);
    const elementOf = (figure: Figure): FigureElement => {
      let shown = figures.get(figure);
      if (!shown) figures.set(figure, (shown = new FigureElement(figure, this.things, this.sheet)));
      return shown;
    };
    if (scene !== this.described) for (const figure of cast.figures) elementOf(figure).describe(scene);
    this.described = scene;
    for (const [figure, shown] of figures) {
      const isVisible = visible.has(figure);
      if (shown.element.hidden === isVisible) shown.element.hidden = !isVisible;
      if (isVisible) shown.draw(this.zoom);
      else if (figure.leaves < Infinity) {
        shown.element.remove();
        figures.delete(figure);
      }
    }
  }

  private drawSparks(): void {
    const { sparks, scenery } = this.studio;
    for (const [spark, element] of this.sparks) {
      if (sparks.has(spark)) continue;
      element.remove();
      this.sparks.delete(spark);
    }
    for (const spark of sparks) {
      const { kind, name, x, y, angle, scale, opacity } = spark;
      let element = this.sparks.get(spark);
      if (!element) {
        this.sparks.set(spark, (element = createPart(`tw-${kind} has-art`, this.things)));
        element.dataset.effect = name;
        this.sheet.dress(element, [scenery.wardrobe.effect(kind, name)]);
      }
      element.style.transform = `translate(${x * this.zoom}px,${y * this.zoom}px) rotate(${angle}rad) scale(${scale})`;
      element.style.opacity = String(opacity);
    }
  }

  private drawGhost({ view, live }: Scene): void {
    const { geometry, wardrobe, kinds } = this.studio.scenery;
    const ghost = live?.ghost;
    if (this.ghost?.dataset.kind !== ghost?.kind) {
      this.ghost?.remove();
      this.ghost = ghost && createPart('tw-ghost', this.plane);
      if (ghost && this.ghost) this.sheet.dress(this.ghost, wardrobe.ghost(ghost, view).cutouts);
    }
    if (!ghost || !this.ghost) return;
    const footprint = sizeOf(kinds[ghost.kind] ?? {});
    const [{ x, y }, { width, height }] = [geometry.centreOf(ghost.at, footprint), geometry.extentOf(footprint)];
    setAttribute(this.ghost, 'data-kind', ghost.kind);
    setData(this.ghost, 'fits', ghost.fits);
    Object.assign(this.ghost.style, {
      left: inTiles(x),
      top: inTiles(y),
      width: inTiles(width),
      height: inTiles(height),
    });
  }

  private drawFog({ view: { fog } }: Scene, area: Box, ms: number): boolean {
    const { veil } = this;
    const { canvas } = this.fog;
    canvas.hidden = !fog;
    if (!fog) return false;
    if (veil.update(fog, area, ms)) {
      const { width, height } = veil.image;
      if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
      this.fog.putImageData(veil.image, 0, 0);
    }
    canvas.style.transform = `scale(${this.zoom}) matrix(${veil.matrix.join()})`;
    return veil.isLifting;
  }
}
