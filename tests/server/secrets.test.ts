import { createRandom, roundRobin, simultaneous } from 'tilewright/engine';
import { Codec } from '#engine';
import { expect, test } from 'vitest';
import { spyGame, spyMap } from '../../packages/engine/match/games.fixture.js';
import { open, openSql, rawSocket, startServer } from '../support/service.js';
import { reaches } from './sharing.js';

/** Frames as text in which every packed part is also spelt out, so that no encoding can hide a leak. */
function spelledOut({ frames, first }) {
  const codec = new Codec(first.words);
  return frames
    .map((frame) => {
      if (!/^[23]\d*\[/.test(frame)) return frame;
      const parts = JSON.parse(frame.slice(frame.indexOf('['))).slice(frame[0] === '2' ? 1 : 0);
      const packed = parts.flatMap((part) =>
        typeof part === 'string' ? part : [part.view, part.legal, part.missed, part.recent].flat(),
      );
      return frame + JSON.stringify(packed.flatMap((text) => (text ? [codec.unpack(text)] : [])));
    })
    .join('\n');
}

test.each([
  ['in turns', roundRobin({ points: 4 })],
  ['with sealed orders', simultaneous({ points: 2 })],
])('%s, no frame or answer holds what is kept from its receiver', async (_name, turns) => {
  const game = spyGame(turns);
  const { api, url, app, file } = await startServer({ games: [game], rateLimit: false });
  const id = await api.create({ game: 'spies', map: spyMap, seats: 2, public: true });
  const tickets = [await api.join(id, 'Ada'), await api.join(id, 'Bo')];
  const ada = await open(url, tickets[0]);
  const [bo, spectator] = [
    await rawSocket(url, { matchId: id, token: tickets[1].token }),
    await rawSocket(url, { matchId: id }),
  ];

  // Ada draws cards, gives secret orders, walks her spy and undoes; Bo draws too, and gets refusals.
  const random = createRandom(1);
  const given = new Set();
  for (let count = 0; count < 120; count++) {
    if (ada.view.turn.active.includes(0)) {
      const type =
        ada.view.turn.undoable > 0 && random.chance(0.5) ? 'undo' : random.pick(['draw', 'instruct', 'walk', 'gamble']);
      const legal = ada.legalCommands().filter((each) => each.type === type && (type !== 'walk' || each.who === 2));
      if ((await ada.send(legal.length > 0 ? random.pick(legal) : { type })).ok) given.add(type);
      continue;
    }
    const seq = ada.seq;
    const refusals = await Promise.all(
      [2, 99].map((target) => bo.socket.emitWithAck('c', `hit-${count}`, seq, { type: 'hit', who: 4, target })),
    );
    expect(refusals[0]).toEqual(refusals[1]);
    await bo.socket.emitWithAck('c', `go-${count}`, seq, { type: count % 5 ? 'pass' : 'draw' });
    expect(await reaches(ada, seq + 1)).toBe(seq + 1);
  }
  expect([...given].sort()).toEqual(['draw', 'gamble', 'instruct', ...(turns.sealed ? [] : ['undo']), 'walk']);

  const late = await rawSocket(url, { matchId: id, resume: { seq: ada.seq - 20, epoch: bo.first.epoch } });
  const routes = [`/api/matches/${id}`, `/api/matches/${id}/replay`, '/api/matches?status=running'];
  const answers = (await Promise.all(routes.map(async (route) => (await app.inject(route)).body))).join();
  const toBo = spelledOut(bo) + JSON.stringify(await api.viewReplay(id, tickets[1].token));
  const toSpectators =
    spelledOut(spectator) + spelledOut(late) + spelledOut(await rawSocket(url, { matchId: id })) + answers;

  await ada.send({ type: 'resign' });
  const [{ start, steps }] = (await api.replay(id)).parts;
  const edits = steps.flatMap(({ patch }) => patch);
  const generator = [
    start.engine.random,
    ...edits.filter(([field]) => field === 'engine.random').map(([, , words]) => words),
  ];
  const stateWords = generator
    .flat()
    .map(String)
    .filter((word) => word.length > 6);
  const [seed] = await (await openSql(file)).column('SELECT seed FROM Match');
  const boHand = edits.findLast(([field, seat]) => field === 'seat.hand' && seat === 1)[2].filter(Boolean);
  expect([boHand.length > 0, stateWords.length > 8]).toEqual([true, true]);

  const cardsIn = (text) => [...new Set(text.match(/"card-\d+"/g) ?? [])].map((card) => JSON.parse(card)).sort();
  expect(cardsIn(toBo)).toEqual(boHand.toSorted());
  expect(toSpectators).not.toMatch(/card-|"hold"/);
  for (const text of [toBo, toSpectators]) {
    expect(text).not.toMatch(/plan-\d|deck|buried|engine|tokenHash/);
    expect(text).not.toMatch(/"id":2,|"actor":2\b|"actor\.[xy]",2,|"who":2\b/);
    expect([seed, tickets[0].token, ...stateWords].filter((word) => text.includes(word))).toEqual([]);
  }
});

test("an unfinished match is replayed through the asker's own eyes or a spectator's, and no others", async () => {
  const { api, app } = await startServer({ games: [spyGame()] });
  const id = await api.create({ game: 'spies', map: spyMap, seats: 2 });
  const { token } = await api.join(id, 'Ada');
  await api.join(id, 'Bo');
  const statusOf = async (eyes, headers) =>
    (await app.inject({ url: `/api/matches/${id}/replay?eyes=${eyes}`, headers })).statusCode;
  const statuses = (headers) => Promise.all([0, 1, 'spectator', 'all'].map((eyes) => statusOf(eyes, headers)));
  expect(await statuses({ authorization: `Bearer ${token}` })).toEqual([200, 403, 200, 403]);
  expect(await statuses({})).toEqual([403, 403, 200, 403]);
  expect(await statuses({ authorization: 'Bearer guess' })).toEqual([401, 401, 401, 401]);
});

test('a seat that is left is dealt anew', async () => {
  const deal = (world) => world.seats.forEach((seat) => (seat.hand = [world.random.next()]));
  const { api, url } = await startServer({ games: [spyGame(roundRobin(), { setup: deal })] });
  const id = await api.create({ game: 'spies', map: spyMap, seats: 2 });
  const peek = async () => {
    const ticket = await api.join(id, 'Ada', 0);
    const { hand } = (await open(url, ticket)).view.seats[0];
    await api.leave(ticket);
    return hand;
  };
  expect(await peek()).not.toEqual(await peek());
});
