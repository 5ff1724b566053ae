import { createServer } from 'node:http';
import { wander } from 'tilewright/games';
import { expect, onTestFinished, test } from 'vitest';
import { artOf, floorMap } from '../support/art-map.js';
import { useServer } from './sharing.js';

const shared = useServer([wander]);
const mapWith = (art) => floorMap(2, 1, { actors: [{ kind: 'walker', seat: 0, x: 0, y: 0 }], art });

test("gives out a map's art, and nothing that is hidden or is no picture", async () => {
  const { api } = shared;
  const properties = { code: 'SECRET' };
  const objects = [
    { name: 'SECRET', x: 0, y: 0 },
    { tile: 1, x: 1, y: 2, name: 'SECRET', properties },
    { tile: 2, x: 3, y: 4, visible: false },
  ];
  const layers = [
    { name: 'a', rows: ['1 2'], properties },
    { name: 'SECRET', rows: ['2 2'], visible: false },
    { name: 'b', objects },
  ];
  const art = artOf(layers, {}, { properties, tiles: { 0: { class: 'SECRET' } } });
  const shown = await api.art(await api.create({ game: 'wander', map: mapWith(art) }));
  expect(shown.art.layers).toEqual([
    { name: 'a', rows: ['1 2'] },
    { name: 'b', objects: [{ tile: 1, x: 1, y: 2 }] },
  ]);
  expect(shown.art.images).toEqual(art.images);
  expect(JSON.stringify(shown)).not.toMatch(/SECRET|walker/);
  expect(await api.art(await api.create({ game: 'wander' }))).toBeUndefined();
});

test('fetches no address and reads no file that a map names', async () => {
  let requests = 0;
  const host = createServer((_request, response) => (requests++, response.end()));
  await new Promise((resolve) => host.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void host.close());
  const { api, file } = shared;
  for (const image of [`http://127.0.0.1:${host.address().port}/sheet.png`, file]) {
    const named = artOf([{ name: 'a', rows: ['1 2'] }], { images: {} }, { image });
    expect(await api.art(await api.create({ game: 'wander', map: mapWith(named) }))).toBeUndefined();
    const held = { ...named, images: { [image]: image } };
    await expect(api.create({ game: 'wander', map: mapWith(held) })).rejects.toThrow('No other address is fetched.');
  }
  expect(requests).toBe(0);
});

test('refuses a small image that declares a vast size', async () => {
  const { api } = shared;
  const header = Buffer.from('89504e470d0a1a0a0000000d494844520000ea600000ea600806000000', 'hex');
  const art = artOf([], { images: { 'sheet.png': `data:image/png;base64,${header.toString('base64')}` } });
  await expect(api.create({ game: 'wander', map: mapWith(art) })).rejects.toThrow(/60000 × 60000.*MAX_IMAGE_PIXELS/);
});
