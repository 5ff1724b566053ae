import { expect, test } from 'vitest';
import { narrate } from './events.js';

test.each(['human', 'turtle'])('the log names who shifts by its kind, when its form is now %s', (form) => {
  const narrator = { seat: () => 'Yellow', actor: () => ({ kind: 'waywalker', seat: 1, form }) };
  expect(narrate({ type: 'shifted', actor: 1, form: 'turtle' }, narrator)).toBe("Yellow's waywalker becomes a turtle.");
});
