import type { Point, Tile } from 'tilewright/engine';
import type { Scene } from '../../scene/scene.js';
import { firstCursor, KEYS_HINT, pressKey } from '../cursor-keys.js';
import { createPart } from '../dom/elements.js';
import { figureRisingOver } from '../motion/picking.js';
import type { Studio } from '../painter.js';
import type { BoardInput } from '../renderer.js';
import { Gestures } from './gestures.js';
import type { Viewfinder } from './viewfinder.js';

/** The share of the screen that the keyboard's cursor keeps from each edge. */
const CURSOR_MARGIN = 0.15;

/** Turns pointer and keys into the input of a game in turns, on a board that has no element for a tile. */
export class TurnControls {
  hovered: Tile | undefined;
  private at: Tile;
  private isByKeyboard = false;
  /** Tells a screen reader what is under the cursor. */
  private readonly voice: HTMLElement;

  constructor(
    private readonly studio: Studio,
    private readonly viewfinder: Viewfinder,
    private readonly input: BoardInput,
    private scene: Scene,
  ) {
    const { board, signal } = studio;
    this.at = firstCursor(scene.view);
    Object.assign(board, { role: 'application', ariaLabel: KEYS_HINT, tabIndex: 0 });
    this.voice = Object.assign(createPart('tw-unseen', board), { ariaLive: 'polite' });
    board.addEventListener('keydown', (event) => this.press(event), { signal });
    board.addEventListener('focus', () => this.showCursor(board.matches(':focus-visible')), { signal });
    board.addEventListener('blur', () => this.showCursor(false), { signal });
    new Gestures(
      board,
      {
        tap: (at, { button }) => (button === 'right' ? input.cancel() : this.tap(at, button === 'touch')),
        hover: (at) => this.hover(at && this.tileAt(at)),
        drag: (right, down) => viewfinder.steer((camera) => camera.panBy(-right, -down)),
        zoom: (factor, pivot) => viewfinder.adjust((camera) => camera.zoomBy(factor, pivot)),
      },
      signal,
    );
  }

  get cursor(): Tile | undefined {
    return this.isByKeyboard ? this.at : undefined;
  }

  follow(scene: Scene): void {
    this.scene = scene;
    this.speak();
  }

  focus(tile: Tile): void {
    const { board, scenery } = this.studio;
    this.at = tile;
    board.focus({ preventScroll: true });
    this.viewfinder.steer((camera) => camera.keepInView(scenery.geometry.centreOf(tile), CURSOR_MARGIN));
    this.showCursor(true);
  }

  private tileAt(onScreen: Point): Tile | undefined {
    const { camera, cast, scenery } = this.studio;
    const point = camera.toPlane(onScreen);
    const { x, y } = figureRisingOver(cast.visible, point)?.actor ?? scenery.geometry.tileAt(point);
    return scenery.ground.isShown({ x, y }) ? { x, y } : undefined;
  }

  private tap(onScreen: Point, isTouch: boolean): void {
    const tile = this.tileAt(onScreen);
    this.showCursor(false);
    if (!tile) return this.input.cancel();
    this.at = tile;
    this.input.pick(tile, isTouch ? 'touch' : 'mouse');
  }

  private hover(tile: Tile | undefined): void {
    if (tile?.x === this.hovered?.x && tile?.y === this.hovered?.y) return;
    this.hovered = tile;
    this.studio.board.classList.toggle('is-over-mark', !!tile && this.markAt(tile) !== undefined);
    this.studio.requestFrame();
    this.input.hover(tile);
  }

  private press(event: KeyboardEvent): void {
    pressKey(event, this.at, {
      map: this.scene.view.map,
      isShown: (tile) => this.studio.scenery.ground.isShown(tile),
      pick: (tile) => this.input.pick(tile, 'key'),
      moveTo: (tile) => {
        this.focus(tile);
        this.input.hover(tile);
      },
    });
  }

  private showCursor(isShown: boolean): void {
    this.isByKeyboard = isShown;
    this.speak();
    this.studio.requestFrame();
  }

  private markAt({ x, y }: Tile): string | undefined {
    return this.scene.marks.get(y * this.scene.view.map.width + x);
  }

  private speak(): void {
    if (!this.isByKeyboard) return;
    const mark = this.markAt(this.at);
    const words = this.scene.describe(this.at) + (mark ? `. Choose to ${mark}` : '');
    if (this.voice.textContent !== words) this.voice.textContent = words;
  }
}
