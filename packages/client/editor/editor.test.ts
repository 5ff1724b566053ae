import fc from 'fast-check';
import { createGrid, hidden, mapSize, mapTiles, reviewMap, writeMap } from 'tilewright/engine';
import { blankMap, FLIP } from '#engine';
import { druids, quest, skirmish, wander } from 'tilewright/games';
import { describe, expect, test } from 'vitest';
import { copy, cut, paste, redo, undo } from './commands.js';
import { Editor } from './editor.js';
import { readerOf } from './layers.js';
import { lineOf, paneTextOf, textOf } from './map-text.js';
import { dataLayersOf } from './pieces.js';
import { resizeMap } from './resize.js';
import { Stroke } from './tools.js';
import { Ways } from './ways.js';

const looks = [druids, skirmish, quest, wander].map((game) => ({ game }));
const GRIDS = [
  'square4',
  'square8',
  'hex',
  'staggered',
  { type: 'hex', top: 'flat', shift: 'even' },
  { type: 'staggered', axis: 'x' },
];
const ART = {
  tileWidth: 16,
  tileHeight: 16,
  tilesets: [{ name: 't', firstId: 1, tileWidth: 16, tileHeight: 16, count: 9, columns: 3 }],
  layers: [{ name: 'a', rows: [] }],
};

function open(game, more = {}, choices = {}) {
  const map = {
    format: 1,
    grid: 'square8',
    legend: { '.': 'grass' },
    terrain: Array(12).fill('.'.repeat(12)),
    ...more,
  };
  const editor = new Editor(looks, { game: game.name, map });
  editor.choose({ terrain: 'rock', layer: { type: 'terrain' }, ...choices });
  return editor;
}

function stroke(editor, choices, [x, y], ...rest) {
  editor.choose(choices);
  const drawn = new Stroke(editor, { x, y });
  for (const [x, y] of rest) drawn.moveTo({ x, y });
  drawn.end();
}

const tilesOf = (map, name = 'rock') =>
  mapTiles(map)
    .terrain()
    .flatMap((row, y) => row.flatMap((each, x) => (each === name ? { x, y } : [])));

/** Where tiles lie on screen, from the first of them. */
function shapeOf({ grid }, tiles) {
  const points = tiles
    .map((tile) => createGrid(grid).toPixel(tile, { width: 4, height: 4 }))
    .sort((a, b) => a.y - b.y || a.x - b.x);
  return points.map(({ x, y }) => [x - points[0].x, y - points[0].y]);
}

test('a stroke is one step, and replaces only the rows that it touches', () => {
  const editor = open(skirmish, { legend: { '🌱': 'grass' }, terrain: Array(4).fill('🌱🌱🌱🌱') });
  const before = editor.map;
  stroke(editor, {}, [0, 1], [3, 1], [3, 2]);
  expect(editor.map.terrain).toEqual(['🌱🌱🌱🌱', '####', '🌱🌱🌱#', '🌱🌱🌱🌱']);
  stroke(editor, {}, [0, 1]);
  undo(editor);
  expect(editor.map).toBe(before);
  redo(editor);
  expect(tilesOf(editor.map)).toHaveLength(5);

  const cancelled = new Stroke(editor, { x: 0, y: 0 });
  cancelled.cancel();
  expect([tilesOf(editor.map).length, editor.history.canRedo]).toEqual([5, false]);
});

test('a diagonal line holds a fill', () => {
  const editor = open(skirmish);
  stroke(editor, { tool: 'line' }, [0, 3], [3, 0]);
  stroke(editor, { tool: 'fill', terrain: 'water' }, [0, 0]);
  expect(tilesOf(editor.map, 'water')).toHaveLength(6);
  stroke(editor, { tool: 'picker' }, [1, 2]);
  expect(editor.choices).toMatchObject({ tool: 'brush', terrain: 'rock' });
});

