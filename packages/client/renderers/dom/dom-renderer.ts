import type { Tile, View } from 'tilewright/engine';
import type { Effect, Scene } from '../../scene/scene.js';
import type { Renderer, RendererOptions } from '../renderer.js';
import { ActorElements } from './actor-elements.js';
import { BoardControls } from './board-controls.js';
import { EffectPlayer } from './effect-player.js';
import { createPart, setData } from './elements.js';
import { Layout } from './layout.js';
import { TileElements } from './tile-elements.js';

/** Draws a board as a CSS grid of real elements. It sets classes and data attributes; all pictures are a stylesheet's. */
export class DomRenderer implements Renderer {
  private readonly board: HTMLElement;
  private readonly tiles: TileElements;
  private readonly actors: ActorElements;
  private readonly effects: EffectPlayer;
  private readonly controls: BoardControls | undefined;

  /** For views of the same map as `view`. */
  constructor(host: HTMLElement, view: View, { kinds, input }: RendererOptions) {
    const layout = new Layout(view.map);
    const board = (this.board = createPart('tw-board', host));
    Object.assign(board.dataset, { game: view.game, shape: layout.shape });
    board.style.setProperty('--columns', String(layout.columns));
    board.style.setProperty('--rows', String(layout.rows));
    if (input)
      Object.assign(board, { role: 'grid', ariaLabel: 'Board. Arrow keys move, Enter chooses, Escape cancels.' });
    else board.inert = true;

    this.tiles = new TileElements(board, layout, view.map, input !== undefined);
    this.actors = new ActorElements(this.tiles, kinds);
    this.effects = new EffectPlayer(board, layout, this.actors);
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
    this.board.remove();
  }
}
