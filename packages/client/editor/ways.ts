import {
  decodeRows,
  mapSize,
  Playground,
  type Game,
  type GameMap,
  type MoveOptions,
  type Path,
  type Tile,
} from 'tilewright/engine';
import { own } from '#engine';
import { costOf, sizeOfActor } from './pieces.js';
import { isWithin, tilesOf } from './shapes.js';

/** In real time there are no moves, so the reach is what an actor walks in this time. */
export const REACH_SECONDS = 5;

/** Where an actor of one kind could go from a tile, round the terrain and the solid actors. */
export class Ways {
  readonly reach: readonly Tile[];
  private readonly board: Playground;
  private readonly options: MoveOptions;
  private readonly speed: number | undefined;

  constructor(
    game: Game,
    readonly map: GameMap,
    readonly kind: string,
    readonly from: Tile,
  ) {
    const size = mapSize(map);
    const costs = Object.values(map.legend).map((name) => costOf(game, name));
    const terrain = decodeRows(map.terrain, map.legend);
    this.board = new Playground({ grid: map.grid, ...size, costs, terrain, ...game.movement });
    const { realTime } = game.turns;
    for (const actor of map.actors ?? []) {
      const { solid, speed } = own(game.pieces.actors, actor.kind) ?? {};
      const block = { x: actor.x, y: actor.y, ...sizeOfActor(game, actor) };
      // In real time those that can walk make way.
      if (solid === false || (realTime && speed) || isWithin(from, block)) continue;
      for (const tile of tilesOf(block)) if (isWithin(tile, size)) this.board.setOccupant(tile, 1);
    }
    const { mover, pace = 1, speed = 0 } = own(game.pieces.actors, kind) ?? {};
    const isSquare = this.board.grid.name.startsWith('square');
    this.options = { mover, avoid: () => true, size: isSquare ? sizeOfActor(game, { kind }) : 1 };
    this.speed = realTime && speed;
    this.reach = this.board.reach(from, realTime ? speed * REACH_SECONDS : pace, this.options);
  }

  pathTo(to: Tile): Path | null {
    return this.board.findPath(this.from, to, this.options);
  }

  describe(path: Path | null): string {
    if (!path) return `No way for a ${this.kind}`;
    const time = this.speed ? `, ${(path.cost / this.speed).toFixed(1)} s` : '';
    const steps = path.tiles.length - 1;
    return `${steps} ${steps === 1 ? 'step' : 'steps'}, cost ${Number(path.cost.toFixed(1))}${time}`;
  }
}
