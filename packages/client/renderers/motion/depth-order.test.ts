import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DepthOrder } from './depth-order.js';

test('things come out from the back to the front, and equals in the order of adding', () => {
  const [order, sorted] = [new DepthOrder(), []];
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -40, max: 200 })), fc.constantFrom(50, 2100), (quarters, most) => {
      const things = quarters.map((quarter, id) => ({ id, depth: quarter / 4 }));
      order.begin(-10, most);
      for (const thing of things) order.add(thing);
      order.end(sorted);
      expect(sorted).toEqual(things.toSorted((a, b) => a.depth - b.depth));
    }),
  );
});
