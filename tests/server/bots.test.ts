import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Api } from 'tilewright/client';
import { expect, test } from 'vitest';
import { ROOT, startProcess } from '../support/server-process.js';
import { eventually, newDatabase, open, startMatch } from '../support/service.js';

/** The built server, whose bots' thread is a built script. */
function serveBots() {
  const script = `
    import { createServer } from 'tilewright/server';
    import { skirmish } from 'tilewright/games';
    import { faulty, gameWith, quick, slow } from '${pathToFileURL(join(ROOT, 'tests/server/bot-games.fixture.js'))}';
    const games = [quick, slow, faulty, skirmish, gameWith('inline', { source: undefined })];
    const logger = { stream: process.stderr };
    const server = await createServer({ games, database: process.argv[1], botDelayMs: 0, logger });
    console.log(await server.listen({ port: 0, host: '127.0.0.1' }));`;
  return startProcess(process.execPath, ['--input-type=module', '-e', script, `file:${newDatabase()}`], { cwd: ROOT });
}

async function firstWord(url, game, bot = 'greedy') {
  const [session] = (await startMatch(url, { game, seats: [bot, 'human'] })).sessions;
  await eventually(() => session.view.state.said).not.toBe('');
  return session.view.state.said;
}

test("the bots' thread", async () => {
  const { url, log } = await serveBots();
  const api = new Api(url);

  // Bots think there, where the game names its source.
  expect([await firstWord(url, 'quick'), await firstWord(url, 'inline')]).toEqual(['worker', 'main']);

  // When it dies, that bot plays at random and the next gets a new thread.
  await firstWord(url, 'faulty');
  expect(await firstWord(url, 'quick')).toBe('worker');
  expect(log()).toContain('a bot could not think');
  await expect(api.create({ game: 'skirmish', seats: ['hard', 'human'] })).rejects.toThrow(
    'its one kind of bot is "bot"',
  );

  // Bots that think long hold up neither another match's bot nor their own players. Each would think for as long as it
  // may, and they share the thread, so none is done for half a minute.
  const ids = await Promise.all(
    Array.from({ length: 20 }, () => api.create({ game: 'slow', seats: ['hard', 'human'] })),
  );
  const [waiting] = await Promise.all(ids.map(async (id) => open(url, await api.join(id, 'Ada'))));
  expect(await waiting.say('Hello?')).toEqual({ ok: true });
  expect([await firstWord(url, 'quick'), waiting.seq, waiting.info.seats[0].name]).toEqual(['worker', 0, 'Bot (hard)']);
});
