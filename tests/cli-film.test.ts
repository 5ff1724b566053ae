import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { druids, skirmish } from 'tilewright/games';
import { expect, test } from 'vitest';
import { tilewright } from './support/cli.js';
import { botsReplay, EMBER_VALE, pixelsOfImage, studio } from './support/films.js';

const framesIn = (set, folder) => set.files(folder).map((name) => set.read(folder, name).toString('base64'));
const differing = (frames, others) => frames.flatMap((frame, place) => (frame === others[place] ? [] : place));

test.each([
  ['a replay in turns', () => botsReplay(druids, 4), '--fps 8 --from 2 --to 5 --speed 2', undefined],
  [
    'a replay in real time',
    () => ({ ...botsReplay(skirmish, 200), names: [] }),
    '--fps 10 --from 5s --to 119 --eyes 0',
    10,
  ],
])('filming %s twice gives identical PNGs', async (_name, replay, flags, count) => {
  const set = studio();
  set.write('it.json', replay());
  for (const out of ['a', 'b'])
    expect(await set.film('it.json', `-o ${out} ${flags}`)).toMatchObject({ code: 0, stderr: '' });
  const [a, b] = ['a', 'b'].map((out) => framesIn(set, out));
  expect([b.length, differing(a, b)]).toEqual([count ?? a.length, []]);
  expect(new Set(a).size).toBeGreaterThan(3);
});

test("a cutscene's frames are the same wherever the film starts, and a GIF shows them", async () => {
  const set = studio();
  const film = (flags) => set.film(EMBER_VALE, `--cutscene ending --fps 2 ${flags}`);
  await film('-o whole --to 359');
  await film('-o late --from 2s --to 359');
  const [whole, late] = ['whole', 'late'].map((out) => framesIn(set, out));
  expect([new Set(whole).size, late.length, differing(late, whole.slice(4))]).toEqual([12, 8, []]);

  expect((await film('-o it.gif --from 2s --to 209')).stdout).toBe('it.gif: 3 frames of 240 × 160, 1.5 s\n');
  const [gif, png] = await Promise.all([set.read('it.gif'), set.read('late', 'frame-00000.png')].map(pixelsOfImage));
  expect(gif.reduce((sum, channel, at) => sum + Math.abs(channel - png[at]), 0) / png.length).toBeLessThan(4);
  expect(set.files()).toEqual(['it.gif', 'late', 'whole']);
});

test("--transparent leaves out the backdrop, and a game's images are there from the first frame", async () => {
  const set = studio();
  const scene = { for: '2f', board: false, props: { moon: { type: 'image', image: 'moon', size: 60 } } };
  const map = {
    format: 1,
    game: 'quest',
    grid: 'square8',
    legend: { '.': 'grass' },
    terrain: ['...'],
    actors: [{ kind: 'mage', seat: 0, x: 1, y: 0 }],
  };
  set.write('map.json', { ...map, cutscenes: { only: { fps: 30, scenes: [scene, { for: '1f' }] } } });
  // In a process of its own, which must end by itself.
  const args = 'replay film map.json --size 240x160 -o out --transparent'.split(' ');
  expect(await tilewright(args, { cwd: set.cwd })).toMatchObject({ code: 0, stderr: '' });
  const pixels = await pixelsOfImage(set.read('out', 'frame-00000.png'));
  expect([pixels[3], pixels[4 * (80 * 240 + 120) + 3]]).toEqual([0, 255]);
  const withBoard = await pixelsOfImage(set.read('out', 'frame-00002.png'));
  expect([withBoard[3], withBoard[4 * (80 * 240 + 120) + 3]]).toEqual([0, 255]);
});

test('what is missing or wrong is named, and nothing is left behind', async () => {
  const set = studio();
  mkdirSync(join(set.cwd, 'mine'));
  set.write('mine/notes.json', {});
  const cases = [
    [
      '--cutscene ending -o a.mp4',
      { PATH: set.cwd },
      /An \.mp4 needs ffmpeg on PATH\. Install it, as by "apt-get install ffmpeg"/,
    ],
    [
      '--cutscene ending -o a.gif',
      { CHROME_PATH: join(set.cwd, 'none') },
      /Filming needs Chrome or Chromium\. Install one/,
    ],
    ['-o a.gif', {}, /Name one of its cutscenes with --cutscene: opening, ending\./],
    ['--cutscene ending -o mine', {}, /neither a new folder nor one that holds only an earlier film's frames/],
    [
      '--cutscene ending -o a.gif --from 60s',
      {},
      /^tilewright: There is nothing to film from 3600 to \d+; it has frames 0 to \d+\.\n$/,
    ],
  ];
  for (const [flags, env, message] of cases)
    expect(await set.film(EMBER_VALE, flags, env)).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
  expect([set.files(), set.files('mine')]).toEqual([['mine'], ['notes.json']]);
});
