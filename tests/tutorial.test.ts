import { cpSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Api, connect } from 'tilewright/client';
import { expect, onTestFinished, test } from 'vitest';
import { HAS_LONG_FORM, IS_LONG } from './support/forms.js';
import { edit, env, linkedProject, succeed } from './support/project.js';
import { ROOT, startProcess } from './support/server-process.js';

/** Each step's listings. A `console` one installs or serves, which the install test covers. */
const steps = readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8')
  .split(/^## /m)
  .map((step) => [...step.matchAll(/^```(\w+) ?(.*)\n([^]*?)^```/gm)].filter(([, kind]) => kind !== 'console'));

const without = (sign, diff) => diff.replace(new RegExp(`^[${sign}].*\n`, 'gm'), '').replace(/^./gm, '');

test('the tutorial leads to a game that is played online', HAS_LONG_FORM, async () => {
  const cwd = await linkedProject();
  const commands = [];
  for (const [number, listings] of steps.entries()) {
    for (const [, kind, file, text] of listings) {
      if (kind === 'sh') commands.push(...text.trim().split('\n'));
      else if (kind === 'diff') edit(cwd, file, without('+', text), without('-', text));
      else writeFileSync(join(cwd, file), text);
    }
    // A copy of each stage goes into src, so that one run of the compiler checks them all.
    const filter = (path) => !path.endsWith('.test.ts');
    cpSync(join(cwd, 'src'), join(cwd, `stages/${number}`), { recursive: true, filter });
  }
  renameSync(join(cwd, 'stages'), join(cwd, 'src/stages'));
  expect(commands).toEqual(expect.arrayContaining(['npm test', 'npm run check', 'npm run build']));
  for (const command of IS_LONG ? commands : ['npm run check', 'npm run build']) {
    const printed = await succeed(cwd, ...command.split(' '));
    if (command.includes('simulate')) expect(printed).toContain('10 of 10 finished');
  }

  const { url } = await startProcess(process.execPath, ['dist/server.js', '--port', '0'], { cwd, env });
  const api = new Api(url);
  const matchId = await api.create({ game: 'gems', map: 'fen', seats: ['human', 'bot'] });
  const session = await connect(url, { matchId, token: (await api.join(matchId, 'Ada')).token });
  onTestFinished(() => session.close());
  const plant = session.legalCommands().find(({ type }) => type === 'plant');
  expect(await session.send(plant)).toMatchObject({ ok: true });
  expect(session.view.terrain[plant.at.y][plant.at.x]).toBe('forest');
  expect(session.view.seats).toMatchObject([
    { gems: 0, seeds: 2 },
    { gems: 1, seeds: 3 },
  ]);
});
