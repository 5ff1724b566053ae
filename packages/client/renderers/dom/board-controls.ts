import type { Tile, View } from 'tilewright/engine';
import { firstCursor, pressKey } from '../cursor-keys.js';
import type { BoardInput } from '../renderer.js';
import type { TileElements } from './tile-elements.js';

function tileOf({ target }: Event): Tile | undefined {
  const element = target instanceof Element ? target.closest<HTMLElement>('.tw-tile') : null;
  return element ? { x: Number(element.dataset.x), y: Number(element.dataset.y) } : undefined;
}

/** Turns pointer and keys into board input. The board is one tab stop, and the arrows move within it. */
export class BoardControls {
  private readonly map: View['map'];
  private cursor: Tile;
  private pointer: 'mouse' | 'touch' = 'mouse';

  /** The listeners are on the board alone, so they go when it does. */
  constructor(
    board: HTMLElement,
    private readonly tiles: TileElements,
    view: View,
    private readonly input: BoardInput,
  ) {
    this.map = view.map;
    this.cursor = firstCursor(view);
    this.moveCursor(this.cursor);

    board.addEventListener(
      'pointerdown',
      ({ pointerType }) => (this.pointer = pointerType === 'touch' ? 'touch' : 'mouse'),
    );
    board.addEventListener('click', (event) => {
      const tile = tileOf(event);
      if (!tile) return input.cancel();
      this.moveCursor(tile);
      input.pick(tile, this.pointer);
    });
    board.addEventListener('contextmenu', (event) => {
      event.preventDefault();
      input.cancel();
    });
    board.addEventListener('pointerover', (event) => event.pointerType !== 'touch' && input.hover(tileOf(event)));
    board.addEventListener('pointerleave', (event) => event.pointerType !== 'touch' && input.hover(undefined));
    board.addEventListener('keydown', (event) => this.press(event));
  }

  focus(tile: Tile): void {
    this.moveCursor(tile)?.focus();
  }

  private moveCursor(tile: Tile): HTMLElement | undefined {
    const element = this.tiles.at(tile);
    if (!element) return undefined;
    this.tiles.at(this.cursor)?.setAttribute('tabindex', '-1');
    element.tabIndex = 0;
    this.cursor = tile;
    return element;
  }

  private press(event: KeyboardEvent): void {
    // A screen reader can put the focus on any tile by itself.
    pressKey(event, tileOf(event) ?? this.cursor, {
      map: this.map,
      // A stylesheet may hide tiles.
      isShown: (tile) => Boolean(this.tiles.at(tile)?.offsetParent),
      pick: (tile) => this.input.pick(tile, 'key'),
      moveTo: (tile) => {
        this.focus(tile);
        this.input.hover(tile);
      },
    });
  }
}
