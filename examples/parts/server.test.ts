import { Api, connect } from 'tilewright/client';
import { expect, onTestFinished, test } from 'vitest';
import { newDatabase } from '../../tests/support/service.js';
import { createClub } from './server.js';

test("only the app's members play or watch, under the names that it knows them by", async () => {
  const members = new Map([
    ['id=1', 'Ada'],
    ['id=2', `Grace\n${'x'.repeat(50)}`],
  ]);
  const app = await createClub(`file:${newDatabase()}`, members);
  onTestFinished(() => app.close());
  const home = await app.listen({ port: 0, host: '127.0.0.1' });
  const url = `${home}/play`;
  const [ada, grace, stranger] = ['id=1', 'id=2', 'id=3'].map((cookie) => new Api(url, { cookie }));

  await expect(stranger.create({ game: 'melee' })).rejects.toMatchObject({
    code: 'signedOut',
    message: 'Sign in first.',
  });
  const matchId = await ada.create({ game: 'melee', seats: 2 });
  const tickets = [await ada.join(matchId, 'Someone else'), await grace.join(matchId, 'Grace')];
  const { seats, active } = await ada.info(matchId);
  expect(seats.map(({ name }) => name)).toEqual(['Ada', `Grace ${'x'.repeat(34)}`]);

  const { token } = tickets[active[0]];
  for (const options of [{}, { token }])
    await expect(connect(url, { matchId, ...options })).rejects.toMatchObject({ code: 'signedOut' });
  const session = await connect(url, { matchId, token, headers: { cookie: 'id=1' } });
  onTestFinished(() => session.close());
  expect(await session.send(session.legalCommands()[0])).toEqual({ ok: true, seq: 1 });

  const textOf = async (path) => (await fetch(home + path)).text();
  expect([await textOf('/'), await textOf('/play/healthz')]).toEqual([
    'Welcome, stranger.',
    '{"status":"ok","writable":true}',
  ]);
});
