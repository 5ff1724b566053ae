import { expect, test } from 'vitest';
import { effectsOf } from './effects.js';

const narrator = { ownSeat: 0, seat: String, actor: (id) => (id === 1 ? { id, x: 2, y: 3 } : undefined) };
const events = {
  shot: { effect: 'smoke', sound: 'bang' },
  walked: { sound: ({ path }) => (path.length > 1 ? 'step' : undefined) },
};
const of = (event) => effectsOf({ game: { turns: {} }, events }, event, narrator);
const at = { x: 2, y: 3 };

test("a look's table gives an event a sound and a burst where it happens", () => {
  const both = [
    { kind: 'sound', name: 'bang', at },
    { kind: 'burst', name: 'smoke', at },
  ];
  expect([of({ type: 'shot', actor: 1 }), of({ type: 'shot', at })]).toEqual([both, both]);
  expect(of({ type: 'shot' })).toEqual([{ kind: 'sound', name: 'bang' }]);
});

test('a sound alone leaves the usual effect', () => {
  const kinds = (path) => of({ type: 'walked', actor: 1, path }).map(({ kind }) => kind);
  expect([kinds([at, at]), kinds([at])]).toEqual([['sound', 'walk'], ['walk']]);
});