describe.each(GRIDS)('on %j', (grid) => {
  const drawn = () => {
    const editor = open(skirmish, { grid });
    stroke(editor, {}, [1, 1], [1, 4], [3, 2]);
    return [editor, shapeOf(editor.map, tilesOf(editor.map))];
  };

  test('what is cut and pasted keeps its shape', () => {
    const [editor, shape] = drawn();
    stroke(editor, { tool: 'select' }, [0, 0], [4, 5]);
    cut(editor);
    expect(tilesOf(editor.map)).toEqual([]);
    paste(editor);
    stroke(editor, {}, [5, 3]);
    expect(shapeOf(editor.map, tilesOf(editor.map))).toEqual(shape);
  });

  test('resizing keeps shapes, and shrinking back gives the same tiles', () => {
    const [{ map }, shape] = drawn();
    const larger = resizeMap(map, { width: 15, height: 17 }, { x: 1, y: 1 }, 'grass');
    expect([mapSize(larger), shapeOf(larger, tilesOf(larger))]).toEqual([{ width: 15, height: 17 }, shape]);
    expect(resizeMap(larger, mapSize(map), { x: 1, y: 1 }, 'grass').terrain).toEqual(map.terrain);
  });

  test('any strokes leave a sound map, and are all undone', () => {
    const tile = fc.tuple(fc.nat(11), fc.nat(11));
    const choices = fc.record({
      tool: fc.constantFrom('brush', 'eraser', 'fill', 'rectangle', 'line', 'picker', 'select'),
      layer: fc.constantFrom({ type: 'terrain' }, { type: 'actors' }, { type: 'areas' }, { type: 'art', index: 0 }),
      symmetry: fc.constantFrom(undefined, 'across', 'down', 'turn', 'both'),
      radius: fc.nat(2),
      isPasting: fc.boolean(),
      selectsAllLayers: fc.boolean(),
    });
    const check = (strokes) => {
      const editor = open(
        quest,
        { grid, art: ART, seats: 3 },
        {
          pattern: [
            [1, 2],
            [4, 5],
          ],
        },
      );
      const first = editor.map;
      for (const [chosen, from, to] of strokes) {
        stroke(editor, chosen, from, to);
        copy(editor);
      }
      expect(reviewMap(writeMap(editor.map)).problems).toEqual([]);
      while (editor.history.canUndo) undo(editor);
      expect(editor.map).toBe(first);
    };
    fc.assert(fc.property(fc.array(fc.tuple(choices, tile, tile), { maxLength: 8 }), check), { seed: 6, numRuns: 25 });
  });
});

test('mirrored actors get the other seats, and move and go together', () => {
  const editor = open(skirmish, { seats: 4 }, { layer: { type: 'actors' }, symmetry: 'both' });
  const placed = () => editor.map.actors.map(({ seat, x, y, facing }) => [seat, x, y, facing].join());
  stroke(editor, { actor: { kind: 'keep', seat: 0, facing: 'se' } }, [1, 0]);
  expect(placed()).toEqual(['0,1,0,se', '1,8,9,nw', '2,8,0,sw', '3,1,9,ne']);
  stroke(editor, {}, [2, 1], [2, 2]);
  expect(placed()).toEqual(['0,1,1,se', '1,8,8,nw', '2,8,1,sw', '3,1,8,ne']);
  stroke(editor, { tool: 'eraser' }, [3, 3]);
  expect(placed()).toEqual([]);
});

test('mirrored owners are the other seat, and mirrored art is flipped', () => {
  const editor = open(druids, { grid: 'staggered', art: ART }, { symmetry: 'turn' });
  const [owner, art] = [
    { type: 'data', name: 'owner' },
    { type: 'art', index: 0 },
  ];
  stroke(editor, { layer: owner, data: { owner: 0 } }, [0, 0]);
  stroke(editor, { layer: art, pattern: [[7]] }, [0, 0]);
  const corners = (sheet) => [0, 11].map((at) => readerOf(editor.map, sheet)({ x: at, y: at }));
  expect([corners(owner), corners(art)]).toEqual([
    [0, 1],
    [7, 7 + FLIP.across + FLIP.down],
  ]);
});

