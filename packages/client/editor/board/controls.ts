import type { Point, Tile } from 'tilewright/engine';
import { Gestures } from '../../renderers/camera/gestures.js';
import { pressKey } from '../../renderers/cursor-keys.js';
import type { Editor } from '../editor.js';
import { inkFrom } from '../ink.js';
import { previewAt, Stroke } from '../tools.js';
import type { Board } from './board.js';

/** Turns what the mouse, fingers and keys do on the board into strokes and moves of the camera. */
export class BoardControls {
  private stroke: Stroke | undefined;
  /** The one that draws. A stroke by keys has none. */
  private pointer: number | undefined;
  private isSpaceHeld = false;

  constructor(
    private readonly board: Board,
    private readonly editor: Editor,
    signal: AbortSignal,
  ) {
    const { canvas } = board;
    const on = <K extends keyof HTMLElementEventMap>(
      type: K,
      listener: (event: HTMLElementEventMap[K]) => void,
    ): void => canvas.addEventListener(type, listener, { signal });
    on('pointerdown', (event) => this.press(event));
    on('pointermove', (event) => event.pointerId === this.pointer && this.stroke?.moveTo(this.tileOf(event).tile));
    on('pointerup', ({ pointerId }) => pointerId === this.pointer && this.finish('end'));
    on('pointercancel', ({ pointerId }) => pointerId === this.pointer && this.finish('cancel'));
    on('keydown', (event) => this.pressKey(event));
    on('keyup', ({ key }) => key === ' ' && (this.isSpaceHeld = false));
    on('blur', () => {
      this.isSpaceHeld = false;
      this.finish(this.pointer === undefined ? 'cancel' : 'end');
    });
    signal.addEventListener('abort', () => this.finish('end'));
    new Gestures(
      canvas,
      {
        tap: (at, { button }) =>
          button === 'right' && !this.stroke && editor.choose(inkFrom(editor, board.tileAt(at).tile)),
        hover: (at) => this.hover(at),
        drag: (right, down) => this.stroke ?? board.steer((camera) => camera.panBy(-right, -down)),
        zoom: (factor, pivot) => board.steer((camera) => camera.zoomBy(factor, pivot)),
      },
      signal,
    );
  }

  private tileOf({ offsetX, offsetY }: PointerEvent): ReturnType<Board['tileAt']> {
    return this.board.tileAt({ x: offsetX, y: offsetY });
  }

  private press(event: PointerEvent): void {
    // A second finger means that the first began a pinch.
    this.finish('cancel');
    this.board.canvas.focus({ preventScroll: true });
    const { tool, isPasting, layer } = this.editor.choices;
    const { tile, isOnBoard } = this.tileOf(event);
    const startsOutside = tool === 'select' || (tool === 'rectangle' && layer.type !== 'actors');
    if (!event.isPrimary || event.button !== 0 || this.isSpaceHeld || (tool === 'pan' && !isPasting)) return;
    if (!isOnBoard && !startsOutside) return;
    this.pointer = event.pointerId;
    this.stroke = new Stroke(this.editor, tile);
  }

  private hover(at: Point | undefined): void {
    if (this.stroke) return;
    const { tile, isOnBoard = false } = at ? this.board.tileAt(at) : {};
    const { cursor } = this.editor;
    if (!tile || !isOnBoard)
      return cursor && this.editor.choices.tool !== 'path' ? this.editor.point(undefined) : undefined;
    if (tile.x !== cursor?.x || tile.y !== cursor.y) this.editor.point(tile, previewAt(this.editor, tile));
  }

  private finish(how: 'end' | 'cancel'): void {
    const { stroke } = this;
    [this.stroke, this.pointer] = [undefined, undefined];
    stroke?.[how]();
  }

  private pressKey(event: KeyboardEvent): void {
    const { board, editor } = this;
    if (event.key === ' ') {
      this.isSpaceHeld = true;
      return event.preventDefault();
    }
    if (this.stroke && event.key === 'Escape') return this.finish('cancel');
    const moveTo = (tile: Tile): void => {
      if (this.stroke) this.stroke.moveTo(tile);
      else editor.point(tile, previewAt(editor, tile));
      board.show(tile);
    };
    const { width, height } = board.camera.screen;
    const from = editor.cursor ?? board.tileAt({ x: width / 2, y: height / 2 }).tile;
    pressKey(event, from, {
      map: board.geometry.map,
      isShown: () => true,
      moveTo,
      pick: (tile) => this.enter(tile, event.shiftKey),
    });
  }

  /** Enter is a click. For a tool that needs two tiles, or with Shift, it presses, and the next one releases. */
  private enter(tile: Tile, isHeld: boolean): void {
    if (this.stroke) return this.finish('end');
    const { tool, layer, isPasting } = this.editor.choices;
    this.stroke = new Stroke(this.editor, tile);
    const needsTwo = ['rectangle', 'line', 'select'].includes(tool) || (layer.type === 'areas' && tool === 'brush');
    if (!isHeld && (isPasting || !needsTwo)) this.finish('end');
  }
}
