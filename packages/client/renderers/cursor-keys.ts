import type { Tile, View } from 'tilewright/engine';

export const KEYS_HINT = 'Board. Arrow keys move, Enter chooses, Escape cancels.';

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

interface CursorKeys {
  readonly map: View['map'];
  isShown(tile: Tile): boolean;
  moveTo(tile: Tile): void;
  pick(tile: Tile): void;
}

export function firstCursor({ actors, seat }: View): Tile {
  const { x, y } = actors.find((actor) => actor.seat === seat) ?? actors[0] ?? { x: 0, y: 0 };
  return { x, y };
}

/** Does what a key means on a board in turns, whose cursor is at `from`. */
export function pressKey(event: KeyboardEvent, from: Tile, board: CursorKeys): void {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const move = MOVES[event.key];
  if (event.key === 'Enter' || event.key === ' ') board.pick(from);
  else if (!move) return;
  else {
    const [stepX, stepY, reach] = move;
    const { width, height } = board.map;
    const line: Tile[] = [];
    for (
      let x = from.x + stepX, y = from.y + stepY;
      x >= 0 && y >= 0 && x < width && y < height;
      x += stepX, y += stepY
    )
      if (board.isShown({ x, y })) line.push({ x, y });
    const target = line.at(reach === 'last' ? -1 : 0);
    if (target) board.moveTo(target);
  }
  event.preventDefault();
}
