import { expect, test } from 'vitest';
import { readReplay, recordReplay, verifyReplay } from '../index.js';
import { MAX_KEYFRAME_GAP } from '../limits.js';
import { openRows, sandbox } from '../realtime/games.fixture.js';

test('a match in real time that is longer than a gap between keyframes gives a replay that reads and verifies', () => {
  const { game, match, all, send } = sandbox(openRows(4, 1), [['walker', 0, 0, 0]]);
  const replayOf = recordReplay(match);
  for (const x of [3, 1]) {
    send(all(), { x, y: 0 });
    for (let tick = 0; tick < 0.51 * MAX_KEYFRAME_GAP; tick++) match.step();
  }
  const replay = readReplay(JSON.stringify(replayOf()));

  expect(replay.keyframes.map(({ seq }) => seq)).toEqual([0, 2, 2]);
  expect(verifyReplay(game, replay)).toEqual({ ok: true, commands: 2, hash: match.hash() });
});
