import { reviewMap, writeMap } from 'tilewright/engine';
import { describeProblem } from '#engine';
import * as games from 'tilewright/games';
import { expect, test } from 'vitest';

const { druids, quest, skirmish } = games;
const at = (kind, x, more = {}) => ({ kind, x, y: 0, ...more });
const strip = (row, legend, actors, more = {}) => ({
  format: 1,
  grid: 'square8',
  legend,
  terrain: [row],
  actors,
  ...more,
});
const vale = (row, actors, more) =>
  strip(row, { '.': 'grass', '#': 'wall', o: 'gap' }, [at('mage', 0, { seat: 0 }), ...actors], more);
const field = (row, actors, more) => strip(row, { '.': 'grass', '#': 'rock', T: 'forest' }, actors, more);
const soldiers = (...xs) => xs.map((x, seat) => at('soldier', x, { seat }));
const winOn = (when) => ({ when, do: [{ end: 'win' }] });
const onStart = (deed) => ({ when: { start: true }, do: [deed] });

function warningsOf(map, game) {
  const { problems, warnings } = reviewMap(map, { game });
  expect(problems).toEqual([]);
  return warnings.map(describeProblem);
}

test.each([
  ['a seat with no start', skirmish, field('....', soldiers(0)), 'has nothing for seat 1'],
  [
    'a start that is cut off',
    skirmish,
    field('..#....', soldiers(0, 4, 5)),
    'actors[0] starts seat 0 at 0,0, from where it cannot reach seat 1.',
  ],
  ['a start that is walled in', skirmish, field('..#.', soldiers(0, 3)), 'actors[1] is walled in at 3,0'],
  [
    'an item behind a wall',
    quest,
    vale('..#.', [at('item', 3)]),
    'actors[1] is "item" at 3,0, which cannot be reached',
  ],
  ['a gap too wide to jump', quest, vale('..ooo.', [at('item', 5)]), 'cannot be reached'],
  ['a door that nothing opens', quest, vale('....', [at('thing', 2), at('item', 3)]), 'actors[2] is "item"'],
  [
    'a place to win at',
    quest,
    vale('..#.', [], { triggers: [winOn({ enter: { x: 3, y: 0 } })] }),
    'triggers[0].when waits for a place at 3,0',
  ],
  [
    'an entrance',
    quest,
    vale('..#.', [], { areas: [{ name: 'a', x: 0, y: 0, width: 4, height: 1, entrance: { x: 3, y: 0 } }] }),
    'areas[0].entrance is at 3,0',
  ],
  [
    'goal terrain',
    { ...skirmish, mapRecipe: { goal: 'road' } },
    strip('..#==', { '.': 'grass', '#': 'rock', '=': 'road' }, soldiers(0, 1)),
    'terrain[0] has "road" at 3,0',
  ],
  ['without a game, an empty seat', undefined, field('..', soldiers(0), { seats: 2 }), 'has nothing for seat 1'],
  ['without a game, an actor in a wall', undefined, field('..#', soldiers(0, 2)), 'actors[1] is on "rock" at 2,0'],
  [
    'without a game, a name of nothing',
    undefined,
    field('..', [at('x', 0, { name: 'door' })], { triggers: [winOn({ use: 'dor' })] }),
    'Did you mean "door"?',
  ],
])('warns of %s', (_name, game, map, message) => {
  expect(warningsOf(map, game)).toEqual([expect.stringContaining(message)]);
});

test.each([
  ['forest that can be felled', skirmish, field('..T..', soldiers(0, 4))],
  ['a gap that can be jumped', quest, vale('..oo.', [at('item', 4)])],
  [
    'a door that a trigger removes',
    quest,
    vale('....', [at('thing', 2, { name: 'door' }), at('item', 3)], { triggers: [onStart({ remove: 'door' })] }),
  ],
  [
    'a wall that a trigger paves',
    quest,
    vale('..#.', [at('item', 3)], { triggers: [onStart({ terrain: 'path', at: { x: 2, y: 0 } })] }),
  ],
  ...Object.values(games).flatMap((game) => [...game.maps].map(([name, map]) => [name, game, map])),
])('does not warn of %s', (_name, game, map) => expect(warningsOf(map, game)).toEqual([]));

test("a corner is a way only where the game's movers cut corners", () => {
  const map = {
    ...field('', [at('soldier', 0, { seat: 0 }), at('soldier', 3, { seat: 1, y: 1 })]),
    terrain: ['..##', '##..'],
  };
  expect([
    warningsOf(map, skirmish).length,
    warningsOf(map, { ...skirmish, movement: { corners: 'cut' } }).length,
  ]).toEqual([1, 0]);
});

test('a map that does not fit its game is still returned, with the tiles at fault and its warnings', () => {
  const triggers = [{ when: { start: true }, do: [{ sya: 'x' }] }];
  const map = vale('..#.', [at('slime', 2), at('item', 3)], { triggers });
  const review = reviewMap(writeMap(map), { game: quest });
  expect(review.map).toEqual(map);
  expect(review.problems.map(({ path, tile }) => [path.join(), tile?.x])).toEqual([['triggers,0,do,0,sya', undefined]]);
  expect(review.warnings).toMatchObject([{ tile: { x: 2, y: 0 } }, { tile: { x: 3, y: 0 }, line: 11, column: 5 }]);
});

test("a game's own finding points at its symbol, past emoji, and beside a misspelt key", () => {
  const layers = { owner: { legend: { '🔵': 0, '🟡': 1 }, rows: ['🔵🟡🟡'] } };
  const map = strip(
    'oo.',
    { o: 'land', '.': 'void' },
    [0, 1].map((seat) => at('guardian', seat, { seat })),
    { grid: 'staggered', layers, nmae: '' },
  );
  const text = JSON.stringify(map);
  expect(reviewMap(text, { game: druids }).problems).toMatchObject([
    { tile: { x: 2, y: 0 }, column: text.lastIndexOf('🟡') + 1 },
    { path: ['nmae'] },
  ]);
});

test.each([[''], ['{'], [null], [7], [[]], [new Uint8Array([0xc3])]])('%j is a problem, not an exception', (source) => {
  expect(reviewMap(source, { games })).toEqual({
    map: undefined,
    problems: [expect.objectContaining({ path: [] })],
    warnings: [],
  });
});
