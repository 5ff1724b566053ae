import { footprint, SUBTILES, type Point, type Tile } from 'tilewright/engine';
import { Frames } from '../../renderers/motion/frames.js';
import { Palette } from '../../renderers/pictures/palette.js';
import { Listeners } from '../../session/listeners.js';
import type { Table } from '../../table/table.js';
import { TurnTable } from '../../table/turn-table.js';
import type { Inspection } from '../inspection.js';
import { liveFlows, turnFlows } from './flows.js';
import { hitboxes } from './hitboxes.js';
import type { Overlay, Pick, Subject } from './overlay.js';
import { livePaths, turnPaths } from './paths.js';
import { Pen } from './pen.js';
import { boardFinder, onPlane, type PlacedBoard } from './placement.js';
import { sight } from './sight.js';

const PICKED = '#ffd45e';
/** In pixels: a press that moves farther is a drag. */
const SLOP = 6;
/** In tiles: a mover's picture stands above its hitbox, so a click this near its centre counts. */
const NEAR = 0.9;

/** A canvas over the board that shows the overlays, and notes what is picked there. It takes no input from the board. */
export class BoardGlass {
  /** From the bottom up. */
  readonly overlays: readonly Overlay[];
  readonly shown = new Set<Overlay>();
  pick: Pick = {};
  /** Told when something is picked. */
  readonly news = new Listeners<[]>();
  private readonly canvas = Object.assign(document.createElement('canvas'), {
    className: 'tw-glass',
    ariaHidden: 'true',
  });
  private readonly lifetime = new AbortController();
  private readonly palette = new Palette(document.body, undefined);
  private readonly findBoard: ReturnType<typeof boardFinder>;
  private readonly frames = new Frames(() => (this.draw(), false), this.lifetime.signal);
  private readonly sizes = new ResizeObserver(this.frames.request);
  private board: Element | null = null;
  private drawn: readonly unknown[] = [];

  constructor(
    private readonly inspection: Inspection,
    public table: Table,
  ) {
    const { game, art } = table.look;
    this.overlays = game.turns.realTime
      ? [sight, liveFlows, livePaths, hitboxes]
      : [sight, turnFlows, turnPaths, hitboxes];
    this.findBoard = boardFinder(table.view.map, art);
    this.listen();
    this.watchBoard();
  }

  get subject(): Subject {
    const { inspection, table, pick, palette } = this;
    const { view, perspective } = table;
    const actors = view.actors.filter(({ remembered }) => !remembered);
    return {
      ...{ probe: inspection.probe, view, board: perspective.board, actors },
      picked: actors.find(({ id }) => id === pick.actor),
      pointed: this.pointed,
      walks: inspection.chronicle.walksAt(inspection.moment, actors),
      seatColour: (seat) => palette.seat(seat),
    };
  }

  /** Draws in the next frame, if anything that it shows has changed. */
  refresh(): void {
    this.frames.request();
  }

  choose(pick: Pick): void {
    this.pick = pick;
    this.news.notify();
  }

  close(): void {
    this.lifetime.abort();
    this.sizes.disconnect();
    this.canvas.remove();
  }

  private get pointed(): Tile | undefined {
    return this.table instanceof TurnTable ? this.table.pointedAt : undefined;
  }

  /** The board moves by its camera, by scrolling and by the page's layout, and another renderer replaces it. */
  private watchBoard(): void {
    const { signal } = this.lifetime;
    const changes = new MutationObserver(this.frames.request);
    changes.observe(document.body, { subtree: true, childList: true, attributeFilter: ['data-camera'] });
    signal.addEventListener('abort', () => changes.disconnect());
    for (const type of ['scroll', 'pointermove', 'keydown'])
      addEventListener(type, this.frames.request, { capture: true, signal });
    this.frames.request();
  }

