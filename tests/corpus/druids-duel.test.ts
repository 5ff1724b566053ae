import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createMatch, createRandom, readMap } from 'tilewright/engine';
import { druids } from 'tilewright/games';
import { expect, test } from 'vitest';
import { tilewright } from '../support/cli.js';
import { tempFolder } from '../support/server-process.js';

const folder = join(process.env.TILEWRIGHT_CORPUS, 'druids-duel');
const expected = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));
const files = readdirSync(folder).filter((name) => name !== 'expected.json');
const SHAPES = ['guardian', 'hunter', 'striker', 'waywalker', 'wolf', 'eagle', 'bear', 'turtle'];

test('every map has its answers', () => {
  expect(files.length).toBeGreaterThan(0);
  expect(files.toSorted()).toEqual(Object.keys(expected).sort());
});

test.each(files)('%s imports whole, and plays to a win', async (name) => {
  const [source, output] = [join(folder, name), join(tempFolder(), 'map.json')];
  expect(await tilewright(['map', 'import', source, '--game', 'druids', '-o', output])).toMatchObject({
    code: 0,
    // The prototype's images are not in the corpus.
    stderr: expect.stringMatching(/^.*: warning: These images are missing.*\n$/),
  });
  for (const file of [source, output]) {
    expect(JSON.parse((await tilewright(['map', 'info', file, '--json'])).stdout)).toEqual(expected[name]);
  }
  expect((await tilewright(['map', 'check', output])).code).toBe(0);

  const tiled = JSON.parse(readFileSync(source, 'utf8'));
  const ids = Object.fromEntries(tiled.layers.map((layer) => [layer.name, layer.data]));
  const map = readMap(readFileSync(output));
  const units = new Array(ids.units.length).fill(0);
  for (const { kind, seat, x, y, fields } of map.actors)
    units[y * 7 + x] = 21 + 8 * seat + SHAPES.indexOf(fields?.form ?? kind);
  expect(units).toEqual(ids.units);

  const match = createMatch({ game: druids, map, seed: 1 });
  const view = match.view(0);
  const terrainOf = (ground, index) => {
    const [x, y, obstacle] = [index % 7, Math.floor(index / 7), ids.obstacles[index]];
    if (y === 13 || (y % 2 === 1 && x === 6)) return 'outside';
    return obstacle ? (obstacle > 10 ? 'relic' : 'obstacle') : ['void', 'land', 'land', 'bridge', 'bridge'][ground];
  };
  expect(view.terrain.flat()).toEqual(ids.ground_tiles.map(terrainOf));
  expect(view.layers.owner.flat()).toEqual(ids.ownership.map((id) => (id ? id - 17 : null)));
  const { title, numPlayers = 2, tileManaValue = 2, relicValue = 10 } = tiled.properties;
  expect([view.map.name, view.seats.length, view.settings]).toEqual([
    title,
    +numPlayers,
    { landMana: +tileManaValue, relicMana: +relicValue },
  ]);

  const random = createRandom(name);
  for (let count = 0; count < 200_000 && !match.outcome; count++) {
    const [seat] = match.activeSeats;
    expect(match.submit(seat, match.sampleCommand(seat, random)).ok).toBe(true);
  }
  expect(match.outcome.winners).toHaveLength(1);
});
