import { quest } from 'tilewright/games';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Programme } from './programme.js';

const SHOWING = { type: 'cutscene', name: 'it', cutscene: { scenes: [] }, hero: null };

/** Seat 1's programme, with a host that refuses so many requests to go on. */
function programmeOf({ speedFixed = false, refusals = 0, turn = { number: 1, round: 1, tick: 0 } }) {
  const session = {
    canAct: true,
    view: { seat: 1, turn, outcome: null, state: { openingCutscenes: [SHOWING] } },
    pace: { pausedBy: null, speedFixed },
    async setPace({ paused }) {
      if (!paused && refusals-- > 0) return { ok: false, code: 'rateLimited' };
      session.pace.pausedBy = paused ? 1 : null;
      return { ok: true };
    },
  };
  const programme = Object.assign(new Programme(session, quest, () => {}), { isOn: true });
  programme.open();
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  return { programme, pace: session.pace };
}

test('a match goes on even if the server first refuses a further change of pace', async () => {
  const { programme, pace } = programmeOf({ refusals: 2 });
  programme.skipAll();
  expect(pace.pausedBy).toBe(1);
  await vi.runAllTimersAsync();
  expect(pace.pausedBy).toBeNull();
});

test.each([
  [1, null],
  [0, 0],
])("a cutscene's end lifts only its own pause: seat %i's", async (pausedBy, after) => {
  const { programme, pace } = programmeOf({ speedFixed: true });
  pace.pausedBy = pausedBy;
  programme.skipAll();
  await vi.runAllTimersAsync();
  expect(pace.pausedBy).toBe(after);
});

test('in turns, whoever comes within the first round gets the opening', () => {
  const opening = (turn) => programmeOf({ turn }).programme.current?.name;
  expect([opening({ number: 2, round: 1 }), opening({ number: 3, round: 2 })]).toEqual(['it', undefined]);
});
