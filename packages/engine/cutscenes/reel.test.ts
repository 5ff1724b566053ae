// @module-tag long
import fc from 'fast-check';
import {
  createMatch,
  createRandom,
  loadMatch,
  MapError,
  readMap,
  reviewMap,
  storyOf,
  writeMap,
} from 'tilewright/engine';
import { describeProblem, Reel } from '#engine';
import { quest } from 'tilewright/games';
import { describe, expect, test } from 'vitest';
import { runsOf } from '../../../tests/support/forms.js';
import emberVale from '../../../maps/ember-vale.json' with { type: 'json' };

const view = createMatch({ game: quest, seats: 1 }).view(0);
const DOT = { type: 'circle', x: 0, y: 0 };
const cutsceneOf = (play, scene = {}) => ({ fps: 10, scenes: [{ props: { dot: DOT }, play, ...scene }] });
const reelOf = (play, scene, set) => new Reel(cutsceneOf(play, scene), { view, ...set });
const round = (value) => (typeof value === 'number' ? Math.round(value * 100) / 100 + 0 : value);
const series = (reel, field, frames) => frames.map((frame) => round(reel.frameAt(frame).shapes[0][field]));
const HELD = { for: '5s' };

function problemsOf(cutscene) {
  const still = { scenes: [{ for: '1f' }] };
  const { problems } = reviewMap(
    { ...emberVale, cutscenes: { opening: still, ending: still, it: cutscene } },
    { game: quest },
  );
  return problems.map((problem) => describeProblem(problem).replace('cutscenes.it.', '').replace('scenes[0].', ''));
}

describe('time', () => {
  const step = (to, more) => ({ animate: 'dot', for: '1s', to, ...more });

  test('serial, parallel and offset animations, and stills, in frames, seconds and beats', () => {
    const serial = reelOf([{ serial: [step({ x: 10 }), { still: '2b' }, step({ x: 0 }, { at: '5f' })] }]);
    expect([serial.length, series(serial, 'x', [0, 5, 10, 25, 30])]).toEqual([35, [0, 5, 10, 10, 5]]);
    const parallel = reelOf([{ at: 1, parallel: [step({ x: 10 }), step({ y: 20 }, { for: '=1s + 10f' })] }]);
    expect([parallel.length, parallel.frameAt(20).shapes[0]]).toMatchObject([30, { x: 10, y: 10 }]);
    const offset = reelOf([{ by: '3f', offset: [step({ x: 10 }), step({ y: 10 }), step({ size: 14 })] }]);
    expect([offset.length, offset.frameAt(8).shapes[0]]).toMatchObject([16, { x: 8, y: 5, size: 6 }]);
  });

  test('a transition covers the end of one scene and the start of the next', () => {
    const scenes = [{ for: 1 }, { for: 1, name: 'two', markers: { m: '3f' }, transition: { type: 'fade', for: '8f' } }];
    const reel = new Reel({ fps: 10, scenes }, { view });
    const cover = (frame) => reel.frameAt(frame).shapes[0]?.opacity ?? 0;
    expect([0, 5, 7, 9, 10, 12, 14].map(cover)).toEqual([0, 0, 0.5, 1, 1, 0.5, 0]);
    expect(reel.landmarks).toEqual([
      { frame: 0, name: 'Scene 1' },
      { frame: 10, name: 'two' },
      { frame: 13, name: 'm' },
    ]);
    expect([-5, NaN, 1e9].map((frame) => reel.frameAt(frame).number)).toEqual([0, 0, 19]);
  });

  test('copies come one after the other, each with its index and its own time', () => {
    const props = { dot: { ...DOT, copies: 3, stagger: '2f', y: '=index * 10 + count' } };
    const reel = reelOf([step({ x: 10 })], { props });
    expect([reel.length, reel.frameAt(3).shapes.map(({ x, y }) => [round(x), y])]).toEqual([
      14,
      [
        [3, 3],
        [1, 13],
      ],
    ]);
  });
});

