import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Expression } from './expression.js';
import { FUNCTIONS } from './functions.js';
import { ExpressionError } from './values.js';

const VARIABLES = { frame: 15, time: 0.5, index: 2, base: 10 };

function run(text, variables = {}) {
  const scope = {
    variables: { ...VARIABLES, ...variables },
    flag: (name) => name === 'gate-open',
    marker: () => 2,
    place: (_name, axis) => (axis === 'x' ? 3 : 4),
  };
  return new Expression(text, { fps: 30, bpm: 120, seed: 1, site: 1, variables: Object.keys(VARIABLES) }).run(scope);
}

function failureOf(text) {
  try {
    return run(text);
  } catch (error) {
    expect(error).toBeInstanceOf(ExpressionError);
    return `${error.at}: ${error.message}`;
  }
}

test.each([
  ['base + sin(period=2s, amp=4)', 14],
  ['1 + 2 * 3 ** 2 - -1', 20],
  ['-1 % 4', 3],
  ['2s + 30f + 4b', 5],
  ["frame >= 15 && !flag('other') ? 'yes' : 'no'", 'yes'],
  ["flag('gate-open') + 1", 2],
  ["'Score: ' + (0.1 + 0.2)", 'Score: 0.3'],
  ["['a', 'b'][index] + [1, 2, 3][-1]", 'a3'],
  ['[1, [2]] == [1, [2]]', true],
  ["upper(slice('é😀cd', 0, 2)) + length('é😀') + join([1, 2], '-')", 'É😀21-2'],
  ["[since('m'), until('m'), x('a'), y('a')]", [-1.5, 1.5, 3, 4]],
  ["mix('#000', '#ffffff', 0.5)", '#808080ff'],
  ["[clamp(7), min(1, 2), max(b=1, a=2), round(1.256, 2), ease('inQuad', 0.5)]", [1, 1, 2, 1.26, 0.25]],
  [
    '[square(at=0.2), square(at=0.7), saw(at=0.75), pulse(at=0.05), pulse(at=0.3), pulse(at=0.3, width=0.5)]',
    [1, -1, 0.5, 1, 0, 1],
  ],
  ['[triangle(at=0), triangle(at=0.25), triangle(4, 2, 0.625, 10)]', [0, 1, 8]],
])('%s', (text, value) => expect(run(text)).toEqual(value));

test('chance follows its seed, the copy and its period, and noise is smooth', () => {
  const draws = (text, key) => new Set(Array.from({ length: 50 }, (_, step) => run(text, { [key]: step }))).size;
  expect([draws('random()', 'index'), draws('random()', 'time'), draws('random(every=10s)', 'time')]).toEqual([
    50, 1, 5,
  ]);
  expect([run('random() == random()'), run('random(seed=3) == random(seed=3)')]).toEqual([false, true]);
  const samples = Array.from({ length: 1000 }, (_, step) => run('noise(amp=2)', { time: step / 100 }));
  expect(Math.max(...samples.slice(1).map((value, step) => Math.abs(value - samples[step])))).toBeLessThan(0.2);
  expect(Math.max(...samples) - Math.min(...samples)).toBeGreaterThan(2);
});

test.each([
  ['1 + tiem', '4: has no variable "tiem" here. Did you mean "time"?'],
  ['sinn()', '0: has no function "sinn". Did you mean "sin"?'],
  ['sin(perod=1)', '4: gives sin() an unknown argument "perod". Did you mean "period"?'],
  ['sin(1, period=2)', '7: gives sin() its period twice.'],
  ['min(1)', '0: gives min() no b.'],
  ['min(1 2)', '6: cannot be read. Unexpected "2".'],
  ['(1 + 2', '6: cannot be read. Unclosed (.'],
  ['1 = 1', '2: cannot be read. Unexpected "="; "==" compares.'],
  ['2 ^ 3', '0: cannot use ^; a power is **.'],
  ['5 + 1 / 0', '4: comes to Infinity, which is no finite number.'],
  ["1 + 'a' * 2", '4: needs a number, not "a".'],
  ['', '0: cannot be read. Expected a value.'],
  ['1'.repeat(1001), '0: is longer than 1000 characters (MAX_EXPRESSION_LENGTH).'],
  ['('.repeat(40), '32: is nested deeper than 32 (MAX_EXPRESSION_DEPTH).'],
  [`${'-'.repeat(900)}1`, '31: is nested deeper than 32 (MAX_EXPRESSION_DEPTH).'],
])('%s is refused', (text, failure) => expect(failureOf(text)).toBe(failure));

test.each([
  'constructor',
  '__proto__',
  'this',
  'toString()',
  "''.constructor",
  "''['constructor']",
  "[1]['__proto__']",
  "[1]['length']",
  "sin['call']()",
  'sin(__proto__=1)',
  'sin(constructor=1)',
  "ease('constructor', 1)",
])('%s reaches no prototype', (text) => expect(failureOf(text)).toMatch(/^\d+: /));

describe('seeded fuzzing gives a plain value or an error of its own', () => {
  const isPlain = (value) =>
    Array.isArray(value)
      ? value.every(isPlain)
      : typeof value === 'string'
        ? value.length <= 1000
        : typeof value === 'boolean' || Number.isFinite(value);
  function fuzz(texts) {
    const counts = { values: 0, errors: 0 };
    const check = (text) => {
      try {
        expect(isPlain(run(text))).toBe(true);
        counts.values++;
      } catch (error) {
        if (!(error instanceof ExpressionError) || !(error.at >= 0 && error.at <= text.length)) throw error;
        counts.errors++;
      }
    };
    fc.assert(fc.property(texts, check), { seed: 9, numRuns: 10_000 });
    return counts;
  }
  const atoms = [
    ...Object.keys(VARIABLES),
    ...'0 1 .5 1e308 1e999 2s 3f 1b true null this __proto__ constructor'.split(' '),
    "'a'",
    "''",
    '"#f00"',
    "'inBack'",
  ];
  const operators = '+ - * / % ** < >= == != === && || ?? & | >>>'.split(' ');
  const functions = [...FUNCTIONS.keys()];

  test('on any text', () => expect(fuzz(fc.string({ unit: 'binary' })).errors).toBeGreaterThan(9000));

  test('on its own tokens in any order', () => {
    const tokens = fc.constantFrom(...atoms, ...operators, ...functions, ...'()()[][],,?:=.!~;\\\'" ', '?.', 'amp=');
    expect(fuzz(fc.array(tokens, { maxLength: 9 }).map((all) => all.join(''))).values).toBeGreaterThan(100);
  });

  test('on well-formed expressions', () => {
    const { any } = fc.letrec((tie) => ({
      list: fc.array(tie('any'), { maxLength: 3 }).map((all) => all.join()),
      any: fc.oneof(
        { maxDepth: 4, depthSize: 'small' },
        fc.constantFrom(...atoms),
        fc.tuple(tie('any'), fc.constantFrom(...operators), tie('any')).map((parts) => `(${parts.join(' ')})`),
        fc.tuple(fc.constantFrom(...functions), tie('list')).map(([name, list]) => `${name}(${list})`),
        fc.tuple(tie('list'), tie('any')).map(([list, index]) => `[${list}][${index}]`),
        fc.tuple(tie('any'), tie('any'), tie('any')).map(([test, yes, no]) => `(${test} ? -${yes} : ${no})`),
      ),
    }));
    expect(fuzz(any).values).toBeGreaterThan(1500);
  });
});
