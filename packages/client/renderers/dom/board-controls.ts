import type { Tile, View } from 'tilewright/engine';
import type { BoardInput } from '../renderer.js';
import type { TileElements } from './tile-elements.js';

const MOVES: Readonly<Record<string, readonly [number, number, 'next' | 'last'] | undefined>> = {
  ArrowLeft: [-1, 0, 'next'],
  ArrowRight: [1, 0, 'next'],
  ArrowUp: [0, -1, 'next'],
  ArrowDown: [0, 1, 'next'],
  Home: [-1, 0, 'last'],
  End: [1, 0, 'last'],
  PageUp: [0, -1, 'last'],
  PageDown: [0, 1, 'last'],
};

function tileOf({ target }: Event): Tile | undefined {
  const element = target instanceof Element ? target.closest<HTMLElement>('.tw-tile') : null;
  return element ? { x: Number(element.dataset.x), y: Number(element.dataset.y) } : undefined;
}

/** Turns pointer and keys into board input. The board is one tab stop, and the arrows move within it. */
export class BoardControls {
  private cursor: Tile;
  private pointer: 'mouse' | 'touch' = 'mouse';

  /** The listeners are on the board alone, so they go when it does. */
  constructor(
    board: HTMLElement,
    private readonly tiles: TileElements,
    view: View,
    private readonly input: BoardInput,
  ) {
    const { x, y } = view.actors.find(({ seat }) => seat === view.seat) ?? view.actors[0] ?? { x: 0, y: 0 };
    this.cursor = { x, y };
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
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    // A screen reader can put the focus on any tile by itself.
    const { x, y } = tileOf(event) ?? this.cursor;
    const [stepX, stepY, reach] = MOVES[event.key] ?? [];
    if (event.key === 'Enter' || event.key === ' ') this.input.pick({ x, y }, 'key');
    else if (stepX === undefined || stepY === undefined) return;
    else {
      const line = this.shownTiles({ x, y }, stepX, stepY);
      const target = reach === 'last' ? line.at(-1) : line.at(0);
      if (target) {
        this.focus(target);
        this.input.hover(target);
      }
    }
    event.preventDefault();
  }

  /** The tiles in one direction, without those that a stylesheet hides. */
  private shownTiles(from: Tile, stepX: number, stepY: number): Tile[] {
    const line: Tile[] = [];
    for (let steps = 1; ; steps++) {
      const tile = { x: from.x + stepX * steps, y: from.y + stepY * steps };
      const element = this.tiles.at(tile);
      if (!element) return line;
      if (element.offsetParent) line.push(tile);
    }
  }
}
