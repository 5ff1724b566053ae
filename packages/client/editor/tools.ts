import { createGrid, mapSize, type Tile } from 'tilewright/engine';
import { addArea, areaAt, movedArea } from './areas.js';
import { pasteClip } from './clip.js';
import type { Editor, Preview } from './editor.js';
import { dabAt, inked, inkFrom } from './ink.js';
import { isSheet } from './layers.js';
import { blockBetween, floodFrom, isWithin, tilesOf, type Block } from './shapes.js';

/** Up to so many tiles, a shape or a clip is shown as it will be. A larger one is an outline until it is laid. */
const MOST_PREVIEWED = 1024;

/** What a tool does between a press and its release. `move` is called for the first tile too. */
interface Gesture {
  move?(to: Tile, from: Tile): Preview | undefined;
  end?(at: Tile): void;
}

const isSmall = ({ width, height }: Block): boolean => width * height <= MOST_PREVIEWED;

function freehand(editor: Editor, start: Tile, run: object): Gesture {
  const { tool, layer } = editor.choices;
  const { line } = createGrid(editor.map.grid);
  const isPlacing = tool === 'brush' && layer.type === 'actors';
  return {
    move(to, from) {
      const tiles = line(from, to).flatMap((tile) => (isPlacing ? tile : dabAt(editor, tile)));
      if (tool === 'brush') editor.edit(inked(editor, tiles, start), run);
      else if (layer.type !== 'areas') editor.edit(editor.drawing.erase(layer, tiles), run);
      return { tiles: dabAt(editor, to) };
    },
    end: (at) =>
      editor.choose({ picked: isPlacing && editor.drawing.actorAt(at) >= 0 ? editor.drawing.actorAt(at) : undefined }),
  };
}

function shape(editor: Editor, start: Tile): Gesture {
  const isLine = editor.choices.tool === 'line';
  const tilesTo = (to: Tile): Tile[] =>
    isLine ? createGrid(editor.map.grid).line(start, to) : tilesOf(blockBetween(start, to));
  return {
    move(to) {
      const block = isLine ? undefined : blockBetween(start, to);
      return { block, map: block && !isSmall(block) ? undefined : inked(editor, tilesTo(to), start) };
    },
    end: (at) => editor.edit(inked(editor, tilesTo(at), start)),
  };
}

function dragActor(editor: Editor, start: Tile, index: number): Gesture {
  const { drawing, map } = editor;
  const actor = (map.actors ?? [])[index];
  let moved = map;
  editor.choose({ picked: index, selection: undefined });
  return {
    move({ x, y }) {
      const changed = drawing.change(index, { ...actor, x: actor.x + x - start.x, y: actor.y + y - start.y });
      if (x === start.x && y === start.y) moved = map;
      else if (changed !== map) moved = changed;
      return { map: moved };
    },
    end: () => editor.edit(moved),
  };
}

/** The rectangle draws a new area anywhere; the other tools only on free ground, and else drag or erase one. */
function onAreas(editor: Editor, start: Tile): Gesture {
  const { map, choices } = editor;
  const { areas = [] } = map;
  const index = choices.tool === 'rectangle' ? -1 : areaAt(map, start);
  if (choices.tool === 'eraser')
    return { end: () => editor.edit(index < 0 ? map : { ...map, areas: areas.toSpliced(index, 1) }) };
  editor.choose({ picked: index < 0 ? undefined : index });
  if (index < 0 && (choices.tool === 'select' || choices.tool === 'picker')) return {};
  const [size, area] = [mapSize(map), areas[index]];
  const within = (by: number, at: number, room: number): number => Math.max(-at, Math.min(by, room - at));
  const mapAt = (to: Tile): typeof map => {
    if (index < 0) return addArea(map, blockBetween(start, to));
    const right = within(to.x - start.x, area.x, size.width - area.width);
    const down = within(to.y - start.y, area.y, size.height - area.height);
    return right || down ? { ...map, areas: areas.with(index, movedArea(area, right, down)) } : map;
  };
  return {
    move: (to) => ({ map: mapAt(to) }),
    end(at) {
      editor.edit(mapAt(at));
      editor.choose({ picked: index < 0 ? areas.length : index });
    },
  };
}

function gestureOf(editor: Editor, start: Tile, run: object): Gesture {
  const { tool, layer, clip, isPasting } = editor.choices;
  if (isPasting && clip) {
    const end = (at: Tile): void => {
      editor.edit(pasteClip(editor.drawing, clip, at, layer));
      editor.choose({ isPasting: false, selection: undefined });
    };
    return { move: (to) => previewAt(editor, to), end };
  }
  if (tool === 'pan') return {};
  if (tool === 'path') return { move: (to, from) => void (to === from && editor.choose({ wayFrom: to })) };
  if (layer.type === 'areas') return onAreas(editor, start);
  const actor = layer.type === 'actors' && (tool === 'brush' || tool === 'select') ? editor.drawing.actorAt(start) : -1;
  if (actor >= 0) return dragActor(editor, start, actor);
  if (tool === 'picker') return { end: (at) => editor.choose({ ...inkFrom(editor, at), tool: 'brush' }) };
  if (tool === 'select')
    return { move: (to) => void editor.choose({ selection: blockBetween(start, to), picked: undefined }) };
  if (tool === 'line' || tool === 'rectangle') return shape(editor, start);
  if (tool !== 'fill') return freehand(editor, start, run);
  return {
    end: (at) =>
      editor.edit(inked(editor, floodFrom(editor.map, isSheet(layer) ? layer : { type: 'terrain' }, at), at)),
  };
}

/** What a press on a tile would cover. */
export function previewAt(editor: Editor, at: Tile): Preview {
  const { tool, layer, clip, isPasting } = editor.choices;
  if (!isPasting || !clip) return { tiles: tool === 'brush' || tool === 'eraser' ? dabAt(editor, at) : undefined };
  return {
    block: { ...clip.block, ...at },
    map: isSmall(clip.block) ? pasteClip(editor.drawing, clip, at, layer) : undefined,
  };
}

/** One use of the chosen tool, by a pointer or by keys. It is one step of the history. */
export class Stroke {
  private readonly gesture: Gesture;

  constructor(
    private readonly editor: Editor,
    private at: Tile,
  ) {
    editor.isInStroke = true;
    this.gesture = gestureOf(editor, at, this);
    editor.point(at, this.gesture.move?.(at, at));
  }

  moveTo(to: Tile): void {
    if ((to.x === this.at.x && to.y === this.at.y) || !isWithin(to, mapSize(this.editor.map))) return;
    const preview = this.gesture.move?.(to, this.at);
    this.editor.point((this.at = to), preview);
  }

  end(): void {
    this.editor.isInStroke = false;
    this.gesture.end?.(this.at);
    this.editor.choose({});
  }

  cancel(): void {
    this.editor.isInStroke = false;
    this.editor.travel((history) => history.revoke(this));
  }
}
