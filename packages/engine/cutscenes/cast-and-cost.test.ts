import { createMatch, defineGame, roundRobin, story } from 'tilewright/engine';
import { cutsceneProblems, describeProblem, Reel } from '#engine';
import { describe, expect, test } from 'vitest';

const game = defineGame({
  name: 'play',
  seats: { min: 1, max: 1 },
  turns: roundRobin(),
  story: story(),
  terrain: { grass: {} },
  actors: { scout: { fields: { hp: 8, isOn: false } } },
  commands: {},
});
const map = {
  format: 1,
  grid: 'hex',
  legend: { '.': 'grass' },
  terrain: ['.....'],
  actors: [{ kind: 'scout', name: 'ada', seat: 0, x: 1, y: 0 }],
};
const view = createMatch({ game, map }).view(0);
const frameOf = (scene, frame, set) =>
  new Reel({ fps: 10, scenes: [{ for: 2, ...scene }] }, { view, game, ...set }).frameAt(frame);

describe('actors', () => {
  test('a hero that has a name is one figure under both', () => {
    const play = [
      { animate: 'ada', to: { x: 4 } },
      { animate: 'hero', to: { y: 3, hp: 2 } },
      { effect: 'bubble', for: 1 },
    ];
    expect(frameOf({ play }, 5)).toMatchObject({ stances: [{ x: 4, y: 3, fields: { hp: 2 } }], shapes: [{ x: 4 }] });
    const effects = { push: () => ['ada', 'hero'].map((target) => ({ type: 'nudge', target, x: 1, y: 0 })) };
    const pushed = frameOf({ play: [play[0], { effect: 'push', for: 1 }] }, 5, { effects });
    expect(pushed.stances).toMatchObject([{ x: 6 }]);
  });

  test("an own field takes a value as its type does, and a prop's starts as its kind has it", () => {
    const play = [
      { animate: 'hero', to: { isOn: '=frame % 2', hp: "=frame ? 'many' : 1" } },
      { animate: 'double', for: 1, to: { hp: 4 } },
    ];
    const { stances } = frameOf({ props: { double: { type: 'actor', kind: 'scout' } }, play }, 5);
    expect(stances.map(({ fields }) => fields)).toEqual([{ hp: 6 }, { isOn: true, hp: 8 }]);
  });
});

describe('values', () => {
  test('a path to someone who is out of sight leaves its target where it was', () => {
    const path = [
      [2, 2],
      ["=x('unseen')", "=y('unseen')"],
    ];
    expect(frameOf({ play: [{ animate: 'camera', for: 1, path }] }, 9).camera).toMatchObject({ x: 1, y: 0 });
  });

  test("a setting that fails leaves a game's effect its default", () => {
    const effects = { ring: ({ size = 40 }) => [{ type: 'circle', size }] };
    const play = [{ effect: 'ring', for: 1, with: { size: '=1 / 0' } }];
    expect(frameOf({ play }, 0, { effects }).shapes).toMatchObject([{ size: 40 }]);
  });

  test('text that starts with # is no colour', () => {
    const scene = { props: { it: { type: 'text' } }, play: [{ animate: 'it', for: 1, to: { text: '#1 fan' } }] };
    expect(frameOf(scene, 1).shapes).toMatchObject([{ text: '#1 fan' }]);
  });

  test('an ease that overshoots types no less than nothing', () => {
    const play = ['typewriter', 'flash'].map((effect) => ({ effect, for: 2, ease: 'inBack' }));
    expect(frameOf({ play }, 6).shapes).toMatchObject([{ shown: 0 }, { opacity: 1 }]);
  });
});

describe("the cost of checking a stranger's map", () => {
  const many = (count, value) => Object.fromEntries(Array.from({ length: count }, (_, place) => [`p${place}`, value]));
  const problemsOf = (cutscenes) => cutsceneProblems(game, { ...map, cutscenes }).map(describeProblem);

  test('shared props count once for each scene', () => {
    const props = many(10, { type: 'circle', x: `=${'1+'.repeat(400)}1` });
    const [short, long] = [3, 50].map((count) => ({ props, scenes: Array(count).fill({ for: '1f' }) }));
    expect([{ short }, { long }, many(32, short)].map(problemsOf)).toEqual([
      [],
      [expect.stringMatching(/props count once for each scene.*MAX_CUTSCENE_LENGTH/)],
      [expect.stringMatching(/characters together.*the most is 524288/)],
    ]);
  });

  test('a call that goes through a long text many times costs more', () => {
    const text = `=${'join('.repeat(25)}'ab'${", 'ab')".repeat(25)}`;
    const scenes = [{ for: 1, props: { it: { type: 'text', copies: 100, text } } }];
    expect(problemsOf({ it: { scenes } })).toEqual([expect.stringContaining('MAX_FRAME_WORK')]);
  });

  test("a map's cutscenes share the work of trying frames", () => {
    const late = { type: 'circle', x: '=1 / (frame < 50)' };
    const it = { scenes: [{ for: 1, props: { late, crowd: { type: 'circle', copies: 400 } } }] };
    const others = many(31, { scenes: [{ for: '1f' }] });
    expect([problemsOf({ it }).length, problemsOf({ it, ...others }).length]).toEqual([1, 0]);
  });

  test('a likelier name is sought by the start of a long one', () => {
    const markers = { ['a'.repeat(900)]: 0, short: 0 };
    const scenes = [{ for: 1, markers, props: { it: { type: 'circle', x: `=since('${'a'.repeat(899)}')` } } }];
    expect(problemsOf({ it: { scenes } })).toEqual([expect.stringContaining('which is no marker here. Known:')]);
  });
});
