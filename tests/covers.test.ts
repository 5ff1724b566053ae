import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { druidsLook } from '../games/druids/look/index.js';
import { questLook } from '../games/quest/look/index.js';
import { skirmishLook } from '../games/skirmish/look/index.js';
import { wanderLook } from '../games/wander/look/index.js';
import { coverOfMap } from '../packages/client/scene/map-cover.js';
import { ROOT } from './support/server-process.js';

const LOOKS = [druidsLook, skirmishLook, questLook, wanderLook];

function coverOf({ game, title, tagline, credit, seatNames }) {
  const { name, seats, turns } = game;
  const realTime = turns.realTime && { ticksPerSecond: turns.realTime.ticksPerSecond };
  const maps = Object.fromEntries([...game.maps].map(([key, map]) => [key, coverOfMap(game, map, key)]));
  return { game: { name, seats, turns: { realTime } }, title, tagline, credit, seatNames, maps };
}

test("the home screen's covers say what the looks and the maps do", async () => {
  const covers = Object.fromEntries(LOOKS.map((look) => [look.game.name, coverOf(look)]));
  await expect(`${JSON.stringify(covers, null, 2)}\n`).toMatchFileSnapshot('../games/covers/covers.json');
});

test('each shipped map has a picture', () => {
  const pictures = readdirSync(join(ROOT, 'games/covers')).filter((name) => name.endsWith('.webp'));
  expect(pictures.sort()).toEqual(
    LOOKS.flatMap(({ game }) => [...game.maps.keys()].map((name) => `${name}.webp`)).sort(),
  );
});
