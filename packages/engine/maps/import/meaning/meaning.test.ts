import { expect, test } from 'vitest';
import { adaptMap, MappingError } from '../../../index.js';
import { game, MOVING_AI, objectLayer, problemsOf, read, terrainOf, tiled, tileLayer } from '../samples.fixture.js';

const has = (properties) => ({ properties });
const square = (side) => ({ objectgroup: { objects: [{ x: 0, y: 0, width: side, height: side }] } });

test.each([
  [{ type: 'Lake', ...has({ terrain: 'marsh' }) }, {}, 'marsh', 'marsh'],
  [{ type: 'Lake' }, has({ terrain: 'marsh' }), 'marsh', 'marsh'],
  [{ class: 'ROCK' }, {}, 'ROCK', 'rock'],
  [{ type: 'DeepWater' }, {}, 'DeepWater', 'lake'],
  [{ type: 'Crate', ...has({ Solid: true }) }, {}, 'Crate', 'rock'],
  [{ type: 'Crate' }, {}, 'Crate', 'grass'],
  [{ type: 'dirt' }, { name: 'Collisions' }, 'dirt', 'rock'],
  [has({ walkable: 'false' }), {}, 'wall', 'rock'],
  [has({ walkable: true }), { name: 'Walls' }, 'floor', 'grass'],
  [square(6), {}, 'wall', 'rock'],
  [square(3), {}, 'floor', 'grass'],
  [{}, has({ collides: true }), 'wall', 'rock'],
  [{}, { name: 'Wall tops' }, 'floor', 'grass'],
])('the tile %j on the layer %j is %s, or for a game %s', (tile, layer, plain, forGame) => {
  const source = tiled({ width: 1, height: 1, tiles: [{ id: 0, ...tile }], layers: [tileLayer([1], layer)] });
  const { map } = read(source);
  expect([map, read(source, { game }).map, adaptMap(game, map)].flatMap(terrainOf)).toEqual([plain, forGame, forGame]);
});

test('the topmost layer that says anything decides', () => {
  const tiles = [
    { id: 0, type: 'lake' },
    { id: 1, type: 'marsh' },
    { id: 2, ...has({ solid: false }) },
  ];
  const { map } = read(tiled({ tiles, layers: [tileLayer([1, 1, 1, 0]), tileLayer([2, 3, 0, 0])] }), { game });
  expect(terrainOf(map)).toEqual(['marsh lake', 'lake grass']);
});

test.each([
  [{ x: 0, y: 0, width: 16, height: 8 }, '##./.../...'],
  [{ x: 24, y: 0, width: 24, height: 8, rotation: 90 }, '..#/..#/..#'],
  [{ x: 0, y: 0, width: 22, height: 22, ellipse: true }, '##./###/.#.'],
  [
    {
      x: 0,
      y: 0,
      polygon: [
        { x: 0, y: 0 },
        { x: 20, y: 0 },
        { x: 0, y: 20 },
      ],
    },
    '##./#../...',
  ],
  [{ x: 8, y: 16, width: 8, height: 8, gid: 1 }, '.../.#./...'],
])('a shape covers the tiles whose centres it holds: %j', (object, rows) => {
  expect(
    read(tiled({ width: 3, height: 3, layers: [objectLayer([object], { name: 'Collision' })] })).map.terrain.join('/'),
  ).toBe(rows);
});

const folk = tiled({
  width: 4,
  height: 4,
  properties: { rounds: '3' },
  layers: [
    tileLayer([1, 2, 3, 4, ...Array(12).fill(0)]),
    objectLayer([
      {
        type: 'Scout',
        name: 'Ann',
        x: 4,
        y: 12,
        point: true,
        ...has({ seat: '1', facing: 'left', life: '9', brave: 'true', hat: 1 }),
      },
      { name: 'hut', x: 16, y: 16, width: 16, height: 16 },
      { x: 8, y: 32, width: 8, height: 16, gid: 1, ...has({ kind: 'gem' }) },
      { type: 'Player', x: 12, y: 12 },
      { type: 'gem', x: -20, y: 0 },
    ]),
  ],
});

