import fc from 'fast-check';
import {
  createMatch,
  defineGame,
  generateMap,
  mapTiles,
  Playground,
  reviewMap,
  roundRobin,
  simulate,
  sizeOf,
  writeMap,
} from 'tilewright/engine';
import { druids, quest, skirmish } from 'tilewright/games';
import { blankMap, mirrorsOf } from '#engine';
import { expect, test } from 'vitest';
import hilltop from '../examples/hilltop.js';
import { HAS_LONG_FORM, runsOf } from './support/forms.js';

const GRIDS = [
  'square4',
  'square8',
  'hex',
  'staggered',
  { type: 'hex', top: 'flat', shift: 'even' },
  { type: 'staggered', axis: 'x' },
];
const CASES = [
  ['druids', druids, 6, 20],
  ['quest', quest, 14, 48],
  ['skirmish', skirmish, 24, 64],
  ['hilltop', hilltop, 6, 30],
];

function optionsFor(game, min, max) {
  const side = fc.integer({ min, max });
  return fc.record({
    seed: fc.nat(),
    width: side,
    height: side,
    seats: fc.integer(game.seats),
    grid: fc.constantFrom(...(game.grid ? [game.grid] : GRIDS)),
  });
}

const tilesOf = ({ width, height }) =>
  Array.from({ length: width * height }, (_, cell) => ({ x: cell % width, y: Math.floor(cell / width) }));

/** The engine's own pathfinder judges, with structures in the way. */
function expectConnected(game, map, { width, height, grid }) {
  const terrain = mapTiles(map).terrain();
  const isOpen = terrain.map((row) =>
    row.map((name) => !game.pieces.terrain[name].blocks && typeof game.pieces.terrain[name].cost !== 'object'),
  );
  for (const { kind, x, y } of map.actors) {
    const spec = game.pieces.actors[kind];
    if (game.turns.realTime && !spec.speed && spec.solid !== false)
      for (const part of tilesOf(sizeOf(spec))) isOpen[y + part.y][x + part.x] = false;
  }
  const open = tilesOf({ width, height }).filter(({ x, y }) => isOpen[y][x]);
  const playground = new Playground({
    grid,
    width,
    height,
    costs: [Infinity, 1],
    terrain: isOpen.flat().map(Number),
    corners: 'strict',
  });
  expect(playground.reach(open[0], Infinity).length).toBeGreaterThanOrEqual(open.length - 1);
  if (game !== skirmish) return;
  const fits = ({ x, y }) => [0, 1].every((dy) => isOpen[y + dy]?.[x] && isOpen[y + dy][x + 1]);
  const [first, ...rest] = open.filter(fits);
  const wide = new Playground({
    grid: 'square4',
    width,
    height,
    costs: [Infinity, 1],
    terrain: tilesOf({ width, height }).map((tile) => Number(Boolean(fits(tile)))),
  });
  const reached = wide.reach(first, Infinity);
  for (const worker of map.actors.filter(({ kind }) => kind === 'worker')) {
    expect(
      rest.length > 0 && reached.some((tile) => Math.abs(tile.x - worker.x) + Math.abs(tile.y - worker.y) <= 2),
    ).toBe(true);
  }
}

function expectSymmetric(game, map, options) {
  const { width, height, grid, seats } = options;
  const imagesOf =
    seats > 2 ? mirrorsOf(grid, options, 'both') : ({ x, y }) => [{ x: width - 1 - x, y: height - 1 - y }];
  const tiles = mapTiles(map);
  const contents = tiles.terrain().map((row) => [...row]);
  const isFull = seats % 2 === 0;
  for (const { kind, seat, x, y } of map.actors) {
    if (isFull || seat === undefined)
      for (const part of tilesOf(sizeOf(game.pieces.actors[kind]))) contents[y + part.y][x + part.x] += kind;
  }
  if (isFull) tiles.layer('owner')?.forEach((row, y) => row.forEach((owner, x) => (contents[y][x] += owner === null)));
  const differs = (tile) =>
    imagesOf(tile).some((image) => image && contents[image.y][image.x] !== contents[tile.y][tile.x]);
  expect(tilesOf(options).filter(differs)).toEqual([]);
}

test.each(CASES)(
  'maps for %s are sound, connected, symmetric and repeatable',
  HAS_LONG_FORM,
  (_name, game, min, max) => {
    const property = fc.property(optionsFor(game, min, max), (options) => {
      const map = generateMap(game, options);
      expect(reviewMap(map, { game })).toMatchObject({ problems: [], warnings: [] });
      expect([map.terrain[0].length, map.terrain.length, map.seats]).toEqual([
        options.width,
        options.height,
        options.seats,
      ]);
      expectConnected(game, map, options);
      expectSymmetric(game, map, options);
    });
    fc.assert(property, { seed: 6, numRuns: runsOf(100) });
    const [first, again, other] = [1, 1, 2].map((seed) => generateMap(game, { seed }));
    expect(writeMap(again)).toBe(writeMap(first));
    expect(other.terrain).not.toEqual(first.terrain);
  },
);

test.each(CASES)('a blank map for %s is plain, and can be played at once', (_name, game, min, max) => {
  const property = fc.property(optionsFor(game, min, max), (options) => {
    const map = blankMap(game, options);
    expect(new Set(map.terrain.join('')).size).toBe(1);
    expect(reviewMap(map, { game })).toMatchObject({ problems: [], warnings: [] });
    expect(createMatch({ game, map }).legalCommands(0)[Symbol.iterator]().next().done).toBe(false);
  });
  fc.assert(property, { seed: 6, numRuns: 10 });
});

test.each(CASES)('a tiny map for %s is either sound or refused as too small', HAS_LONG_FORM, (_name, game, min) => {
  const property = fc.property(optionsFor(game, 1, min), (options) => {
    let map;
    try {
      map = generateMap(game, options);
    } catch (error) {
      return void expect(error.message).toContain('too small');
    }
    expect(reviewMap(map, { game })).toMatchObject({ problems: [], warnings: [] });
  });
  fc.assert(property, { seed: 6, numRuns: runsOf(100) });
});

test('autoplay finds every gem of a generated quest', () => {
  expect(simulate({ game: quest, map: generateMap(quest, { seed: 5 }) })).toMatchObject({ finished: 1, wins: [1, 1] });
});

const race = (mapRecipe) =>
  defineGame({
    name: 'race',
    seats: { min: 2, max: 16 },
    turns: roundRobin(),
    terrain: { grass: {}, rock: { blocks: true }, hill: {} },
    actors: { runner: {} },
    commands: {},
    mapRecipe,
  });

test('sixteen seats each get a start, and a goal lies in the middle', () => {
  const game = race({ goal: 'hill' });
  const map = generateMap(game, { seats: 16 });
  expect(map.actors.map(({ seat }) => seat)).toEqual([...new Array(16).keys()]);
  expect(
    mapTiles(map)
      .terrain()
      .flat()
      .filter((name) => name === 'hill').length,
  ).toBe(4);
  expect(reviewMap(map, { game }).warnings).toEqual([]);
});

test('a slip in a recipe is named', () => {
  expect(() => race({ goal: 'hlil' })).toThrow(/mapRecipe\.goal .*"hlil", which is no terrain.* Did you mean "hill"\?/);
  expect(() => generateMap(race({ road: 'rock' }))).toThrow('lays ways of "rock", which blocks.');
});
