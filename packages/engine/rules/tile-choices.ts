import type { Actor, AnyActor } from '../actors/actor.js';
import { footprint, nearestTileOf } from '../actors/footprint.js';
import { isObject } from '../json.js';
import type { Tile } from '../playground/index.js';
import { checkOptions } from './check-options.js';
import { choice, earlierActor, filteredChoice, type Choice } from './choice.js';
import type { Pieces } from './pieces.js';
import { refuseRange, tilesInRange, type Range } from './range.js';
import type { Reason } from './refusal.js';
import type { Board, Geometry } from './world.js';

const tileOnBoard = {
  picks: 'tile',
  expected: 'a tile on the board, as { x, y }',
  read(board: { playground: Geometry }, json: unknown): Tile | undefined {
    if (!isObject(json) || typeof json.x !== 'number' || typeof json.y !== 'number') return undefined;
    const tile = { x: json.x + 0, y: json.y + 0 };
    return board.playground.contains(tile) ? tile : undefined;
  },
  write: ({ x, y }: Tile) => ({ x, y }),
} as const;

/** Any tile of the board. */
export function anyTile<D extends Pieces>(
  options: { refuse?(board: Board<NoInfer<D>>, tile: Tile): Reason } = {},
): Choice<D, Tile> {
  return choice(() => {
    checkOptions(options, ['refuse']);
    const { refuse } = options;
    return {
      ...filteredChoice<D, Tile>({ ...tileOnBoard, refuse: (board, tile) => refuse?.(board, tile) }, (board) =>
        board.tiles(),
      ),
      sample(board, _earlier, random) {
        const { width, height } = board.playground;
        const tile = { x: random.int(0, width - 1), y: random.int(0, height - 1) };
        return refuse?.(board, tile) ? undefined : tile;
      },
    };
  });
}

interface FromActor<D extends Pieces> {
  refuse?(board: Board<D>, tile: Tile, actor: Actor<D>): Reason;
}

interface RangeOptions<D extends Pieces> extends FromActor<D> {
  /** Default 1. */
  range?: Range | ((board: Board<D>, actor: Actor<D>) => Range);
}

/** A tile within range of the actor that the choice named `from` picked, whatever lies between. */
export function tileInRange<D extends Pieces, const From extends string = never>(
  from: From,
  options: RangeOptions<NoInfer<D>> = {},
): Choice<D, Tile, NoInfer<From>> {
  return choice((context) => {
    checkOptions(options, ['range', 'refuse']);
    const { range = 1, refuse } = options;
    const actorOf = earlierActor<Actor<D>>(context, from);
    const rangeOf = typeof range === 'function' ? range : () => range;
    return filteredChoice<D, Tile>(
      {
        ...tileOnBoard,
        refuse(board, tile, earlier) {
          const actor = actorOf(earlier);
          const near = nearestTileOf(board.kinds, actor, tile);
          return refuseRange(board.playground, near, tile, rangeOf(board, actor)) || refuse?.(board, tile, actor);
        },
      },
      (board, earlier) => {
        const actor = actorOf(earlier);
        const { playground } = board;
        const covered = footprint(board.kinds[actor.kind], actor);
        if (covered.length === 1) return tilesInRange(playground, covered[0], rangeOf(board, actor));
        const tiles = covered.flatMap((tile) => tilesInRange(playground, tile, rangeOf(board, actor)));
        return [...new Map(tiles.map((tile) => [playground.indexOf(tile), tile])).values()];
      },
    );
  });
}

interface ReachOptions<D extends Pieces> extends FromActor<D> {
  /** The path cost that may be spent. Default: the kind's `pace`. */
  budget?(board: Board<D>, actor: Actor<D>): number;
}

/** A tile that the actor picked by the choice named `from` can walk to. */
export function tileInReach<D extends Pieces, const From extends string = never>(
  from: From,
  options: ReachOptions<NoInfer<D>> = {},
): Choice<D, Tile, NoInfer<From>> {
  return choice((context) => {
    checkOptions(options, ['budget', 'refuse']);
    const { budget, refuse } = options;
    const actorOf = earlierActor<Actor<D>>(context, from);
    const budgetOf = budget ?? ((board: Board<D>, actor: AnyActor) => board.kinds[actor.kind].pace ?? 1);
    return {
      ...tileOnBoard,
      refuse(board, tile, earlier) {
        const actor = actorOf(earlier);
        if (isSameTile(actor, tile)) return `The ${actor.kind} is already there.`;
        const ownReason = refuse?.(board, tile, actor);
        if (ownReason) return ownReason;
        return !board.pathTo(actor, tile, { maxCost: budgetOf(board, actor) }) && whyOutOfReach(board, actor, tile);
      },
      options(board, earlier) {
        const actor = actorOf(earlier);
        return board
          .reach(actor, budgetOf(board, actor))
          .map(tileOnBoard.write)
          .filter((tile) => !isSameTile(actor, tile) && !refuse?.(board, tile, actor));
      },
      path: (board, tile, earlier) => board.pathTo(actorOf(earlier), tile)?.tiles,
    };
  });
}

function isSameTile(a: Tile, b: Tile): boolean {
  return a.x === b.x && a.y === b.y;
}

function whyOutOfReach<D extends Pieces>(board: Board<D>, actor: AnyActor, tile: Tile): string {
  if (board.playground.costAt(tile, board.kinds[actor.kind].mover) === Infinity) {
    return `The ${actor.kind} cannot enter ${board.terrainAt(tile)}.`;
  }
  const occupant = board.actorAt(tile);
  if (occupant && occupant.id !== actor.id) return `A ${occupant.kind} stands there.`;
  return board.pathTo(actor, tile) ? `That is too far for the ${actor.kind}.` : 'There is no way there.';
}
