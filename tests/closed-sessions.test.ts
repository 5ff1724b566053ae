import { HotSeatSession, LocalSession } from 'tilewright/client';
import { createMatch, roundRobin } from 'tilewright/engine';
import { skirmish } from 'tilewright/games';
import { expect, test } from 'vitest';
import { spyGame, spyMap } from '../packages/engine/match/games.fixture.js';

const CLOSED = { ok: false, code: 'unavailable', reason: 'The session is closed.' };

test('a closed hot-seat session offers no command, and takes none', async () => {
  const session = new HotSeatSession(createMatch({ game: spyGame(roundRobin()), map: spyMap, seats: 2, seed: 1 }));
  const [command] = session.legalCommands();
  session.close();
  expect([session.legalCommands(), await session.send(command)]).toEqual([[], CLOSED]);
});

test('a closed local session cannot be resumed, and still gives its last save', async () => {
  const save = createMatch({ game: skirmish, seats: 2, seed: 1 }).save();
  const session = await LocalSession.open(skirmish, save);
  session.close();
  await session.save();
  expect(await session.setPace({ paused: false })).toEqual(CLOSED);
  expect([session.legalCommands(), await session.save()]).toEqual([[], save]);
});
