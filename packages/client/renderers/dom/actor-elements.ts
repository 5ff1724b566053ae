import { sizeOf, type ActorView, type Tile } from 'tilewright/engine';
import type { Scene } from '../../scene/scene.js';
import type { Cutout } from '../pictures/cutouts.js';
import type { Scenery } from '../pictures/scenery.js';
import type { Outfit } from '../pictures/wardrobe.js';
import type { ArtSheet } from './art-sheet.js';
import { Bars } from './bars.js';
import { describeHoldings, type Pose } from './board-data.js';
import { createPart, setAttribute, setData } from './elements.js';
import { strikePose } from './sheet-player.js';
import type { TileElements } from './tile-elements.js';

interface Shown {
  readonly element: HTMLElement;
  readonly body: HTMLElement;
  readonly bars: Bars;
  outfit?: Outfit;
  sheets?: ReadonlyMap<HTMLElement, Cutout>;
  /** Undefined once an effect has moved the element, so that the next scene puts it right. */
  actor: ActorView | undefined;
  fields: readonly string[];
}

/** An element for each actor, inside its tile's, with its fields as data attributes. The tile's label tells of it. */
export class ActorElements {
  private readonly shown = new Map<number, Shown>();

  constructor(
    private readonly tiles: TileElements,
    private readonly scenery: Scenery,
    private readonly sheet: ArtSheet,
  ) {}

  put(element: HTMLElement, { x, y }: Tile): void {
    const tile = this.tiles.at({ x, y });
    if (element.parentElement !== tile) tile?.append(element);
    Object.assign(element.dataset, { x, y });
    element.style.removeProperty('--depth');
  }

  /** For an effect to play with. */
  borrow(id: number): HTMLElement | undefined {
    const shown = this.shown.get(id);
    if (shown) shown.actor = undefined;
    return shown?.element;
  }

  pose(id: number, pose: Pose): void {
    const shown = this.shown.get(id);
    if (shown) strikePose(shown.element, pose, shown.sheets ?? new Map());
  }

  draw({ view, marks, selected, ready }: Scene): void {
    const { kinds, art } = this.scenery;
    const gone = new Map(this.shown);
    for (const actor of view.actors) {
      gone.delete(actor.id);
      const shown = this.shown.get(actor.id) ?? this.add(actor.id);
      const { element } = shown;
      if (shown.actor !== actor) {
        shown.actor = actor;
        for (const field of new Set([...shown.fields, ...Object.keys(actor)])) setData(element, field, actor[field]);
        shown.fields = Object.keys(actor);
        element.hidden = false;
        const { width, height } = sizeOf(kinds[actor.kind] ?? {});
        element.style.setProperty('--width', String(width));
        element.style.setProperty('--height', String(height));
        describeHoldings(element, actor);
        this.dress(shown, actor);
        this.pose(actor.id, 'idle');
        this.put(element, actor);
      }
      const health = art?.health?.(actor);
      shown.bars.show(health === 1 && !selected.has(actor.id) ? undefined : health, art?.progress?.(actor));
      setAttribute(element, 'data-mark', marks.get(actor.y * view.map.width + actor.x));
      element.classList.toggle('is-selected', selected.has(actor.id));
      element.classList.toggle('is-ready', ready.has(actor.id));
      element.classList.toggle('is-active', view.turn.active.includes(actor.seat));
    }
    for (const [id, { element }] of gone) {
      element.remove();
      this.shown.delete(id);
    }
  }

  private dress(shown: Shown, actor: ActorView): void {
    const pictures = this.scenery.art?.actor?.(actor);
    const outfit = pictures && this.scenery.wardrobe.outfit(actor, pictures);
    if (outfit !== shown.outfit) shown.sheets = this.sheet.dressActor(shown.element, shown.body, outfit?.cutouts ?? []);
    shown.outfit = outfit;
  }

  private add(id: number): Shown {
    const element = Object.assign(document.createElement('div'), { className: 'tw-actor', ariaHidden: 'true' });
    const body = createPart('tw-figure', element);
    const shown = { element, body, bars: new Bars(element), actor: undefined, fields: [] };
    this.shown.set(id, shown);
    return shown;
  }
}