  private listen(): void {
    const options = { capture: true, signal: this.lifetime.signal };
    const isOnBoard = ({ target }: Event): boolean =>
      target instanceof Element && target.closest('.tw-frame .tw-board') !== null;
    let down: Point | undefined;
    addEventListener(
      'pointerdown',
      (event) => (down = event.button === 0 && isOnBoard(event) ? event : undefined),
      options,
    );
    addEventListener(
      'pointerup',
      ({ x, y }) => down && Math.hypot(x - down.x, y - down.y) < SLOP && this.pickAt({ x, y }),
      options,
    );
    addEventListener(
      'keydown',
      (event) => {
        const { pointed } = this;
        if (pointed && isOnBoard(event) && ['Enter', ' '].includes(event.key)) this.pickOn(pointed);
      },
      options,
    );
  }

  private pickAt({ x, y }: Point): void {
    const { frame } = this.table;
    const board = frame && this.findBoard(frame);
    if (!frame || !board) return;
    const host = frame.getBoundingClientRect();
    const point = onPlane(board, { x: x - host.x, y: y - host.y });
    const tile = board.geometry.tileAt(point);
    if (board.geometry.contains(tile)) this.pickOn(tile, board.geometry.fromPlane(point));
  }

  private pickOn(tile: Tile, at?: Point): void {
    const { actors, board } = this.subject;
    const gaps = actors.map((actor) => {
      const spec = board.kinds[actor.kind];
      const { id, cx, cy } = actor;
      if (at && spec.speed && cx !== undefined && cy !== undefined)
        return { id, gap: Math.hypot(cx / SUBTILES - at.x, cy / SUBTILES - at.y) };
      const covers = footprint(spec, actor).some(({ x, y }) => x === tile.x && y === tile.y);
      return { id, gap: !covers ? Infinity : spec.solid === false ? NEAR : NEAR / 2 };
    });
    this.choose({
      tile,
      actor: gaps
        .filter(({ gap }) => gap <= NEAR)
        .sort((a, b) => a.gap - b.gap)
        .at(0)?.id,
    });
  }

  private draw(): void {
    const { canvas, table, inspection, pick, pointed, shown } = this;
    const { frame } = table;
    const board = frame && this.findBoard(frame);
    if (!frame || !board) return;
    // Right after the board, so that it is under the minimap.
    const element = frame.querySelector('.tw-board');
    if (canvas.previousElementSibling !== element) element?.after(canvas);
    if (element !== this.board) {
      this.board = element;
      this.sizes.disconnect();
      for (const watched of [frame, element]) if (watched) this.sizes.observe(watched);
    }
    const { origin, scale, width, height } = board;
    const place = [origin.x, origin.y, scale.x, scale.y, width, height, frame.scrollLeft, frame.scrollTop];
    const state = [...place, table.view, inspection.revision, inspection.chronicle.isReading, pick, pointed, ...shown];
    if (state.length === this.drawn.length && state.every((part, index) => part === this.drawn[index])) return;
    this.drawn = state;
    Object.assign(canvas.style, {
      width: `${width}px`,
      height: `${height}px`,
      left: `${frame.scrollLeft}px`,
      top: `${frame.scrollTop}px`,
    });
    this.paint(board);
  }

  private paint(board: PlacedBoard): void {
    const { canvas, subject, pick } = this;
    const [width, height] = [board.width, board.height].map((side) => Math.round(side * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext('2d');
    if (!context) return;
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.clearRect(0, 0, board.width, board.height);
    const pen = new Pen(context, board);
    for (const overlay of this.overlays) if (this.shown.has(overlay)) overlay.draw(pen, subject);
    const { picked, probe } = subject;
    const parts = picked ? probe.hitboxOf(picked.id) : [];
    for (const part of parts) pen.part(part, PICKED, 2.5);
    const tiles = picked
      ? footprint(subject.board.kinds[picked.kind], picked)
      : pick.tile && pick.actor === undefined
        ? [pick.tile]
        : [];
    if (parts.length === 0) pen.shade(tiles, PICKED, { width: 2.5 });
  }
}
