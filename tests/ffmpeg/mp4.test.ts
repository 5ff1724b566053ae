import { expect, test } from 'vitest';
import { run } from '../support/cli.js';
import { EMBER_VALE, studio } from '../support/films.js';

test('an .mp4 has every frame, at its pace, with even sides', async () => {
  const set = studio();
  expect((await set.film(EMBER_VALE, '--cutscene ending --fps 5 --to 119 --size 241x161 -o it.mp4')).stderr).toBe('');
  const query =
    '-v error -count_frames -show_entries stream=width,height,r_frame_rate,nb_read_frames -of csv=p=0 it.mp4';
  expect((await run('ffprobe', query.split(' '), { cwd: set.cwd })).stdout).toBe('242,162,5/1,10\n');
});