test('resizing moves actors, areas, regions and art along, and cuts off what is outside', () => {
  const { map } = open(quest, {
    actors: [
      { kind: 'mage', x: 5, y: 5 },
      { kind: 'bat', x: 0, y: 0 },
    ],
    areas: [{ name: 'A', x: 0, y: 0, width: 6, height: 6, entrance: { x: 4, y: 4 } }],
    triggers: [
      { when: { enter: { x: 3, y: 3 } }, do: [{ spawn: 'bat', at: { x: 4, y: 2 }, fields: { home: { x: 9, y: 9 } } }] },
    ],
    art: { ...ART, layers: [{ name: 'o', objects: [{ x: 40, y: 50 }] }] },
  });
  expect(resizeMap(map, { width: 10, height: 10 }, { x: 1, y: 1 }, 'grass')).toMatchObject({
    actors: [{ x: 3, y: 3 }],
    areas: [{ x: 0, y: 0, width: 4, height: 4, entrance: { x: 2, y: 2 } }],
    triggers: [{ when: { enter: { x: 1, y: 1 } }, do: [{ at: { x: 2, y: 0 }, fields: { home: { x: 9, y: 9 } } }] }],
    art: { layers: [{ objects: [{ x: 8, y: 18 }] }] },
  });
});

test('typed text becomes the map with its comments, and text that is no map is never lost', () => {
  const editor = open(skirmish);
  const text = paneTextOf(editor.map, undefined).replace(
    '"grid"',
    '// Mine\n  "settings": { "__proto__": 1 },\n  "grid"',
  );
  editor.type(text);
  editor.applyTyped();
  stroke(editor, {}, [0, 0]);
  expect(textOf(editor.map, editor.history.now.source)).toMatch(/\/\/ Mine\n.*"__proto__": 1[^]*"#\.{11}"/);

  editor.type(text.slice(0, -5));
  editor.applyTyped();
  stroke(editor, {}, [1, 0]);
  expect(editor.content.typed).toBe(text.slice(0, -5));
  editor.type(text);
  editor.applyTyped();
  expect(tilesOf(editor.map)).toHaveLength(2);
  editor.applyTyped(true);
  expect([tilesOf(editor.map), editor.content.typed]).toEqual([[], undefined]);
});

test('a warning has its tile and its line', () => {
  const editor = open(skirmish, blankMap(skirmish, { width: 32, height: 32 }));
  const { x, y, kind } = editor.map.actors.find((actor) => actor.kind === 'worker');
  stroke(editor, {}, [x, y]);
  editor.review();
  const text = paneTextOf(editor.map, undefined);
  const { start, end } = lineOf(text, editor.findings[0]);
  expect(editor.findings[0]).toMatchObject({ tile: { x, y }, isWarning: true });
  expect(JSON.parse(text.slice(start, end).replace(/,$/, ''))).toMatchObject({ kind, x, y });
});

test("ways follow the kind's mover", () => {
  const editor = open(quest, {}, { terrain: 'water' });
  stroke(editor, { tool: 'line' }, [5, 0], [5, 11]);
  const [walker, flier] = ['slime', 'bat'].map((kind) => new Ways(quest, editor.map, kind, { x: 2, y: 2 }));
  expect([walker.pathTo({ x: 8, y: 2 }), walker.reach.some(({ x }) => x > 4)]).toEqual([null, false]);
  expect(flier.describe(flier.pathTo({ x: 8, y: 2 }))).toBe('6 steps, cost 6, 2.5 s');
});

test.each(looks)('every kind of $game.name has ways from any corner', ({ game }) => {
  const [map] = game.maps.values();
  const { width, height } = mapSize(map);
  const corners = [
    { x: 0, y: 0 },
    { x: width - 1, y: height - 1 },
  ];
  for (const kind of Object.keys(game.pieces.actors)) {
    for (const [from, to] of [corners, corners.toReversed()]) {
      const ways = new Ways(game, map, kind, from);
      expect(ways.describe(ways.pathTo(to))).toMatch(/^No way|steps/);
    }
  }
});

test("a hidden layer is on offer, but a gatherer's counter only while the map has it", () => {
  const editor = open(skirmish);
  const { map } = editor;
  const withTraps = { pieces: { ...skirmish.pieces, layers: { ...skirmish.pieces.layers, traps: hidden(false) } } };
  expect(dataLayersOf(withTraps, map)).toEqual(['traps']);

  editor.edit({ ...map, layers: { felled: { legend: { '.': 2 }, rows: map.terrain } } });
  editor.choose({ layer: { type: 'data', name: 'felled' } });
  expect([dataLayersOf(skirmish, editor.map), editor.choices.layer.type]).toEqual([['felled'], 'data']);
  undo(editor);
  expect([dataLayersOf(skirmish, editor.map), editor.choices.layer.type]).toEqual([[], 'terrain']);
});
