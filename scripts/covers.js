// Makes the home screen's picture of each shipped map, from the first frame of a film of it.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { createMatch, recordReplay } from 'tilewright/engine';
import { druids, quest, skirmish, wander } from 'tilewright/games';

const [WIDTH, HEIGHT, QUALITY] = [720, 480, 75];

const folder = mkdtempSync(join(tmpdir(), 'tilewright-'));
const [replay, frames] = [join(folder, 'replay.json'), join(folder, 'frames')];
try {
  for (const game of /** @type {import('tilewright/engine').Game[]} */ (
    /** @type {unknown} */ ([druids, skirmish, quest, wander])
  )) {
    for (const map of game.maps.keys()) {
      writeFileSync(replay, JSON.stringify(recordReplay(createMatch({ game, map }))()));
      const flags = ['--size', `${2 * WIDTH}x${2 * HEIGHT}`, '--fps', '1', '--transparent', '-o', frames];
      execFileSync(process.execPath, ['dist/packages/cli/main.js', 'replay', 'film', replay, ...flags]);
      const context = createCanvas(WIDTH, HEIGHT).getContext('2d');
      context.drawImage(await loadImage(readFileSync(join(frames, 'frame-00000.png'))), 0, 0, WIDTH, HEIGHT);
      writeFileSync(`games/covers/${map}.webp`, await context.canvas.encode('webp', QUALITY));
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
