import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Codec, LegalListReader, MAX_LISTED_COMMANDS } from '../internal.js';
import { LegalListWriter } from '#engine';

const words = Array.from({ length: 200 }, (_, index) => `word${index}`);
const codec = new Codec(words);
const viaJson = (value) => JSON.parse(JSON.stringify(value));
const tile = fc.record({ x: fc.integer({ min: -1, max: 8 }), y: fc.integer({ min: -1, max: 3000 }) });

test('any JSON value comes back from being packed', () => {
  const value = fc.oneof(
    fc.jsonValue({ stringUnit: 'binary' }),
    fc.array(fc.oneof(fc.constantFrom(...words), tile, fc.maxSafeNat())),
  );
  fc.assert(
    fc.property(value.map(viaJson), (given) => void expect(codec.unpack(viaJson(codec.pack(given)))).toEqual(given)),
    { seed: 1, numRuns: 2000 },
  );
});

test('a message that is cut short is an error', () => {
  expect(() => codec.unpack(codec.pack([1, 2, 3]).slice(0, -1))).toThrow('cut short');
});

test('one list of legal commands after another comes back whole and in order', () => {
  const run = fc.tuple(
    fc.constantFrom({ type: 'a' }, { type: 'b', who: 1 }, { type: 'b', who: [2, 3] }),
    fc.array(tile),
    fc.boolean(),
  );
  const list = fc.array(run).map((runs) =>
    runs.flatMap(([head, tiles, sorted]) => {
      if (sorted) tiles.sort((a, b) => a.y - b.y || a.x - b.x);
      return tiles.length > 0 ? tiles.map((to) => ({ ...head, to: { ...to } })) : [head];
    }),
  );
  const property = fc.property(fc.array(list, { minLength: 1 }), (lists) => {
    const [writer, reader] = [new LegalListWriter(codec, 8), new LegalListReader(codec, 8)];
    for (const commands of [...lists, ...lists.toReversed()])
      expect(reader.read(writer.write(commands))).toEqual(commands);
  });
  fc.assert(property, { seed: 2, numRuns: 100 });
});

test('too many legal commands are not listed', () => {
  const many = Array.from({ length: MAX_LISTED_COMMANDS + 1 }, (_, n) => ({ type: 'bid', n }));
  expect(new LegalListReader(codec, 8).read(new LegalListWriter(codec, 8).write(many))).toBeNull();
});
