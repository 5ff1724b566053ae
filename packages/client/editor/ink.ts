// What the chosen layer is drawn with.
import type { GameMap, Json, Tile } from 'tilewright/engine';
import { own } from '#engine';
import type { Choices } from './choices.js';
import type { Editor } from './editor.js';
import { isSheet, readerOf } from './layers.js';
import { choicesOf, initialOf, sizeOfActor } from './pieces.js';
import { tilesAround, tilesOf } from './shapes.js';

const wrapped = (at: number, length: number): number => ((at % length) + length) % length;

/** Until one is chosen, the first value that is not the layer's default. */
export function dataInk({ game, choices }: Editor, name: string): Json {
  const [declared, chosen] = [game.pieces.layers[name], own(choices.data, name)];
  if (chosen !== undefined) return chosen;
  return choicesOf(declared)?.find((value) => value !== initialOf(declared)) ?? initialOf(declared);
}

/** The tiles that one touch of the brush or the eraser covers. */
export function dabAt({ game, map, choices }: Editor, at: Tile): Tile[] {
  const { tool, layer, pattern, radius, actor } = choices;
  if (tool === 'brush' && layer.type === 'actors') return tilesOf({ ...at, ...sizeOfActor(game, actor) });
  const block = { ...at, width: pattern[0].length, height: pattern.length };
  if (tool === 'brush' && layer.type === 'art' && block.width * block.height > 1) return tilesOf(block);
  return tilesAround(map.grid, at, layer.type === 'areas' ? 0 : radius);
}

/** The map with the chosen ink on these tiles. A block of art tiles repeats from `start`. */
export function inked(editor: Editor, tiles: readonly Tile[], start: Tile): GameMap {
  const { drawing, choices } = editor;
  const { layer, pattern } = choices;
  if (layer.type === 'areas') return editor.map;
  if (layer.type === 'actors') return drawing.place(tiles.map(({ x, y }) => ({ ...choices.actor, x, y })));
  const value = layer.type === 'data' ? dataInk(editor, layer.name) : choices.terrain;
  const idAt = (x: number, y: number): number => {
    const row = pattern[wrapped(y - start.y, pattern.length)];
    return row[wrapped(x - start.x, row.length)];
  };
  return drawing.paint(
    layer,
    tiles.map(({ x, y }) => ({ x, y, value: layer.type === 'art' ? idAt(x, y) : value })),
  );
}

/** The choices that make what is on a tile the ink. */
export function inkFrom(editor: Editor, tile: Tile): Partial<Choices> {
  const { layer, data } = editor.choices;
  if (!isSheet(layer)) {
    const found = layer.type === 'actors' && editor.map.actors?.[editor.drawing.actorAt(tile)];
    if (!found) return {};
    const { x: _x, y: _y, ...actor } = found;
    return { actor };
  }
  const value = readerOf(editor.map, layer)(tile);
  if (layer.type === 'data') return { data: { ...data, [layer.name]: value } };
  return layer.type === 'art' ? { pattern: [[value as number]] } : { terrain: value as string };
}