test('objects become actors by kind, class or name, and stay in the art unseen', () => {
  const { map, warnings } = read(folk, { game });
  expect(map.actors).toEqual([
    { kind: 'scout', name: 'Ann', seat: 1, x: 0, y: 1, facing: 'w', fields: { life: 9, brave: true } },
    { kind: 'hut', name: 'hut', x: 2, y: 2 },
    { kind: 'gem', x: 1, y: 3 },
  ]);
  expect([map.settings, map.art.layers[1].objects.map(({ visible }) => visible)]).toEqual([
    { rounds: 3 },
    [false, false, false, undefined, false],
  ]);
  expect(warnings.map((warning) => warning.split(': ')[1])).toEqual(['"Player".', '"gem" at -3,0.', '"scout.hat".']);
});

test('without a game only a kind counts, and adapting finds the others once', () => {
  const { map } = read(folk);
  const adapted = adaptMap(game, map);
  expect([map, adapted].map(({ actors }) => actors.map(({ kind }) => kind))).toEqual([
    ['gem'],
    ['gem', 'scout', 'hut'],
  ]);
  expect(adaptMap(game, adapted)).toEqual(adapted);
});

test('a mapping comes before all else', () => {
  const mapping = JSON.stringify({
    ground: 'marsh',
    tiles: { 'set:0-1': 'rock', 3: 'lake' },
    layers: { Grund: 'rock' },
    objects: { Player: { kind: 'scout', seat: 0 }, 'set:3': 'gem' },
  });
  const { map, warnings } = read(
    { ...folk, layers: [folk.layers[0], objectLayer([folk.layers[1].objects[3]])] },
    { game, mapping },
  );
  expect(terrainOf(map)[0]).toBe('rock rock lake marsh');
  expect(map.actors).toEqual([
    { kind: 'gem', x: 3, y: 0 },
    { kind: 'scout', seat: 0, x: 1, y: 1 },
  ]);
  expect(warnings).toEqual([expect.stringContaining('"Grund" (did you mean "Ground"?)')]);
});

test.each([
  ['{\n"tile": {} }', '2:1 tile is not a known key. Did you mean "tiles"?'],
  ['{ "tiles": { "1": "rokc" } }', '1:19 tiles["1"] is "rokc", which is no terrain of hunt. Did you mean "rock"?'],
  ['{ "objects": { "A": { "kind": "scout", "set": 0 } } }', 'Did you mean "seat"?'],
])('a mistake in a mapping is placed: %s', (mapping, message) => {
  expect(problemsOf(folk, { game, mapping })).toContain(message);
  expect(() => read(folk, { game, mapping })).toThrow(MappingError);
});

test('a Moving AI map keeps its characters, and for a game what blocked still blocks', () => {
  const { map } = read(MOVING_AI.replaceAll('\n', '\r\n'));
  expect([map.terrain, terrainOf(map)]).toEqual([
    ['.G@O', 'TSW.'],
    ['floor floor wall wall', 'tree swamp water floor'],
  ]);
  expect(terrainOf(read(MOVING_AI, { game }).map)).toEqual(['grass grass rock rock', 'rock marsh lake grass']);
  expect(read(MOVING_AI, { mapping: '{ "tiles": { "T": "hedge" } }' }).map.legend.T).toBe('hedge');
});

test('adapting keeps terrain that was laid by hand, and drops what the game cannot have', () => {
  const { map } = read(tiled({ layers: [tileLayer([1, 1, 1, 1])] }));
  const foreign = {
    ...map,
    game: 'other',
    legend: { '.': 'floor', T: 'forest' },
    terrain: ['.T', '..'],
    layers: { owner: { legend: { '.': 0 }, rows: ['..', '..'] } },
    actors: [
      { kind: 'dragon', x: 0, y: 0 },
      { kind: 'scout', x: 1, y: 0 },
      { kind: 'scout', x: 0, y: 1 },
    ],
    triggers: [{ when: { start: true }, do: [] }],
  };
  const warnings = [];
  const adapted = adaptMap(game, foreign, (warning) => warnings.push(warning));
  expect([adapted.game, terrainOf(adapted), adapted.actors, adapted.layers, adapted.triggers]).toEqual([
    'hunt',
    ['grass rock', 'grass grass'],
    [foreign.actors[2]],
    undefined,
    undefined,
  ]);
  expect(warnings.join()).toMatch(/"forest" by "rock".*triggers.*"dragon".*owner.*on rock at 1,0/);
});

test('an import that cannot be played says what to add', () => {
  const choosy = { ...game, checkMap: () => [{ path: ['actors'], message: 'must have a scout.' }] };
  expect(problemsOf(tiled(), { game: choosy })).toMatch(/must have a scout.\n.*by its class \(scout, gem, hut\)/);
});