describe('tracks and paths', () => {
  const keys = [
    { at: 0, value: 0 },
    { at: 1, value: 10, marker: 'top' },
    { at: 2, value: 40 },
  ];
  const track = (more) => reelOf([{ track: 'dot', field: 'x', keys, ...more }], HELD);

  test.each([
    ['linear', [0, 5, 10, 25, 40]],
    ['step', [0, 0, 10, 10, 40]],
    ['cubic', [0, 2.5, 10, 27.5, 40]],
    [
      [0.42, 0, 1, 1],
      [0, 3.15, 10, 19.46, 40],
    ],
    ['inQuad', [0, 2.5, 10, 17.5, 40]],
  ])('%s', (curve, values) => expect(series(track({ curve }), 'x', [0, 5, 10, 15, 30])).toEqual(values));

  test('an expression sees the keys round it, the markers and the value before', () => {
    const at15 = (value) => series(track({ value }), 'x', [15])[0];
    const values = [
      '=base + 1',
      '=lastValue',
      '=nextValue',
      '=lastTime',
      '=nextTime',
      "=since('top')",
      '=previous + 2',
      '=beat',
    ];
    expect(values.map(at15)).toEqual([26, 10, 40, 1, 2, 0.5, 32, 3]);
  });

  test('an ease feeds a wave, which feeds a path', () => {
    const reel = reelOf(
      [
        {
          animate: 'dot',
          for: 2,
          ease: 'inQuad',
          wave: 'triangle',
          cycles: 2,
          path: [
            [0, 0],
            [30, 0],
            [30, 10],
          ],
        },
      ],
      HELD,
    );
    expect([0, 5, 10, 20].map((frame) => reel.frameAt(frame).shapes[0])).toMatchObject([
      { x: 0, y: 0 },
      { x: 10, y: 0 },
      { x: 30, y: 10 },
      { x: 0, y: 0 },
    ]);
  });

  test('the camera can follow an actor, whose own fields can change too', () => {
    const reel = reelOf([
      { animate: 'campfire', for: 1, to: { x: 33, isOn: true } },
      { animate: 'camera', to: { x: "=x('campfire')" } },
    ]);
    expect(reel.frameAt(5)).toMatchObject({
      camera: { x: 28, y: 18, tiles: 11 },
      stances: [{ x: 28, y: 4, fields: { isOn: true } }, { actor: { kind: 'mage' } }],
    });
  });
});

describe('effects', () => {
  const shapesOf = (effect, given, frame, set) =>
    reelOf([{ effect, for: 2, with: given }], { props: {} }, set).frameAt(frame).shapes;

  test('text is typed, spoken and written a part at a time', () => {
    expect(shapesOf('typewriter', { text: '==1234', speed: 5 }, 4)).toMatchObject([{ text: '=1234', shown: 0.4 }]);
    expect(shapesOf('bubble', { on: 'hermit', text: 'Hm' }, 5)).toMatchObject([
      { type: 'bubble', on: 'board', x: 20, y: 12, shown: 1 },
    ]);
    const written = (frame) => shapesOf('strokes', { text: 'Hé' }, frame).filter(({ colour }) => colour === '#ffffff');
    expect([2, 15].map((frame) => written(frame).map(({ type, shown }) => `${type} ${round(shown)}`))).toEqual([
      ['line 0.77'],
      ['line 1', 'line 1', 'line 1', 'text undefined'],
    ]);
  });

  test('with reduced motion nothing shakes, flashes or streaks', () => {
    const play = ['shake', 'flash', 'speedLines'].map((effect) => ({ effect, for: 2 }));
    const [wild, calm] = [false, true].map((isCalm) => reelOf(play, { props: {} }, { isCalm }).frameAt(3));
    expect([wild.shapes.length, wild.camera.x === 21, calm.shapes.length, calm.camera.x]).toEqual([2, false, 0, 21]);
  });

  test("a game's own", () => {
    const effects = { ring: ({ size }, { progress }) => [{ type: 'circle', size: size * progress }] };
    expect(shapesOf('ring', { size: '=4 * 2' }, 5, { effects })).toMatchObject([{ type: 'circle', size: 2 }]);
  });
});

test.each([
  ['opening', emberVale.cutscenes.opening],
  ['ending', emberVale.cutscenes.ending],
  [
    'one that looks back',
    cutsceneOf(
      [{ animate: 'dot', to: { x: '=previous + random(every=1f) + noise()', y: "=mix(previous, x('dot'), 0.1)" } }],
      { for: 20 },
    ),
  ],
])('seeking backwards and forwards gives equal frames: %s', (_name, cutscene) => {
  const [played, sought] = [0, 1].map(() => new Reel(cutscene, { view }));
  const frames = Array.from({ length: played.length }, (_, frame) => JSON.stringify(played.frameAt(frame)));
  const order = [...[...frames.keys()].reverse(), ...createRandom(1).shuffle([...frames.keys()])];
  expect(order.filter((frame) => JSON.stringify(sought.frameAt(frame)) !== frames[frame])).toEqual([]);
  expect([
    new Set(frames.map((frame) => frame.replace(/"number":\d+/, ''))).size > frames.length / 2,
    played.problems,
  ]).toEqual([true, []]);
});

