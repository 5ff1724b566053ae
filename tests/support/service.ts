import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { io } from 'socket.io-client';
import { Api, connect } from 'tilewright/client';
import { command, defineGame, roundRobin } from 'tilewright/engine';
import { PROTOCOL } from '#engine';
import { druids, skirmish } from 'tilewright/games';
import { createServer } from 'tilewright/server';
import { expect, onTestFinished } from 'vitest';
import { rowsMap, terrain } from '../../packages/engine/match/games.fixture.js';
import { queryColumn, sqliteAdapter } from '../../packages/server/store/sqlite-file.js';
import { tempFolder } from './server-process.js';

export const eventually = (read) => expect.poll(read, { timeout: 45_000, interval: 10 });
export const newDatabase = () => join(tempFolder(), 'matches.db');
export const ADD = { type: 'add' };
export const PASS = { type: 'pass' };

/** The smallest game that shows a command counted twice, or not at all. */
export function tally(overrides = {}) {
  return defineGame({
    name: 'tally',
    seats: { min: 1, max: 16 },
    turns: roundRobin(),
    terrain,
    actors: {},
    state: { total: 0 },
    commands: {
      add: command({ run: (world) => void world.state.total++ }),
      pass: command({ run: (world) => world.endTurn() }),
    },
    maps: { plain: rowsMap(['..'], [], { name: 'Plain' }) },
    ...overrides,
  });
}

/** A server in this process, on loopback, until the test ends. */
export async function startServer({
  file = newDatabase(),
  port = 0,
  games = [druids, skirmish, tally()],
  ...options
} = {}) {
  const app = await createServer({ games, database: `file:${file}`, ...options });
  onTestFinished(() => app.close());
  const url = await app.listen({ port, host: '127.0.0.1' });
  const bound = app.server.address().port;
  return {
    app,
    url,
    file,
    port: bound,
    api: new Api(url),
    metric: async (name) => Number(new RegExp(`^${name} (.+)$`, 'm').exec((await app.inject('/metrics')).body)?.[1]),
    async restart(changes = {}, meanwhile = () => {}) {
      await app.close();
      // Lets fetch notice that the connections that it keeps alive have ended.
      await sleep(50);
      await meanwhile();
      return startServer({ file, port: bound, games, ...options, ...changes });
    },
  };
}

export async function open(url, { id, token }, options = {}) {
  const session = await connect(url, { matchId: id, token, ...options });
  onTestFinished(() => session.close());
  return session;
}

/** A match whose human seats are taken, each with a session. */
export async function startMatch(url, request = {}, options = {}) {
  const api = new Api(url);
  const id = await api.create({ game: 'tally', seats: 2, ...request });
  const tickets = [];
  for (const { seat, kind } of (await api.info(id)).seats)
    if (kind === 'human') tickets.push(await api.join(id, `Player ${seat}`));
  return { id, tickets, sessions: await Promise.all(tickets.map((ticket) => open(url, ticket, options))) };
}

/** A socket that speaks the protocol itself, and keeps every frame. */
export async function rawSocket(url, auth, options = {}) {
  const socket = io(url, {
    auth: { protocol: PROTOCOL, ...auth },
    transports: ['websocket'],
    forceNew: true,
    reconnection: false,
    ...options,
  });
  onTestFinished(() => void socket.close());
  const frames = [];
  socket.io.engine.on('data', (frame) => frames.push(frame));
  const first = await new Promise((resolve) =>
    socket.on('welcome', resolve).on('farewell', resolve).on('connect_error', resolve),
  );
  return { socket, frames, first };
}

/** A connection of the test's own to a server's file. */
export async function openSql(file) {
  const connection = await sqliteAdapter(file).connect();
  onTestFinished(() => connection.dispose());
  await connection.executeScript('PRAGMA busy_timeout = 5000');
  return {
    run: (sql) => connection.executeRaw({ sql, args: [], argTypes: [] }),
    script: (sql) => connection.executeScript(sql),
    column: (sql) => queryColumn(connection, sql),
  };
}
