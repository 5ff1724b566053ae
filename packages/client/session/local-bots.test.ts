import { createMatch, initiative, roundRobin, simultaneous } from 'tilewright/engine';
import { expect, test, vi } from 'vitest';
import { spyGame, spyMap } from '../../engine/match/games.fixture.js';
import { HotSeatSession } from './hot-seat.js';
import { hostLocalMatches } from './local-host.js';

const ORDERS = {
  roundRobin: roundRobin({ points: 2 }),
  initiative: initiative({ points: 2 }),
  simultaneous: simultaneous(),
};
const start = (turns = ORDERS.roundRobin) => createMatch({ game: spyGame(turns), map: spyMap, seats: 2, seed: 1 });
const reaches = (match, round) => vi.waitUntil(() => match.outcome || match.turn.round >= round, { timeout: 20_000 });

function workerWith(games) {
  const { port1, port2 } = new MessageChannel();
  hostLocalMatches(games, port2);
  vi.spyOn(port1, 'postMessage');
  return Object.assign(port1, { terminate: vi.fn(() => port1.close()) });
}

test.each(Object.keys(ORDERS))('under %s a bot plays, and its view is never shown', async (order) => {
  const match = start(ORDERS[order]);
  const session = new HotSeatSession(match, { bots: ['greedy', null] });
  const [eyes, actors] = [new Set([session.view.seat]), new Set()];
  session.subscribe(({ seat }) => eyes.add(seat));
  match.record(({ seat }) => actors.add(seat));
  const person = setInterval(
    () =>
      session
        .legalCommands()
        .slice(-1)
        .forEach((command) => session.send(command)),
    5,
  );
  await reaches(match, 3).finally(() => (clearInterval(person), session.close()));
  expect([...eyes]).toEqual([1]);
  expect(actors).toEqual(new Set([0, 1]));
  expect(session.view).toEqual(match.view(1));
});

test('bots think in the worker, wait while they are held, and stop with the session', async () => {
  const match = start();
  const worker = workerWith([match.game]);
  const session = new HotSeatSession(match, { bots: ['greedy', 'random'], worker: () => worker });
  const opening = match.hash();
  const isHeld = (session.bots.isHeld = vi.fn(() => true));
  await vi.waitUntil(() => isHeld.mock.calls.length > 3);
  expect([match.hash(), session.bots.thinking, session.view.seat]).toEqual([opening, 0, null]);

  isHeld.mockReturnValue(false);
  await reaches(match, 2);
  expect(worker.postMessage.mock.calls.length).toBeGreaterThan(1);
  expect(worker.terminate).not.toHaveBeenCalled();
  session.close();
  const last = match.hash();
  await vi.waitUntil(() => session.bots.thinking === undefined);
  expect(match.hash()).toBe(last);
  expect(worker.terminate).toHaveBeenCalled();
});

test('with a worker that lacks the game, they think on this thread', async () => {
  const [match, worker, onFailure] = [start(), workerWith([]), vi.fn()];
  const session = new HotSeatSession(match, { bots: ['greedy', 'greedy'], worker: () => worker, onFailure });
  await reaches(match, 2).finally(() => session.close());
  expect(worker.postMessage).toHaveBeenCalledOnce();
  expect(onFailure).not.toHaveBeenCalled();
});

test('a bot that does not exist is named', () => {
  expect(() => new HotSeatSession(start(), { bots: [null, 'hrad'] })).toThrow('There is no bot "hrad"');
});
