import { expect, test } from 'vitest';
import { createRandom } from '../index.js';
import { FieldOfView } from './field-of-view.js';

const BOARD = { width: 23, height: 19 };
const TILES = BOARD.width * BOARD.height;

test.each([
  [1, true],
  [2.5, true],
  [5, true],
  [3, false],
])('a gaze of range %d that slides counts what one worked out afresh does', (range, isRound) => {
  const field = new FieldOfView('square8', range, isRound);
  const random = createRandom(range);
  const answers = { true: 0, false: 0 };
  for (let run = 0; run < 400; run++) {
    const opaque = new Uint8Array(TILES);
    for (let wall = 0; wall < 3; wall++) opaque[random.int(0, TILES - 1)] = 1;
    const afresh = ({ x, y }) => {
      const [hidden, counts] = [new Int32Array(field.words), new Uint16Array(TILES)];
      const isClear = field.findHidden(x, y, opaque, BOARD, hidden);
      field.count(x, y, hidden, BOARD, counts, 1, []);
      return { isClear, counts };
    };
    const to = { x: random.int(2, BOARD.width - 3), y: random.int(2, BOARD.height - 3) };
    const from = { x: to.x + random.int(-2, 2), y: to.y + random.int(-1, 1) };
    const [before, after] = [afresh(from), afresh(to)];
    if (!before.isClear) continue;

    const [counts, flipped] = [before.counts.slice(), []];
    const hasSlid = field.slide(from, to.x, to.y, opaque, BOARD, counts, flipped);
    answers[hasSlid]++;
    expect(counts.join()).toBe((hasSlid ? after : before).counts.join());
    expect(after.isClear || !hasSlid).toBe(true);
    expect(flipped.sort((a, b) => a - b)).toEqual([...counts.keys()].filter((at) => counts[at] !== before.counts[at]));
  }
  expect(Math.min(answers.true, answers.false)).toBeGreaterThan(20);
});
