import type { Tile, View } from 'tilewright/engine';
import type { Effect, Scene } from '../../scene/scene.js';
import { KEYS_HINT } from '../cursor-keys.js';
import { createScenery } from '../pictures/scenery.js';
import type { Renderer, RendererOptions } from '../renderer.js';
import { ActorElements } from './actor-elements.js';
import { artForDom, ArtSheet } from './art-sheet.js';
import { BoardControls } from './board-controls.js';
import { EffectPlayer } from './effect-player.js';
import { createPart, setData } from './elements.js';
import { Layout } from './layout.js';
import { TileElements } from './tile-elements.js';

/** Draws a board in turns as a CSS grid of real elements, with classes and data attributes for a stylesheet. */
export class DomRenderer implements Renderer {
  private readonly board: HTMLElement;
  private readonly sheet: ArtSheet;
  private readonly tiles: TileElements;
  private readonly actors: ActorElements;
  private readonly effects: EffectPlayer;
  private readonly controls: BoardControls | undefined;

  /** For views of the same map as `view`. */
  constructor(host: HTMLElement, view: View, { kinds, art, input }: RendererOptions) {
    const scenery = createScenery(host, view, kinds, artForDom(art));
    const layout = new Layout(scenery.geometry);
    const board = (this.board = createPart('tw-board', host));
    Object.assign(board.dataset, { game: view.game, shape: scenery.geometry.shape, renderer: 'dom' });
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
    this.controls = input && new BoardControls(board, this.tiles, view, input);
  }

  draw(scene: Scene): void {
    const { turn } = scene.view;
    setData(this.board, 'active', turn.active.join(' '));
    setData(this.board, 'phase', turn.phase);
    this.board.classList.toggle('has-marks', scene.marks.size > 0);
    this.tiles.draw(scene);
    this.actors.draw(scene);
  }

  play(effect: Effect, speed: number): Promise<void> {
    // A hidden tab gets no frames, so its animations would pile up.
    const isStill = this.board.ownerDocument.hidden || matchMedia('(prefers-reduced-motion: reduce)').matches;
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
    this.sheet.destroy();
    this.board.remove();
  }
}
