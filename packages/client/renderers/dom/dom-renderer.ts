import type { Size, Tile, View } from 'tilewright/engine';
import type { Backdrop } from '../../scene/art.js';
import type { BoardEffect, Scene } from '../../scene/scene.js';
import { watchScreen } from '../camera/watch-screen.js';
import { KEYS_HINT } from '../cursor-keys.js';
import { ArtCanvas } from '../map-art/art-canvas.js';
import { isMotionReduced } from '../motion/reduced-motion.js';
import { createScenery } from '../pictures/scenery.js';
import type { Renderer, RendererOptions } from '../renderer.js';
import { ActorElements } from './actor-elements.js';
import { artForDom, ArtSheet } from './art-sheet.js';
import { BoardControls } from './board-controls.js';
import { describeBoard } from './board-data.js';
import { EffectPlayer } from './effect-player.js';
import { createPart } from './elements.js';
import { Layout } from './layout.js';
import { TileElements } from './tile-elements.js';

/** In tile widths. */
const MAP_ART_HEADROOM = 1;

/** Draws a board in turns as a CSS grid of real elements, with classes and data attributes for a stylesheet. */
export class DomRenderer implements Renderer {
  private readonly board: HTMLElement;
  private readonly lifetime = new AbortController();
  /** In tile widths. */
  private readonly width: number;
  private readonly sheet: ArtSheet;
  private readonly tiles: TileElements;
  private readonly actors: ActorElements;
  private readonly effects: EffectPlayer;
  private readonly drawMapArt: (() => void) | undefined;
  private readonly controls: BoardControls | undefined;

  /** For views of the same map as `view`. */
  constructor(
    host: HTMLElement,
    view: View,
    private readonly options: RendererOptions,
  ) {
    const { kinds, art, input } = options;
    const scenery = createScenery(host, view, kinds, artForDom(art));
    const layout = new Layout(scenery.geometry);
    const board = (this.board = createPart('tw-board', host));
    Object.assign(board.dataset, { game: view.game, shape: scenery.geometry.shape, renderer: 'dom' });
    board.classList.toggle('is-pixel-art', art?.isPixelArt === true);
    if (art && !art.isCanvasOnly) {
      board.classList.add('has-art');
      board.style.setProperty('--aspect', String(scenery.geometry.tile.height));
    }
    board.style.setProperty('--columns', String(layout.columns));
    board.style.setProperty('--rows', String(layout.rows));
    if (input) Object.assign(board, { role: 'grid', ariaLabel: KEYS_HINT });
    else board.inert = true;

    this.sheet = new ArtSheet(scenery.geometry.tile.height);
    this.tiles = new TileElements(board, layout, scenery, this.sheet, input !== undefined);
    this.actors = new ActorElements(this.tiles, scenery, this.sheet);
    this.effects = new EffectPlayer(board, layout, this.actors, scenery, this.sheet);
    this.drawMapArt = scenery.ground.backdrop && this.addMapArt(scenery.ground.backdrop, scenery.geometry.size);
    this.width = scenery.geometry.size.width;
    if (options.onCamera) {
      host.addEventListener('scroll', () => this.tellCamera(), { signal: this.lifetime.signal });
      watchScreen(host, () => this.tellCamera(), this.lifetime.signal);
    }
    this.controls = input && new BoardControls(board, this.tiles, view, input);
  }

  draw(scene: Scene): void {
    describeBoard(this.board, scene.view, this.options.kinds);
    this.tellCamera();
    this.board.classList.toggle('has-marks', scene.marks.size > 0);
    this.tiles.draw(scene);
    this.drawMapArt?.();
    this.actors.draw(scene);
  }

  play(effect: BoardEffect, speed: number): Promise<void> {
    // A hidden tab gets no frames, so its animations would pile up.
    const isStill = this.board.ownerDocument.hidden || isMotionReduced();
    return isStill ? Promise.resolve() : this.effects.play(effect, speed);
  }

  skip(): void {
    this.effects.skip();
  }

  focus(tile: Tile): void {
    this.controls?.focus(tile);
  }

  destroy(): void {
    this.skip();
    this.lifetime.abort();
    this.sheet.destroy();
    this.board.remove();
  }

  /** Gives the function that brings it up to date. */
  private addMapArt(backdrop: Backdrop, { width, height }: Size): () => void {
    const canvas = new ArtCanvas(backdrop, this.lifetime.signal);
    // Art that stuck out beside or below the board would make it scroll.
    const area = { left: 0, top: -MAP_ART_HEADROOM, right: width, bottom: height };
    const { top, bottom } = canvas.show(area);
    Object.assign(canvas.element.style, {
      top: `${(100 * top) / height}%`,
      height: `${(100 * (bottom - top)) / height}%`,
    });
    this.board.classList.add('has-map-art');
    this.board.append(canvas.element);
    return () => void canvas.show(area);
  }

  /** The browser lays this board out and scrolls it. */
  private tellCamera(): void {
    const { board, options } = this;
    if (!options.onCamera || !board.parentElement) return;
    const [own, host] = [board, board.parentElement].map((element) => element.getBoundingClientRect());
    options.onCamera({ x: own.x - host.x, y: own.y - host.y, zoom: own.width / this.width });
  }
}
