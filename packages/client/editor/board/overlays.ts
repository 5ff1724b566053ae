import type { GameMap, MapActor, Point, Tile } from 'tilewright/engine';
import { grown, type Box } from '../../renderers/camera/box.js';
import { isBlock } from '../areas.js';
import type { Editor } from '../editor.js';
import { sizeOfActor } from '../pieces.js';
import type { Block } from '../shapes.js';
import type { Ways } from '../ways.js';
import { blockPath, boxOfBlock, tilesPath } from './outlines.js';
import type { Pictures } from './pictures.js';
import { LEAST_PICTURED } from './terrain-painter.js';

const [ACCENT, BAD, WARNING, AREA, WAY, INK] = ['#ffd45e', '#ff4a3d', '#ffa826', '#7fe0ff', '#8dffb0', '#101a2c'];
/** In tile widths: more than any actor's picture reaches from its centre. */
const ACTOR_REACH = 4;

/** So much of a name is left however little room there is, and no more is ever shown. */
const [SHORTEST_LABEL, LONGEST_LABEL] = [3, 60];

export function shortened(text: string, fits: (text: string) => boolean): string {
  const letters = [...text];
  const cut = (length: number): string => (length < letters.length ? `${letters.slice(0, length).join('')}…` : text);
  let length = Math.min(letters.length, LONGEST_LABEL);
  while (length > SHORTEST_LABEL && !fits(cut(length))) length--;
  return cut(length);
}

/** Draws one frame's worth of all that lies over the tiles, on a context that is in the plane's lengths. */
export class Overlays {
  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly pictures: Pictures,
    private readonly editor: Editor,
    private readonly zoom: number,
  ) {}

  actors({ actors = [] }: GameMap, visible: Box): void {
    const { context, pictures, zoom } = this;
    const { left, top, right, bottom } = grown(visible, ACTOR_REACH);
    const shown = actors
      .map((actor) => ({ actor, ...pictures.centreOf(actor) }))
      .filter(({ x, y }) => x > left && x < right && y > top && y < bottom);
    if (zoom >= LEAST_PICTURED)
      return pictures.paintActors(
        context,
        shown.sort((a, b) => a.y - b.y).map(({ actor }) => actor),
      );
    for (const { actor, x, y } of shown) {
      const side = Math.max(sizeOfActor(this.editor.game, actor).width, 4 / zoom);
      context.fillStyle = pictures.scenery.palette.seat(actor.seat ?? -1);
      context.fillRect(x - side / 2, y - side / 2, side, side);
    }
  }

  areas({ areas = [] }: GameMap): void {
    const { layer, picked } = this.editor.choices;
    const isChosen = layer.type === 'areas';
    const { geometry } = this.pictures.scenery;
    areas.forEach((area, index) => {
      if (!isBlock(area)) return;
      const colour = isChosen && index === picked ? ACCENT : AREA;
      this.mark(blockPath(geometry, area), colour, isChosen ? 0.14 : 0, isChosen ? 2 : 1);
      if (!isChosen) return;
      const { left, top, right } = boxOfBlock(geometry, area);
      if (area.entrance) this.mark(tilesPath(geometry, [area.entrance]), colour, 0.4);
      this.label(String(area.name), { x: left, y: top }, colour, (right - left) * this.zoom);
    });
  }

  findings(): void {
    const { geometry } = this.pictures.scenery;
    for (const { tile, isWarning } of this.editor.findings.toReversed()) {
      if (!tile) continue;
      const colour = isWarning ? WARNING : BAD;
      this.mark(tilesPath(geometry, [tile]), colour, 0.3, 3);
      const { x, y } = geometry.centreOf(tile);
      this.label('!', { x: x + 0.5 - 8 / this.zoom, y: y - geometry.tile.height / 2 - 8 / this.zoom }, colour);
    }
  }

  ways(ways: Ways, path: readonly Tile[] | undefined): void {
    const { context, zoom } = this;
    const { geometry } = this.pictures.scenery;
    this.mark(tilesPath(geometry, ways.reach), WAY, 0.32, 0);
    this.mark(tilesPath(geometry, [ways.from]), WAY, 0.3);
    const line = new Path2D();
    for (const { x, y } of (path ?? []).map((tile) => geometry.centreOf(tile))) line.lineTo(x, y);
    Object.assign(context, { strokeStyle: INK, lineWidth: 6 / zoom }).stroke(line);
    this.mark(line, '#fff', 0, 3);
  }

  /** The selection, the picked actor, the cursor and the preview, the last two in each mirror as well. */
  marks(map: GameMap): void {
    const { geometry } = this.pictures.scenery;
    const { choices, cursor, preview, game, drawing } = this.editor;
    const actor: MapActor | undefined =
      choices.layer.type === 'actors' ? map.actors?.[choices.picked ?? -1] : undefined;
    const blocks: (Block | undefined)[] = [
      choices.selection,
      actor && { x: actor.x, y: actor.y, ...sizeOfActor(game, actor) },
    ];
    for (const block of blocks) if (block) this.mark(blockPath(geometry, block), ACCENT, 0.18);
    if (preview.block) this.mark(blockPath(geometry, preview.block), '#fff', 0.15);
    const tiles = (preview.tiles ?? (cursor ? [cursor] : [])).filter((tile) => geometry.contains(tile));
    this.mark(tilesPath(geometry, tiles), '#fff', 0.15, tiles.length > 1 ? 1 : 2);
    const images = drawing.mirrors.flatMap((mirror) => tiles.flatMap((tile) => mirror.tile(tile) ?? []));
    this.mark(tilesPath(geometry, images), AREA, 0.2, 1);
  }

  private mark(path: Path2D, colour: string, fill: number, line = 2): void {
    const { context } = this;
    Object.assign(context, {
      fillStyle: colour,
      strokeStyle: colour,
      lineJoin: 'round',
      lineCap: 'round',
      globalAlpha: fill,
    });
    if (fill > 0) context.fill(path);
    context.globalAlpha = 1;
    if (line > 0) Object.assign(context, { lineWidth: line / this.zoom }).stroke(path);
  }

  /** @param room In pixels. A longer text is cut short, so that it leaves its neighbour's alone. */
  private label(whole: string, { x, y }: Point, colour: string, room = Infinity): void {
    const { context, zoom } = this;
    context.save();
    context.translate(x, y);
    context.scale(1 / zoom, 1 / zoom);
    Object.assign(context, { font: '700 12px system-ui', fillStyle: colour });
    const text = shortened(whole, (part) => context.measureText(part).width + 12 <= room);
    context.beginPath();
    context.roundRect(0, 0, context.measureText(text).width + 12, 17, 5);
    context.fill();
    context.fillStyle = INK;
    context.fillText(text, 6, 13);
    context.restore();
  }
}