describe('checking', () => {
  const set = (to, animate = 'dot') => cutsceneOf([{ animate, for: 1, to }]);

  test('an error in an expression has its line and column', () => {
    const text = writeMap({ ...emberVale, cutscenes: { ...emberVale.cutscenes, it: set({ x: '=base + sinn(2)' }) } });
    const [{ line, column, message }] = reviewMap(text, { game: quest }).problems;
    expect([text.split('\n')[line - 1].slice(column - 1, column + 4), message]).toEqual([
      'sinn(',
      'has no function "sinn". Did you mean "sin"?',
    ]);
    expect(() => readMap(text)).toThrow(MapError);
  });

  test.each([
    [cutsceneOf([{ animat: 'dot' }]), 'play[0].animat is not a known key. Did you mean "animate"?'],
    [set({ x: 1 }, 'hermt'), 'play[0].animate names "hermt", which is no prop or actor here. Did you mean "hermit"?'],
    [
      set({ isOm: true }, 'campfire'),
      'play[0].to.isOm names "isOm", which is no field of "campfire" here. Did you mean "isOn"?',
    ],
    [set({ colour: 'url(x)' }), 'play[0].to.colour needs a colour such as "#f80" or "#ff880080", not "url(x)".'],
    [
      set({ colour: "='url(' + 'x)'" }),
      'play[0].to.colour needs a colour such as "#f80" or "#ff880080", not "url(x)".',
    ],
    [set({ x: '=1 / frame' }), 'play[0].to.x comes to Infinity, which is no finite number.'],
    [set({ x: "=x('dot')" }), 'play[0].to.x needs the x of "dot", which needs it in turn.'],
    [set({ x: "=flag('fire-lot')" }), 'play[0].to.x names "fire-lot", which is no flag here. Did you mean "fire-lit"?'],
    [set({ x: "=since('m')" }), 'play[0].to.x names "m", which is no marker here. There are none.'],
    [
      cutsceneOf([{ effect: 'snoe', for: 1 }]),
      'play[0].effect names "snoe", which is no effect here. Did you mean "snow"?',
    ],
    [
      cutsceneOf([], { for: 1, props: { it: { type: 'image', image: 'https://a.invalid/' } } }),
      /^props.it.image names "https.*which is no image here/,
    ],
    [cutsceneOf([{ still: '2 seconds' }]), 'play[0].still cannot be read. Unexpected "s".'],
    [cutsceneOf([]), 'scenes[0] takes no time. Give it a "for", or a "still".'],
    [{ scenes: [{ for: 200 }, { for: 200 }] }, /MAX_CUTSCENE_SECONDS/],
    [
      cutsceneOf([], { for: 1, props: { a: { ...DOT, copies: 300 }, b: { ...DOT, copies: 300 } } }),
      /MAX_CUTSCENE_PROPS/,
    ],
    [
      cutsceneOf([], { for: 1, props: { a: { ...DOT, copies: 500, size: `=${'1+'.repeat(200)}1` } } }),
      /MAX_FRAME_WORK/,
    ],
    [cutsceneOf([], { for: 300, props: { a: { ...DOT, copies: 500, size: '=previous' } } }), /MAX_LOOK_BACK_WORK/],
    [cutsceneOf(Array(9000).fill({ still: 0 })), /MAX_CUTSCENE_LENGTH/],
  ])('%#', (cutscene, problem) =>
    expect(problemsOf(cutscene)).toEqual([typeof problem === 'string' ? problem : expect.stringMatching(problem)]),
  );

  test('a cutscene with any one value changed is refused by name, or runs', () => {
    const pathsIn = (value, path = []) =>
      typeof value === 'object'
        ? [path, ...Object.keys(value).flatMap((key) => pathsIn(value[key], [...path, key]))]
        : [path];
    const { opening } = emberVale.cutscenes;
    const odd = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom('__proto__', 'constructor', '=previous', '=[]', '', 1e308, -1, 0),
    );
    const check = (path, value, key) => {
      const cutscene = structuredClone(opening);
      const holder = path.slice(0, -1).reduce((within, step) => within[step], cutscene);
      const name = key === undefined || Array.isArray(holder) ? path.at(-1) : key;
      Object.defineProperty(holder, name, { value, enumerable: true, writable: true, configurable: true });
      if (problemsOf(cutscene).length === 0)
        expect(JSON.stringify(new Reel(cutscene, { view }).frameAt(300))).not.toMatch(/"(x|y|size|opacity)":null/);
    };
    const keys = fc.constantFrom(undefined, undefined, undefined, '__proto__', 'constructor', 'size', 'text');
    fc.assert(fc.property(fc.constantFrom(...pathsIn(opening).slice(1)), odd, keys, check), {
      seed: 9,
      numRuns: runsOf(200),
    });
  });
});

test('a trigger plays a cutscene, which no view holds before, and which a save keeps', () => {
  const triggers = [...emberVale.triggers, { when: { after: 0.1 }, do: [{ play: 'ending' }] }];
  const match = loadMatch(quest, createMatch({ game: quest, map: { ...emberVale, triggers } }).save());
  expect(storyOf(match.view(0)).openingCutscenes).toEqual([
    { name: 'opening', cutscene: emberVale.cutscenes.opening, hero: null },
  ]);
  expect(JSON.stringify(match.view(0))).not.toContain('My toes');
  const heard = [];
  match.watch(1, ({ events }) => heard.push(...events.filter(({ type }) => type === 'cutscene')));
  for (let tick = 0; tick < 5; tick++) match.step();
  expect(heard).toEqual([
    { type: 'cutscene', name: 'ending', cutscene: emberVale.cutscenes.ending, hero: null, seat: null },
  ]);
  const misspelt = {
    ...emberVale,
    triggers: [{ when: { start: true }, do: [{ play: 'endng' }] }],
    cutscenes: { ending: { scenes: [{ for: 1 }] } },
  };
  expect(reviewMap(misspelt, { game: quest }).warnings.map(({ message }) => message)).toContain(
    'is "endng", which is no cutscene here. Did you mean "ending"?',
  );
});
