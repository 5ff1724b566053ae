import { expect, test } from 'vitest';
import { shortened } from './overlays.js';

test("an area's label is cut to its room, but never to nothing", () => {
  const within = (room) => shortened('Whispering Wood', (text) => text.length <= room);
  expect([15, 8, 0].map(within)).toEqual(['Whispering Wood', 'Whisper…', 'Whi…']);
});
