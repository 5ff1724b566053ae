import { simulate } from 'tilewright/engine';
import { checkGame, matchFromRows, printBoard, transcriptOf } from 'tilewright/testing';
import { expect, test } from 'vitest';
import melee from './melee.js';

const symbols = {
  '.': 'grass',
  '#': 'rock',
  K: { kind: 'knight', seat: 0 },
  W: { kind: 'wolf', seat: 0 },
  a: { kind: 'archer', seat: 1 },
} as const;

test('the fastest goes first, whatever its seat', () => {
  const match = matchFromRows(melee, ['K a . . W'], symbols);
  const transcript = transcriptOf(match);
  const [knight, archer, wolf] = match.view(0).actors.map(({ id }) => id);
  expect(match.submit(0, { type: 'strike', fighter: knight, target: archer })).toMatchObject({
    reason: "It is not this knight's turn.",
  });
  match.submit(0, { type: 'walk', fighter: wolf, to: { x: 2, y: 0 } });
  match.submit(0, { type: 'strike', fighter: wolf, target: archer });
  match.submit(1, { type: 'strike', fighter: archer, target: wolf });
  match.submit(0, { type: 'strike', fighter: knight, target: archer });

  expect(printBoard(match, symbols)).toBe('K . W . .');
  expect(transcript()).toMatchInlineSnapshot(`
    "0: walk fighter=wolf0 to=2,0
      walked actor=wolf0 path=[4,0 3,0 2,0]
    0: strike fighter=wolf0 target=archer1
      damaged actor=archer1 amount=2
      turnStarted seats=[1] round=1
    1: strike fighter=archer1 target=wolf0
      damaged actor=wolf0 amount=2
      turnStarted seats=[0] round=1
    0: strike fighter=knight0 target=archer1
      damaged actor=archer1 amount=3
      removed actor=archer1 kind=archer seat=1 at=1,0
      eliminated seat=1
      finished winners=[0]"
  `);
});

test('the rules are sound', () => {
  expect(checkGame(melee, { matches: 2 }).commands).toBeGreaterThan(60);
});

test('a searching bot beats random play', () => {
  const { winsByBot } = simulate({ game: melee, bots: ['easy', 'random'], matches: 6, swap: true, maxRounds: 40 });
  expect(winsByBot).toEqual([6, 0]);
});
