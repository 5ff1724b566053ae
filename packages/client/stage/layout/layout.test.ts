import { describe, expect, test } from 'vitest';
import { StageImage } from '../assets/stage-image.js';
import { apply } from '../geometry.js';
import { column, group, parallax, polygon, rectangle, row, sprite, text } from '../index.js';
import { flatten } from './placed.js';
import { layOut } from './place.js';
import { screenOf } from './screen.js';
import { wrap } from './wrap.js';

const HOST = { width: 400, height: 300 };
const image = new StageImage('a.png', { width: 80, height: 40 }, {}, { sheet: { columns: 4 } });
const block = (width, height, options) => rectangle({ width, height, ...options });

function lay(nodes, { viewBox, camera = { x: 0, y: 0, zoom: 1 } } = {}) {
  const tools = { library: { get: () => image }, widthOf: (line) => line.length * 10 };
  return flatten(layOut(group({}, nodes), { screen: screenOf(HOST, viewBox), camera, ...tools }));
}
/** Two opposite corners on the host. */
const cornersOf = ({ matrix, width, height }) =>
  [apply(matrix, { x: 0, y: 0 }), apply(matrix, { x: width, y: height })].flatMap(({ x, y }) => [
    Math.round(x) + 0,
    Math.round(y) + 0,
  ]);
const at = (node, setting) => cornersOf(lay([node.path().at(-1)], setting).find((placed) => placed.node === node));

describe('placing', () => {
  test.each([
    [{ x: 5, y: 6 }, [5, 6, 45, 26]],
    [{ align: 'bottom-right', offset: { x: -8, y: -8 } }, [352, 272, 392, 292]],
    [{ align: 'center', handle: 'bottom' }, [180, 130, 220, 150]],
    [{ align: 'center', scale: 2 }, [160, 130, 240, 170]],
    [{ x: 100, y: 100, rotation: 90, pivot: 'center' }, [130, 90, 110, 130]],
    [{ width: '50%', align: { x: 1, y: 0 } }, [200, 0, 400, 20]],
    [{ x: 390, y: -50, keepInside: 4 }, [356, 4, 396, 24]],
  ])('%j', (options, corners) => expect(at(block(40, 20, options))).toEqual(corners));

  test('transforms are relative to the parent', () => {
    const child = group({ x: 100, y: 50, scale: 2 }).add(block(10, 10, { x: 5 }));
    expect(at(child)).toEqual([110, 50, 130, 70]);
  });

  test('a view box fits or fills, and the window is still there to pin to', () => {
    const viewBox = { width: 100, height: 100 };
    expect(at(rectangle(), { viewBox })).toEqual([50, 0, 350, 300]);
    expect(at(rectangle(), { viewBox: { ...viewBox, mode: 'fill' } })).toEqual([0, -50, 400, 350]);
    expect(at(block(10, 10, { pin: 'window', align: 'right' }), { viewBox })).toEqual([370, 135, 400, 165]);
    expect(screenOf(HOST, { width: 128, height: 128 }, true).scale).toBe(2);
  });

  test('what is pinned to the world follows the camera, and zooms only if asked', () => {
    const camera = { x: 10, y: 20, zoom: 30 };
    const speech = group({ x: 77 }).add(
      block(40, 20, { pin: 'world', x: 2, y: 3, handle: 'bottom', offset: { x: 0, y: -5 } }),
    );
    expect(at(speech, { camera })).toEqual([50, 85, 90, 105]);
    expect(at(block(1, 1, { pin: 'world', x: 2, zooms: true }), { camera })).toEqual([70, 20, 100, 50]);
  });

  test('a slide takes pinned nodes along', () => {
    expect(at(group({ slide: { x: 0.5, y: 0 } }).add(block(10, 10, { pin: 'window' })))).toEqual([200, 0, 210, 10]);
  });

  test('a parallax layer covers the window wherever the camera is', () => {
    const layer = parallax({ image, factor: 0.5, height: '100%' });
    const copies = lay([layer], { camera: { x: -1000, y: 0, zoom: 1 } }).filter(({ node }) => !node);
    expect(copies.map((copy) => cornersOf(copy)[0])).toEqual([-50, 100, 250]);
  });

  test('a sprite keeps the shape of its frame', () => expect(at(sprite({ image, width: 10 }))).toEqual([0, 0, 10, 20]));
});

describe('rows and columns', () => {
  test('a row is as large as what shows in it, and its background lies under that', () => {
    const children = [block(20, 20), block(99, 99, { visible: false }), block(10, 10)];
    const placed = lay([row({ align: 'top-right', gap: 4, padding: 3, background: rectangle() }, children)]);
    expect(placed.slice(2).map(cornersOf)).toEqual([
      [360, 0, 400, 26],
      [363, 3, 383, 23],
      [387, 8, 397, 18],
    ]);
  });

  test('a column spreads its children over a given height', () => {
    const placed = lay([column({ height: 100, justify: 'between', items: 'end' }, [block(20, 10), block(10, 10)])]);
    expect(placed.slice(2).map(cornersOf)).toEqual([
      [0, 0, 20, 10],
      [10, 90, 20, 100],
    ]);
  });

  test('text wraps, and sizes its column', () => {
    const words = text({ text: 'one two three', maxWidth: 80, size: 10, lineHeight: 1 });
    expect(at(column({ padding: 5 }, [words]))).toEqual([0, 0, 80, 30]);
  });

  test('lines break at spaces, at line ends and within long words', () => {
    expect(wrap('a b cdefghi\n\nj', 4, (line) => line.length)).toEqual(['a b', 'cdef', 'ghi', '', 'j']);
  });
});

test.each([
  [() => rectangle({ align: 'middle' }), 'Unknown align "middle"'],
  [() => text({ color: 'red' }), 'Unknown option "color"'],
  [() => (rectangle().offset.x = NaN), '"x" cannot be NaN'],
  [() => rectangle({ width: '3px' }), 'a number or a percentage'],
  [() => polygon({ points: [] }), 'three "points"'],
  [
    () => sprite({ image, sheet: { columns: 2, animations: { run: { frames: [2], fps: 1 } } } }),
    '"run" needs frames from 0 to 1',
  ],
  [() => sprite({ image }).play('fly'), 'Unknown animation "fly"'],
  [(outer = group()) => outer.add(group()).add(outer), 'a node within it'],
])('bad input is named: %#', (act, message) => expect(act).toThrow(message));
