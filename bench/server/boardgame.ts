import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import { createRequire } from 'node:module';
import { until, type Contender } from './contender.js';
import { HEIGHT, ROWS, stepNumber, UNITS, WIDTH, type Step } from './march.js';

// Typed here and loaded on demand, so that the repository's checks do not need the peer installed.
interface Client {
  start(): void;
  stop(): void;
  subscribe(listener: () => void): () => void;
  getState(): { _stateID: number } | null;
  moves: { step(unit: number, to: Step['to']): void };
}
interface Modules {
  server: {
    Server(options: object): { app: { listen(port: number, host: string): Server }; db: { connect(): unknown } };
    FlatFile: new (options: { dir: string }) => object;
  };
  client: { Client(options: object): Client };
  multiplayer: { SocketIO(options: object): unknown };
}

const BENCH_FOLDER = new URL('../..', import.meta.url);
const load = <Name extends keyof Modules>(name: Name): Modules[Name] =>
  createRequire(import.meta.url)(`boardgame.io/${name}`) as Modules[Name];

export function installBoardgame(): void {
  if (existsSync(new URL('node_modules/boardgame.io', BENCH_FOLDER))) return;
  const { status } = spawnSync('npm ci --ignore-scripts --loglevel=error', {
    cwd: BENCH_FOLDER,
    stdio: 'inherit',
    shell: true,
  });
  if (status !== 0) throw new Error('The peer boardgame.io could not be installed in bench/.');
}

interface Move {
  G: { units: typeof UNITS };
  playerID: string;
}

const game = {
  name: 'march',
  // The terrain is a constant here rather than state, which spares the peer from sending it with each move.
  setup: () => ({ units: UNITS.map((unit) => ({ ...unit })) }),
  turn: { minMoves: 1, maxMoves: 1 },
  moves: {
    step({ G, playerID }: Move, id: number, { x, y }: Step['to']): string | undefined {
      const unit = G.units.find((candidate) => candidate.id === id);
      const isOpen = x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT && ROWS[y][x] === '.';
      if (!unit || unit.seat !== Number(playerID) || Math.abs(unit.x - x) + Math.abs(unit.y - y) !== 1)
        return 'INVALID_MOVE';
      if (!isOpen || G.units.some((other) => other.x === x && other.y === y)) return 'INVALID_MOVE';
      Object.assign(unit, { x, y });
      return undefined;
    },
  },
};

export function boardgame(store: 'memory' | 'files'): Contender {
  return {
    async serve(folder) {
      const { Server, FlatFile } = load('server');
      const { app, db } = Server({
        games: [game],
        origins: [],
        db: store === 'files' ? new FlatFile({ dir: folder }) : undefined,
      });
      await db.connect();
      // Its own run() would listen on every address.
      const server = app.listen(0, '127.0.0.1');
      await once(server, 'listening');
      return server;
    },

    async startDuel(url) {
      const matchID = randomUUID();
      const clients: Client[] = [];
      const reach = (client: Client, count: number): Promise<void> =>
        until(
          (listener) => client.subscribe(() => queueMicrotask(listener)),
          () => (client.getState()?._stateID ?? -1) >= count,
        );
      for (const playerID of ['0', '1']) {
        const multiplayer = load('multiplayer').SocketIO({
          server: url,
          socketOpts: { transports: ['websocket'], forceNew: true },
        });
        const client = load('client').Client({ game, multiplayer, matchID, playerID, numPlayers: 2, debug: false });
        client.start();
        await reach(client, 0);
        clients.push(client);
      }
      let count = 0;
      return {
        async move() {
          const { seat, unit, to } = stepNumber(count++);
          clients[seat].moves.step(unit, to);
          await reach(clients[1 - seat], count);
        },
        end: () => Promise.resolve(clients.forEach((client) => client.stop())),
      };
    },
  };
}
