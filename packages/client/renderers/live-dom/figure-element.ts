import type { ActorView } from 'tilewright/engine';
import type { Scene } from '../../scene/scene.js';
import { inTiles, type ArtSheet } from '../dom/art-sheet.js';
import { Bars } from '../dom/bars.js';
import { describeHoldings, showFacing } from '../dom/board-data.js';
import { createPart, setAttribute, setData } from '../dom/elements.js';
import type { Figure } from '../motion/figure.js';
import { barTop, barWidth, ringOf, shownHealth, shownProgress } from '../motion/trimmings.js';
import { sideOf } from '../painter.js';
import type { Cutout } from '../pictures/cutouts.js';
import type { Outfit } from '../pictures/wardrobe.js';
import { stackingOf } from './near-tiles.js';

/** These change with every tick, and the element's place says the same. */
const UNSHOWN_FIELDS = new Set(['cx', 'cy']);

type Styled = 'transform' | 'zIndex' | 'opacity';

/** An actor's element in real time. It writes only what has changed since the last frame. */
export class FigureElement {
  readonly element: HTMLElement;
  private readonly body: HTMLElement;
  private readonly bars: Bars;
  private readonly styles: Partial<Record<Styled, string>> = {};
  private pose = '';
  private facing = '';
  private sheets: ReadonlyMap<HTMLElement, Cutout> = new Map();
  private actor: ActorView | undefined;
  private outfit: Outfit | undefined;

  constructor(
    private readonly figure: Figure,
    parent: HTMLElement,
    private readonly sheet: ArtSheet,
  ) {
    const element = (this.element = createPart(`tw-actor is-${figure.role}`, parent));
    element.hidden = true;
    element.style.setProperty('--width', inTiles(figure.extent.width));
    element.style.setProperty('--height', inTiles(figure.extent.height));
    element.style.setProperty('--bar-width', inTiles(barWidth(figure)));
    this.body = createPart('tw-figure', element);
    this.bars = new Bars(element);
  }

  /** Keeps the attributes true, on screen or off. */
  describe(scene: Scene): void {
    const { element, figure, actor: before } = this;
    const { actor } = figure;
    element.classList.toggle('is-selected', figure.isSelected);
    setAttribute(element, 'data-side', figure.isSelected ? sideOf(scene, actor.seat) : undefined);
    if (actor === before) return;
    for (const field of Object.keys({ ...before, ...actor }))
      if (actor[field] !== before?.[field] && !UNSHOWN_FIELDS.has(field)) setData(element, field, actor[field]);
    if (actor.items !== before?.items) describeHoldings(element, actor);
    this.actor = actor;
  }

  draw(zoom: number): void {
    const { element, figure } = this;
    const { classList } = element;
    const pixels = (length: number): string => `${(length * zoom).toFixed(1)}px`;
    if (figure.outfit !== this.outfit) this.dress(figure.outfit);
    this.style('transform', `translate(${pixels(figure.x)},${pixels(figure.y)})`);
    this.style('zIndex', String(stackingOf(figure.depth)));
    this.style('opacity', figure.fade > 0 ? String(1 - figure.fade) : '');
    classList.toggle('is-idle', figure.pose === 'idle');
    classList.toggle('is-walking', figure.gait > 0 && figure.pose !== 'jumping');
    classList.toggle('is-jumping', figure.pose === 'jumping');
    classList.toggle('is-collected', figure.isCollected);
    classList.toggle('is-acting', figure.lunge > 0);
    classList.toggle('is-hit', figure.flinch > 0);
    classList.toggle('is-mirrored', figure.isMirrored);
    if (figure.facing !== this.facing) showFacing(element, (this.facing = figure.facing));
    for (const [part, cutout] of this.sheets) {
      const { column, row } = figure.frames[figure.outfit.cutouts.indexOf(cutout)];
      part.style.setProperty('--column', String(column));
      part.style.setProperty('--row', String(row));
    }
    this.bars.show(shownHealth(figure), shownProgress(figure));

    const angle = figure.outfit.cutouts.some(({ turn }) => turn === 'rotate') ? figure.angle : figure.tilt;
    const pose = `translate(${pixels(figure.swayX)},${pixels(figure.swayY)}) rotate(${angle.toFixed(2)}rad)`;
    if (pose !== this.pose) this.body.style.transform = this.pose = pose;
  }

  private dress(outfit: Outfit): void {
    const { element, figure } = this;
    const ring = ringOf(figure);
    const cutouts = outfit.isPlain ? [] : outfit.cutouts;
    this.outfit = outfit;
    this.sheets = this.sheet.dressActor(element, this.body, cutouts);
    const lengths = {
      'bar-top': barTop(figure),
      'ring-y': ring.y,
      'ring-width': ring.width,
      'ring-height': ring.height,
    };
    for (const [name, length] of Object.entries(lengths)) element.style.setProperty(`--${name}`, inTiles(length));
  }

  private style(name: Styled, value: string): void {
    if (value !== (this.styles[name] ?? '')) this.element.style[name] = this.styles[name] = value;
  }
}
