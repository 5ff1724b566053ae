import { Api } from 'tilewright/client';
import { expect, test } from 'vitest';
import { serveApp } from '../support/app.js';
import { pixelsOfImage } from '../support/films.js';
import { COARSE, openPage } from '../support/open-page.js';
import { button, chooseFile, drawn, eventually, expectAccessible } from '../support/pages.js';
import { open } from '../support/service.js';

const SMALL = { viewport: { width: 900, height: 560 }, fps: 10 };
const MARKUP = '<img src=x onerror=alert(1)>';

const mapWith = (cutscene) => ({
  format: 1,
  name: 'Stage',
  game: 'quest',
  grid: 'square8',
  legend: { '.': 'grass' },
  terrain: Array(7).fill('.........'),
  actors: [{ kind: 'mage', seat: 0, x: 1, y: 3 }],
  triggers: [{ when: { enter: { x: 4, y: 0, height: 7 } }, do: [{ play: 'halfway' }], once: true }],
  cutscenes: { halfway: cutscene },
});
const halfway = (seconds) => ({
  scenes: [
    {
      props: { slime: { type: 'actor', kind: 'slime', x: 7, y: 3, pose: 'walking' } },
      play: [
        { animate: 'camera', for: seconds, from: { tiles: 9 }, to: { x: 6, tiles: 4 } },
        {
          animate: 'hero',
          for: seconds,
          path: [
            [4, 3],
            [6, 1],
            [2, 2],
          ],
          to: { pose: 'walking' },
        },
        {
          track: 'hero',
          field: 'facing',
          keys: [
            { at: 0, value: 'e' },
            { at: seconds / 2, value: 'w' },
          ],
        },
        { animate: 'slime', to: { x: '=previous + noise(amp=0.05)' } },
        { effect: 'bubble', for: seconds, with: { text: MARKUP } },
        { effect: 'strokes', for: seconds, with: { text: 'Halfway', y: 85 } },
      ],
    },
  ],
});

async function playOnline(map) {
  const { url } = await serveApp();
  const api = new Api(url);
  const id = await api.create({ game: 'quest', map, seats: 1 });
  const { token } = await api.join(id, 'Ada');
  const [spectator, page] = [
    await open(url, { id }),
    await openPage(`${url}/#/match/${id}/${token}`, { ...SMALL, ...COARSE }),
  ];
  await page.locator('.tw-match .tw-board[data-camera]').waitFor();
  await page.keyboard.down('KeyD');
  await page.locator('[data-cutscene="halfway"]').waitFor();
  await page.keyboard.up('KeyD');
  return { api, spectator, page };
}

test("a trigger plays a stranger's cutscene, whose text stays text; the match waits until it is skipped", async () => {
  const { api, spectator, page } = await playOnline(mapWith(halfway(60)));
  await page.locator('.tw-node').getByText(MARKUP).waitFor();
  expect([await page.locator('img').count(), spectator.pace.pausedBy]).toEqual([0, 0]);
  await button(page, 'Skip').click();
  await eventually(() => [spectator.pace.running, spectator.view.actors[0].heading]).toEqual([true, null]);
  expect(spectator.view.actors).toHaveLength(1);

  const faulty = mapWith({ scenes: [{ for: 1, props: { it: { type: 'circle', x: '=process' } } }] });
  await expect(api.create({ game: 'quest', map: faulty })).rejects.toThrow(
    'cutscenes.halfway.scenes[0].props.it.x has no variable "process"',
  );
});

test('one that is not skipped ends by itself, and the result has a chart of the score', async () => {
  const map = mapWith(halfway(1));
  map.triggers.push({ when: { after: 3 }, do: [{ score: 7 }] }, { when: { after: 4 }, if: [], do: [{ set: 'late' }] });
  map.triggers.push({
    when: { every: 1 },
    if: [{ flag: 'late' }, { in: { x: 4, y: 0, width: 5, height: 7 } }],
    do: [{ end: 'win' }],
  });
  const { page } = await playOnline(map);
  await button(page, 'Continue').click();
  await page.getByRole('img', { name: 'Score over the match: Blue from 0 to 7, at most 7.' }).waitFor();
  await expectAccessible(page);
});

test("the editor's preview shows the same picture for a frame, however it is sought", async () => {
  const { url } = await serveApp();
  // Where Chromium repaints only a part, edges are rounded by what was there before.
  const page = await openPage(url, { ...SMALL, flags: ['--disable-partial-raster'] });
  await chooseFile(page, 'stage.json', JSON.stringify(mapWith(halfway(4))));
  await button(page, 'Edit Stage').click();
  await button(page, 'Cutscenes').click();
  await button(page, 'halfway').click();
  await button(page, 'Pause').click();
  const screen = page.locator('.tw-cutscene');
  await screen.locator('.tw-board:not([aria-busy]) > canvas').waitFor();
  async function pictureAt(frame) {
    await page.getByLabel('Position').fill(String(frame));
    await page.locator(`[data-frame="${frame}"]`).waitFor();
    await drawn(page);
    return pixelsOfImage(await screen.screenshot());
  }
  const frames = [10, 100, 220];
  const forwards = [];
  for (const frame of frames) forwards.push(await pictureAt(frame));
  const backwards = [];
  for (const frame of [239, ...frames.toReversed()]) backwards.unshift(await pictureAt(frame));
  const gap = (a, b) => a.reduce((most, channel, at) => Math.max(most, Math.abs(channel - b[at])), 0);
  // A picture may lie elsewhere in the canvas's atlas, which can change how a few pixels are rounded.
  expect(Math.max(...forwards.map((picture, place) => gap(picture, backwards[place])))).toBeLessThanOrEqual(2);
  expect(gap(forwards[0], forwards[1])).toBeGreaterThan(100);
  await expectAccessible(page);
});
