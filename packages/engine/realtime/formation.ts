import type { MoveGraph } from '../pathing/move-graph.js';
import type { Tile } from '../playground/index.js';
import type { Place } from './api.js';
import type { Bodies } from './bodies.js';
import type { Charts } from './charts.js';
import { middleOf, type Walls } from './walls.js';

/** A flood finds a square of cells; this many times as many hold the disc that is wanted. */
const SURPLUS = 1.7;

interface Member {
  readonly x: number;
  readonly y: number;
  /** Its place in the group, or its cell. */
  readonly key: number;
}

/** Gives each of a group a tile of its own round a goal. */
export class Formation {
  constructor(
    private readonly bodies: Bodies,
    private readonly charts: Charts,
    private readonly walls: Walls,
  ) {}

  spread(slots: readonly number[], to: Tile): Place[] {
    const { bodies, charts, walls } = this;
    const { x, y, kind, seat } = bodies.arrays;
    const places = slots.map((): Place => ({ to }));
    const taken = new Set<number>();
    const byGraph = new Map<MoveGraph, Member[]>();
    charts.catchUp();
    slots.forEach((slot, key) => {
      const graph = charts.graph(charts.teamOf(seat[slot]), kind[slot]);
      if (!byGraph.has(graph)) byGraph.set(graph, []);
      byGraph.get(graph)?.push({ x: x[slot], y: y[slot], key });
    });

    // The largest first, since they are the hardest to fit.
    for (const [graph, members] of [...byGraph].sort(([a], [b]) => b.covered.length - a.covered.length)) {
      const start = walls.cellOfTile(members[0].x, members[0].y);
      const goal = walls.nearestCell(
        middleOf(to.x),
        middleOf(to.y),
        (cell) => cell === start || graph.joins(start, cell),
      );
      const centre = this.memberAt(goal);
      const spots = this.spotsRound(graph, centre, members.length, taken);
      const mean = (axis: 'x' | 'y'): number => members.reduce((sum, member) => sum + member[axis], 0) / members.length;
      const heading = { x: centre.x - mean('x'), y: centre.y - mean('y') };
      const [ranked, rankedSpots] = [inRanks(members, heading), inRanks(spots, heading)];
      ranked.forEach(({ key }, rank) => {
        // Where there is too little room, they share.
        const spot = rankedSpots[rank % rankedSpots.length] ?? centre;
        places[key] = { to: { x: centre.x, y: centre.y }, spot: { x: spot.x, y: spot.y } };
      });
    }
    return places;
  }

  private spotsRound(graph: MoveGraph, centre: Member, count: number, taken: Set<number>): Member[] {
    const steps = graph.layout.cellSteps;
    const cells = new Set([centre.key]);
    const wanted = SURPLUS * (taken.size + count * graph.covered.length * (graph.covered.length > 1 ? 2 : 1)) + 8;
    for (const cell of cells) {
      if (cells.size > wanted) break;
      for (let direction = 0; direction < 8; direction++)
        if (graph.exits[cell] & (1 << direction)) cells.add(cell + steps[direction]);
    }
    const distance = ({ x, y }: Member): number => (x - centre.x) * (x - centre.x) + (y - centre.y) * (y - centre.y);
    const spots: Member[] = [];
    for (const spot of [...cells].map((cell) => this.memberAt(cell)).sort((a, b) => distance(a) - distance(b))) {
      if (spots.length === count) break;
      if (graph.covered.some((offset) => taken.has(spot.key + offset))) continue;
      for (const offset of graph.covered) taken.add(spot.key + offset);
      spots.push(spot);
    }
    return spots;
  }

  private memberAt(cell: number): Member {
    return { x: this.walls.columnOf(cell), y: this.walls.rowOf(cell), key: cell };
  }
}

/** From the front rank to the last, and each from left to right, so that in the open few paths cross. */
function inRanks(members: readonly Member[], heading: Tile): Member[] {
  const along = ({ x, y }: Member): number => x * heading.x + y * heading.y;
  const across = ({ x, y }: Member): number => y * heading.x - x * heading.y;
  const fromFront = members.toSorted((a, b) => along(b) - along(a));
  const width = Math.ceil(Math.sqrt(members.length));
  const ranks: Member[] = [];
  while (fromFront.length > 0) ranks.push(...fromFront.splice(0, width).sort((a, b) => across(a) - across(b)));
  return ranks;
}
