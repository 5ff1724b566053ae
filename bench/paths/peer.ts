import PF from 'pathfinding';
import { COSTS, type Query } from './movingai.js';

/** What the package's A* leaves on a node. */
interface SearchedNode extends PF.Node {
  g: number;
  h: number;
  f: number;
  opened: boolean;
  closed: boolean;
  parent: SearchedNode | null;
}

/** The A* of the `pathfinding` package, with our corner rule. */
export class Peer {
  private readonly finder = new PF.AStarFinder({ diagonalMovement: PF.DiagonalMovement.OnlyWhenNoObstacles });
  private readonly grid: PF.Grid;

  constructor(rows: readonly string[]) {
    this.grid = new PF.Grid(rows.map((row) => [...row].map((tile) => Number(COSTS[tile] === Infinity))));
  }

  /** Undoes a search. Every node gets the same fields in the same order, which is the peer's fastest case. */
  reset(): void {
    for (let y = 0; y < this.grid.height; y++) {
      for (let x = 0; x < this.grid.width; x++) {
        const node = this.grid.getNodeAt(x, y) as SearchedNode;
        node.g = node.h = node.f = 0;
        node.opened = node.closed = false;
        node.parent = null;
      }
    }
  }

  search({ from, to }: Query, grid = this.grid): number[][] {
    return this.finder.findPath(from.x, from.y, to.x, to.y, grid);
  }

  /** A search as the package's manual prescribes it. */
  cloneAndSearch(query: Query): number[][] {
    return this.search(query, this.grid.clone());
  }
}
