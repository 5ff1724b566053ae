import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Queue } from './queue.js';

it('always gives a least key, for rises small, equal and far beyond the ring', () => {
  const queue = new Queue();
  const rise = fc.oneof(
    fc.constant(0),
    fc.nat(40).map((eighths) => eighths / 8),
    fc.nat(20_000),
    fc.constant(3e9),
  );
  const property = fc.property(fc.array(fc.array(rise, { maxLength: 4 }), { size: 'large' }), (rounds) => {
    queue.restart(0);
    queue.pop();
    const waiting = new Map<number, number>();
    let [last, item] = [0, 0];
    for (const rises of rounds) {
      for (const by of rises) {
        waiting.set(item, last + by);
        queue.push(item++, last + by);
      }
      const taken = queue.pop();
      expect(waiting.get(taken) ?? Infinity).toBe(Math.min(...waiting.values()));
      last = waiting.get(taken) ?? last;
      waiting.delete(taken);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

it('gives the newest of equal keys first, however many there are', () => {
  const queue = new Queue();
  const items = Array.from({ length: 5000 }, (_, item) => item);
  for (const item of items) queue.push(item, 7);
  expect(items.map(() => queue.pop())).toEqual(items.toReversed());
  expect(queue.pop()).toBe(-1);
});
