// The same two small games for both engines: tic-tac-toe, which is the peer's own tutorial, and a race of actors.
import {
  anyTile,
  command,
  defineGame,
  oneOf,
  ownActor,
  roundRobin,
  tileInRange,
  type Game,
  type Tile,
} from 'tilewright/engine';

export interface PeerGame<State> {
  setup(): State;
  readonly turn: { minMoves: 1; maxMoves: 1 };
  readonly moves: Record<string, (context: { G: State; playerID: string }, ...args: number[]) => unknown>;
  endIf(context: { G: State }): object | undefined;
  /** The arguments of every legal move. */
  options(state: State, seat: number): number[][];
}

export interface Pair {
  readonly ours: Game;
  readonly peer: PeerGame<never>;
}

const INVALID_MOVE = 'INVALID_MOVE';
const ONE_MOVE = { minMoves: 1, maxMoves: 1 } as const;
const common = { seats: { min: 2, max: 2 }, turns: roundRobin(), terrain: { floor: {} } };
const board = (side: number, actors: object[] = []): object => ({
  format: 1,
  grid: 'square8',
  legend: { '.': 'floor' },
  terrain: Array<string>(side).fill('.'.repeat(side)),
  actors,
});

const LINES = [
  [0, 1, 2],
  [3, 4, 5],
  [6, 7, 8],
  [0, 3, 6],
  [1, 4, 7],
  [2, 5, 8],
  [0, 4, 8],
  [2, 4, 6],
];
const TILE_LINES = LINES.map((line) => line.map((cell): Tile => ({ x: cell % 3, y: Math.floor(cell / 3) })));

const ourTicTacToe = defineGame({
  ...common,
  name: 'tic-tac-toe',
  actors: {},
  layers: { mark: oneOf<number | null>([null, 0, 1]) },
  commands: {
    mark: command({
      choose: { at: anyTile({ refuse: ({ layers }, tile) => layers.mark.get(tile) !== null && 'That is taken.' }) },
      run(world, { at }) {
        const { layers, seat } = world;
        layers.mark.set(at, seat);
        if (TILE_LINES.some((line) => line.every((tile) => layers.mark.get(tile) === seat)))
          world.finish({ winners: [seat] });
        else if (world.turn.number === 9) world.finish({ winners: [] });
        else world.endTurn();
      },
    }),
  },
  maps: { plain: board(3) },
});

const peerTicTacToe: PeerGame<{ cells: (string | null)[] }> = {
  setup: () => ({ cells: Array<null>(9).fill(null) }),
  turn: ONE_MOVE,
  moves: { move: ({ G, playerID }, cell) => (G.cells[cell] === null ? void (G.cells[cell] = playerID) : INVALID_MOVE) },
  endIf({ G: { cells } }) {
    const line = LINES.find(([a, b, c]) => cells[a] !== null && cells[a] === cells[b] && cells[a] === cells[c]);
    return line ? { winner: cells[line[0]] } : cells.includes(null) ? undefined : { draw: true };
  },
  options: ({ cells }) => cells.flatMap((mark, cell) => (mark === null ? [[cell]] : [])),
};

const SIDE = 8;
const RUNNERS = [0, 1].flatMap((seat) =>
  [0, 2, 4, 6].map((x) => ({ kind: 'runner', seat, x: x + seat, y: seat * (SIDE - 1) })),
);
const isHome = ({ seat, y }: { seat: number; y: number }): boolean => y === (1 - seat) * (SIDE - 1);

const ourRace = defineGame({
  ...common,
  name: 'race',
  actors: { runner: {} },
  commands: {
    step: command({
      choose: {
        runner: ownActor(),
        to: tileInRange('runner', { refuse: (seen, tile) => seen.actorAt(tile) && 'That is taken.' }),
      },
      run(world, { runner, to }) {
        world.place(runner, to);
        if (isHome(runner)) world.finish({ winners: [runner.seat] });
        else world.endTurn();
      },
    }),
  },
  maps: { plain: board(SIDE, RUNNERS) },
});

type Runners = { runners: typeof RUNNERS };
const canStep = ({ runners }: Runners, runner: number, x: number, y: number): boolean =>
  Math.min(x, y) >= 0 &&
  Math.max(x, y) < SIDE &&
  Math.max(Math.abs(x - runners[runner].x), Math.abs(y - runners[runner].y)) === 1 &&
  !runners.some((other) => other.x === x && other.y === y);

const peerRace: PeerGame<Runners> = {
  setup: () => ({ runners: RUNNERS.map((runner) => ({ ...runner })) }),
  turn: ONE_MOVE,
  moves: {
    move({ G, playerID }, runner, x, y) {
      if (G.runners[runner].seat !== Number(playerID) || !canStep(G, runner, x, y)) return INVALID_MOVE;
      return void Object.assign(G.runners[runner], { x, y });
    },
  },
  endIf: ({ G }) => G.runners.find(isHome) && { winner: G.runners.find(isHome)?.seat },
  options(state, seat) {
    const found: number[][] = [];
    state.runners.forEach(({ seat: owner, x, y }, runner) => {
      for (let near = 0; owner === seat && near < 9; near++) {
        const [toX, toY] = [x + (near % 3) - 1, y + Math.floor(near / 3) - 1];
        if (canStep(state, runner, toX, toY)) found.push([runner, toX, toY]);
      }
    });
    return found;
  },
};

export const PAIRS = {
  'tic-tac-toe': { ours: ourTicTacToe, peer: peerTicTacToe },
  race: { ours: ourRace, peer: peerRace },
} as unknown as Readonly<Record<string, Pair>>;
