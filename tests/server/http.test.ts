// Where Fastify's and Node's own ways differ from what the server promises.
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import cors from '@fastify/cors';
import Fastify from 'fastify';
import { createServer, tilewright } from 'tilewright/server';
import { expect, onTestFinished, test } from 'vitest';
import { tempFolder } from '../support/server-process.js';
import { newDatabase, open, startServer, tally } from '../support/service.js';

const UPGRADE = [
  'GET /socket.io/?EIO=4&transport=websocket HTTP/1.1',
  'Host: here',
  'Connection: Upgrade',
  'Upgrade: websocket',
  'Sec-WebSocket-Version: 13',
  'Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==',
  '\r\n',
].join('\r\n');

async function dial(port, text) {
  const socket = connect(port, '127.0.0.1').on('error', () => {});
  onTestFinished(() => void socket.destroy());
  await once(socket, 'connect');
  socket.write(text);
  return socket;
}

test('what the router turns away has the shape of every other failure', async () => {
  const { url } = await startServer();
  const paths = ['nothing', 'matches/%zz', `matches/${'a'.repeat(101)}`];
  const answers = await Promise.all(paths.map(async (path) => (await fetch(`${url}/api/${path}`)).json()));
  expect(answers).toEqual([
    { statusCode: 404, code: 'notFound', message: 'There is no such route.' },
    { statusCode: 400, code: 'badRequest', message: expect.stringContaining('not a valid url') },
    { statusCode: 414, code: 'badRequest', message: expect.stringContaining('length') },
  ]);
});

test('a shutdown says why it refuses, and does not wait for clients that have fallen silent', async () => {
  const { app, port } = await startServer();
  const late = await Promise.all(['/healthz', '/api/games'].map((path) => dial(port, `GET ${path} HTTP/1.1\r\n`)));
  await dial(port, 'GET / HTTP/1.1\r\n');
  const webSocket = await dial(port, UPGRADE);
  await once(webSocket, 'data');

  const startedAt = performance.now();
  const closed = app.close();
  await once(webSocket, 'data');
  const answers = late.map(async (socket) => {
    socket.write('Host: here\r\n\r\n');
    return JSON.parse((await socket.toArray()).join('').split('\r\n\r\n')[1]);
  });
  expect(await Promise.all(answers)).toEqual([
    { statusCode: 503, code: 'busy', message: 'The server is shutting down.' },
    { statusCode: 503, code: 'busy', message: 'The server is restarting.' },
  ]);
  await closed;
  expect(performance.now() - startedAt).toBeLessThan(15_000);
});

test("a map's keys are only text", async () => {
  const game = tally();
  const { api, url } = await startServer({ games: [game] });
  const properties = JSON.parse('{ "__proto__": { "odd": 1 }, "constructor": { "prototype": { "odd": 1 } } }');
  const art = { tileWidth: 8, tileHeight: 8, layers: [{ name: 'Ground', rows: [], properties }] };
  const id = await api.create({ game: 'tally', seats: 1, map: { ...game.maps.get('plain'), art } });
  const session = await open(url, await api.join(id, 'Ada'));
  expect([session.info.status, {}.odd]).toEqual(['running', undefined]);
});

test("browsers keep the app's files whose names hold a hash, and ask again for the others", async () => {
  const folder = tempFolder();
  const paths = ['assets/app-CAsT_pd1.js', 'assets/hero-portrait.png', 'map-Level001.json', 'index.html'];
  mkdirSync(join(folder, 'assets'));
  for (const path of [...paths, `${paths[0]}.gz`]) writeFileSync(join(folder, path), '');
  const { app } = await startServer({ app: folder });
  const ask = (path) => app.inject({ url: `/${path}`, headers: { 'accept-encoding': 'gzip' } });
  expect((await Promise.all(paths.map(ask))).map(({ headers }) => headers['cache-control'])).toEqual([
    'public, max-age=31536000, immutable',
    ...Array(3).fill('public, max-age=0'),
  ]);
});

test('it is a plugin of an app that answers for CORS itself', async () => {
  const app = Fastify();
  onTestFinished(() => app.close());
  const origin = 'https://example.org';
  await app.register(cors, { origin });
  await app.register(tilewright, { games: [tally()], database: `file:${newDatabase()}`, origins: [origin] });
  const { statusCode, headers } = await app.inject({ url: '/api/games', headers: { origin } });
  expect([statusCode, headers['access-control-allow-origin']]).toEqual([200, origin]);
});

test('a version that PostgreSQL could not store is refused at the start', async () => {
  const options = { games: [tally({ version: 202612200900 })], database: `file:${newDatabase()}` };
  await expect(createServer(options)).rejects.toThrow('The version of "tally" must be at most 2147483647');
});
