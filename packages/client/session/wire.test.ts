import { once } from 'node:events';
import { createServer } from 'node:http';
import { Server } from 'socket.io';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Wire } from './wire.js';

async function serve(options = {}) {
  const http = createServer();
  const io = new Server(http, options);
  await once(http.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void io.close());
  return { http, io, url: `http://127.0.0.1:${http.address().port}` };
}

function dial(url, handlers) {
  const ignore = () => {};
  const rest = { welcome: ignore, u: ignore, f: ignore, info: ignore, chat: ignore, lost: ignore, ended: ignore };
  const wire = new Wire(url, undefined, () => ({}), { ...rest, ...handlers });
  onTestFinished(() => wire.close());
  return wire;
}

test("a handshake that is turned away gives the server's reason", async () => {
  const { url } = await serve({ allowRequest: (_request, answer) => answer('Too many connections.', false) });
  const { reason } = await new Promise((ended) => dial(url, { ended }));
  expect(reason).toBe(`Cannot connect to ${url} (Too many connections).`);
});

test.each([
  ['', '/games/'],
  ['/', '/'],
  ['../play/', '/play/'],
])("in a page, the URL '%s' is relative to the page's own", async (relative, folder) => {
  const { io, url } = await serve({ path: `${folder}socket.io` });
  io.on('connection', (socket) => socket.emit('welcome', socket.request.url));
  vi.stubGlobal('location', new URL('/games/?map=ford#top', url));
  const asked = await new Promise((welcome, ended) => dial(relative, { welcome, ended }));
  expect(new URL(asked, url).pathname).toBe(`${folder}socket.io/`);
});

test('a WebSocket that gets no answer is closed, and long polling takes its place', async () => {
  const { http, io, url } = await serve({ allowUpgrades: false });
  io.on('connection', (socket) => socket.emit('welcome', socket.conn.transport.name));
  http.removeAllListeners('upgrade');
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
  const welcomed = new Promise((welcome, ended) => dial(url, { welcome, ended }));
  const [, unanswered] = await once(http, 'upgrade');
  const dropped = once(unanswered.resume(), 'end');
  vi.advanceTimersByTime(10_000);
  await dropped;
  unanswered.destroy();
  expect(await welcomed).toBe('polling');
});

test('what was left of a dropped connection does not reach the next', async () => {
  const { io, url } = await serve();
  io.once('connection', (socket) => {
    for (const update of ['gap', 'stale']) socket.emit('u', update);
    io.on('connection', (next) => next.emit('welcome'));
  });
  const heard = [];
  await new Promise((welcome) => {
    const wire = dial(url, { welcome, u: (update) => (heard.push(update), wire.restart()) });
  });
  expect(heard).toEqual(['gap']);
});
