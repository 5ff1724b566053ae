import { simulate } from 'tilewright/engine';
import { checkGame, matchFromRows, transcriptOf } from 'tilewright/testing';
import { expect, test } from 'vitest';
import snowballs from './snowballs.js';

const symbols = { '.': 'snow', '^': 'hill', A: { kind: 'child', seat: 0 }, B: { kind: 'child', seat: 1 } } as const;

test('a snowball hits whoever runs into it, and no order shows before all are in', () => {
  const match = matchFromRows(snowballs, ['A . ^ . B'], symbols);
  const transcript = transcriptOf(match);
  const [, runner] = match.view(1).actors;
  match.submit(0, { type: 'throw', at: { x: 2, y: 0 } });
  expect(match.view(1).seats[0].orders).toBeUndefined();
  match.submit(1, { type: 'run', child: runner.id, to: { x: 2, y: 0 } });

  expect(match.view(0).seats.map(({ score }) => score)).toEqual([2, 1]);
  expect(transcript()).toMatchInlineSnapshot(`
    "0: throw at=2,0
      ordersSealed seat=0
    1: run child=child1 to=2,0
      ordersSealed seat=1
      walked actor=child1 path=[4,0 3,0 2,0]
      splat seat=0 at=2,0 hits=1
      turnStarted seats=[0 1] round=2"
  `);
});

test('the rules are sound', () => {
  expect(checkGame(snowballs, { matches: 2 }).commands).toBeGreaterThan(60);
});

test('a searching bot beats random play', () => {
  const { winsByBot } = simulate({ game: snowballs, seats: 2, bots: ['easy', 'random'], matches: 6, swap: true });
  expect(winsByBot).toEqual([6, 0]);
});
