import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import { commentsOf, MapError, readMap, writeMap, type GameMap, type MapProblem } from 'tilewright/engine';
import { withImages, withoutImages } from '../storage/drafts.js';

/** The map as its file, with the comments of the text that it last came from. */
export const textOf = (map: GameMap, source: string | undefined): string =>
  writeMap(map, source === undefined ? undefined : commentsOf(source));

/** As the JSON pane shows it: without the images, which nobody can type. */
export const paneTextOf = (map: GameMap, source: string | undefined): string => textOf(withoutImages(map), source);

/** The map that typed text stands for, with the images of the one before, or else why it stands for none. */
export function readTyped(text: string, before: GameMap): { map?: GameMap; problems: readonly MapProblem[] } {
  try {
    return { map: withImages(readMap(text), before.art?.images), problems: [] };
  } catch (error) {
    if (error instanceof MapError) return { problems: error.problems };
    throw error;
  }
}

/** The line of a text that a problem is about, as offsets. */
export function lineOf(text: string, { path, line }: MapProblem): { start: number; end: number; number: number } {
  const lines = text.split('\n');
  let number = line ?? 1;
  const tree = line === undefined && parseTree(text, [], { allowTrailingComma: true });
  // What is missing is shown at the nearest thing that is there.
  for (let length = path.length; tree && length > 0; length--) {
    const node = findNodeAtLocation(tree, path.slice(0, length));
    if (!node) continue;
    number = text.slice(0, node.offset).split('\n').length;
    break;
  }
  const start = lines.slice(0, number - 1).reduce((sum, { length }) => sum + length + 1, 0);
  return { start, end: start + (lines.at(number - 1)?.length ?? 0), number };
}
