import { createRequire } from 'node:module';
import { createMatch, createRandom, type Game } from 'tilewright/engine';
import { Sandbox } from '../internals.js';
import { median, printMachine, printRow, printTargets, type Target } from '../measure.js';
import { installBoardgame } from '../server/boardgame.js';
import { PAIRS, type PeerGame } from './games.js';

const TIMES_THE_PEER = 20;
const [ROUNDS, ROUND_MS] = [5, 500];

interface PeerState {
  readonly G: never;
  readonly ctx: { readonly currentPlayer: string; readonly gameover?: unknown };
}
interface PeerModule {
  CreateGameReducer(options: { game: object }): (state: PeerState, action: object) => PeerState;
  InitializeGame(options: { game: object; numPlayers: number }): PeerState;
}

/** Plays one random match from its start, and gives the number of moves. */
type Playout = () => number;

/** As the peer's own search bot does it: every playout goes on from one state, with no undo history kept. */
function peerPlayout(rules: PeerGame<never>): Playout {
  process.env.NODE_ENV = 'production';
  const { CreateGameReducer, InitializeGame } = createRequire(import.meta.url)('boardgame.io/internal') as PeerModule;
  const game = { ...rules, disableUndo: true };
  const [reduce, start, random] = [
    CreateGameReducer({ game }),
    InitializeGame({ game, numPlayers: 2 }),
    createRandom(1),
  ];
  return () => {
    let moves = 0;
    for (let state = start; state.ctx.gameover === undefined; moves++) {
      const playerID = state.ctx.currentPlayer;
      const args = random.pick(rules.options(state.G, Number(playerID)));
      state = reduce(state, { type: 'MAKE_MOVE', payload: { type: 'move', args, playerID } });
    }
    return moves;
  };
}

function journalPlayout(game: Game): Playout {
  const sandbox = new Sandbox(game, createMatch({ game }).view(0), createRandom(1));
  return () => {
    let moves = 0;
    for (; !sandbox.isOver; moves++) if (!sandbox.playAtRandom()) throw new Error('A playout is stuck.');
    sandbox.takeBack(0);
    return moves;
  };
}

function matchPlayout(game: Game): Playout {
  const random = createRandom(1);
  return () => {
    const match = createMatch({ game });
    let moves = 0;
    for (; !match.outcome; moves++) {
      const [seat] = match.turn.active;
      if (!match.submit(seat, match.sampleCommand(seat, random)).ok) throw new Error('A legal command was refused.');
    }
    return moves;
  };
}

function measure(playout: Playout): { perSecond: number; length: number } {
  const cpuMs = (): number => (process.cpuUsage().user + process.cpuUsage().system) / 1000;
  const [startedAt, cpuBefore] = [performance.now(), cpuMs()];
  let [moves, playouts] = [0, 0];
  for (; performance.now() - startedAt < ROUND_MS; playouts++) moves += playout();
  return { perSecond: (1000 * moves) / (cpuMs() - cpuBefore), length: moves / playouts };
}

export function benchRules(): boolean {
  installBoardgame();
  printMachine();
  const targets = Object.entries(PAIRS).map(([name, { ours, peer }]): Target => {
    const contenders = {
      'boardgame.io': peerPlayout(peer),
      'on the journal': journalPlayout(ours),
      'whole matches': matchPlayout(ours),
    };
    const playouts = Object.values(contenders);
    const [, ...rounds] = Array.from({ length: ROUNDS + 1 }, () => playouts.map(measure));
    const speeds = playouts.map((_, place) => median(rounds.map((round) => round[place].perSecond)));
    printRow([name, 'moves/s', '× the peer', 'moves/match']);
    Object.keys(contenders).forEach((label, place) =>
      printRow([
        `  ${label}`,
        speeds[place].toFixed(0),
        (speeds[place] / speeds[0]).toFixed(1),
        median(rounds.map((round) => round[place].length)).toFixed(1),
      ]),
    );
    const ratio = speeds[1] / speeds[0];
    return {
      name: `Random playouts of ${name} at ${TIMES_THE_PEER}× the peer`,
      measured: `${ratio.toFixed(1)}×`,
      met: ratio >= TIMES_THE_PEER,
    };
  });
  return printTargets(targets);
}
