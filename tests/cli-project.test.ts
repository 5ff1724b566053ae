import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import { Api } from 'tilewright/client';
import { readReplay } from 'tilewright/engine';
import { expect, test } from 'vitest';
import { lastingSource } from '../packages/cli/project/depend-on-self.js';
import { nameFrom } from '../packages/cli/project/new.js';
import { inProcess } from './support/cli-in-process.js';
import { tilewright } from './support/cli.js';
import { edit, linkedProject } from './support/project.js';
import { CLI, ROOT, startProcess, tempFolder } from './support/server-process.js';

const read = (...path) => readFileSync(join(...path), 'utf8');

test.each([
  ['turns', 40],
  ['realtime', 80],
])('the %s template has at most %i lines of rules, and bots win it, also on a new map', async (template, most) => {
  const cwd = await linkedProject(template, 'A Name of Quite Remarkable Length, Really');
  for (const printWidth of [80, 120]) {
    const formatted = await format(read(cwd, 'src/rules.ts'), { parser: 'typescript', printWidth });
    expect(formatted.trimEnd().split('\n').length).toBeLessThanOrEqual(most);
  }
  const { stdout } = await inProcess(['simulate', '--matches', '2', '--json'], { cwd });
  expect(JSON.parse(stdout)).toMatchObject({ finished: 2, draws: 0, failed: 0 });
  await inProcess(['map', 'generate', '-o', 'new.json'], { cwd });
  const onNewMap = await inProcess(['simulate', '--map', 'new.json', '--json'], { cwd });
  expect(JSON.parse(onNewMap.stdout)).toMatchObject({ finished: 1, draws: 0 });
});

test.each([
  ['Space Cats!', 'space-cats'],
  ['Über_Spiel.v2', 'uber-spiel-v2'],
  ['2048', 'game-2048'],
  ['tilewright', 'game-tilewright'],
  ['将棋', 'my-game'],
])('the folder %s gives the game %s', (folder, name) => expect(nameFrom(folder)).toBe(name));

const COMMIT = 'a'.repeat(40);
test.each([
  ['https://registry.example/tilewright/-/tilewright-1.2.3.tgz', '1.2.3'],
  [`git+ssh://git@git.example/a/b.git#${COMMIT}`, `git+ssh://git@git.example/a/b.git#${COMMIT}`],
  [`git+https://me:secret@git.example/b.git#${COMMIT}`, undefined],
  [`git+file:///somewhere#${COMMIT}`, undefined],
  ['https://files.example/latest.tgz', undefined],
  ['file:../tilewright-1.2.3.tgz', undefined],
])('a package from %s is depended on as %s, or else copied', (resolved, source) => {
  const modules = tempFolder();
  writeFileSync(
    join(modules, '.package-lock.json'),
    JSON.stringify({ packages: { 'node_modules/tilewright': { resolved } } }),
  );
  expect(lastingSource(join(modules, 'tilewright'), '1.2.3')).toBe(source);
});

test('new fills an empty folder, and touches no other', async () => {
  const cwd = tempFolder();
  expect(await inProcess(['new', 'a', '--template', 'cards'], { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('turns, realtime'),
  });
  expect((await inProcess(['dev'], { cwd })).stderr).toContain('There is no project here');
  expect((await inProcess(['new', '.'], { cwd })).stdout).toContain('\n  npm install\n  npm run dev\n');
  expect(read(cwd, '.gitignore')).toContain('node_modules');
  expect(read(cwd, 'maps', JSON.parse(read(cwd, 'maps/island.json')).$schema)).toContain('"scout"');
  for (const path of ['.', 'README.md'])
    expect(await inProcess(['new', path], { cwd })).toMatchObject({
      code: 1,
      stderr: `${path}: This is there already, and is not an empty folder.\n`,
    });
  expect((await inProcess(['new', 'README.md/a'], { cwd })).stderr).toBe(
    'README.md/a: Part of this path is not a folder.\n',
  );
});

test("the other commands know the project's game, and a rules module by its path", async () => {
  const cwd = await linkedProject();
  expect((await inProcess(['map', 'generate', '-o', 'wide.json'], { cwd: join(cwd, 'maps') })).code).toBe(0);
  const restore = edit(cwd, 'maps/island.json', '"forest"', '"forrest"');
  const checked = await inProcess(['map', 'check', 'maps/island.json', 'maps/wide.json'], { cwd });
  expect(checked.stderr).toMatch(/^maps\/island.json:\d+:\d+: .*Did you mean "forest"\?\n$/);
  expect(checked.stdout).toMatch(/^maps\/wide.json: ok \(24 × 16, 2 actors\)/);
  expect(await inProcess(['simulate', 'gems'], { cwd })).toMatchObject({ code: 1, stderr: checked.stderr });
  restore();
  const schema = await inProcess(['map', 'schema', '--game', join(ROOT, 'examples/hilltop.ts')]);
  expect(JSON.parse(schema.stdout).title).toBe('A Tilewright map for hilltop');

  const { url } = await startProcess(process.execPath, [CLI, 'serve', '--port', '0'], { cwd });
  expect(await (await fetch(url)).text()).toContain('<title>Gems</title>');
  expect(await new Api(url).create({ game: 'gems', map: 'wide' })).toEqual(expect.any(String));
});

test("simulate writes the replay of a match in which a project's rule threw, and names its line", async () => {
  const cwd = await linkedProject();
  edit(
    cwd,
    'src/rules.ts',
    "world.setTerrain(scout, 'grass');",
    "if (world.turn.round > 1) throw new Error('Cursed gem');",
  );
  const { code, stderr } = await tilewright(['simulate', 'gems', '--bots', 'random'], { cwd });
  expect([code, stderr]).toEqual([1, expect.stringMatching(/Error: Cursed gem\n.*src\/rules\.ts:22:/)]);
  expect(readReplay(read(cwd, 'gems-seed-1.replay.json')).game).toBe('gems');
  expect((await inProcess(['replay', 'verify', 'gems-seed-1.replay.json'], { cwd })).stdout).toMatch(
    /: ok \([1-9]\d* commands/,
  );
});

test('a mistake is printed with its file and cause', async () => {
  const cwd = await linkedProject();
  for (const [from, to, message] of [
    ['pace: 2,', 'pace: 2,,', /^src\/rules.ts:14:\d+: /],
    ['min: 2', 'min: 5', /^src\/rules.ts:3:\d+: In the game "gems".*seats/],
    ['tw.roundRobin', 'roundRobin', /^src\/rules.ts:7:\d+: roundRobin is not defined/],
    ['export default', 'export const game =', /^src\/rules.ts: It must have "export default/],
    ['import *', "import './none.js'; import *", /^src\/rules.ts:1:\d+: .*none\.js/],
  ]) {
    const restore = edit(cwd, 'src/rules.ts', from, to);
    const { code, stderr } = await tilewright(['simulate'], { cwd });
    expect([code, stderr]).toEqual([1, expect.stringMatching(message)]);
    expect(stderr).not.toMatch(/^\s+at /m);
    restore();
  }
});

test('build replaces only what it made, whole or not at all', async () => {
  const cwd = await linkedProject();
  const build = (...args) => inProcess(['build', ...args], { cwd });
  for (const out of ['vendor', '.', 'README.md'])
    expect((await build('-o', out)).stderr).toContain('No build made this');
  expect((await build('-o', 'public/site')).stderr).toContain('A build is made from public/');
  expect((await build()).code).toBe(0);
  expect((await build('--static', '-o', 'dist')).stderr).toContain('This holds a server build');
  writeFileSync(join(cwd, 'dist/tilewright.db'), 'matches');
  const [page, entries] = [read(cwd, 'dist/app/index.html'), readdirSync(cwd)];

  const restore = edit(cwd, 'src/look.ts', './art/gem.svg', './art/jam.svg');
  expect(await build()).toMatchObject({ code: 1, stderr: expect.stringMatching(/^src\/look.ts:.*jam\.svg/) });
  expect([read(cwd, 'dist/app/index.html'), readdirSync(cwd)]).toEqual([page, entries]);
  restore();

  // A project's own page, entry and files take the place of the supplied ones.
  mkdirSync(join(cwd, 'public'));
  writeFileSync(join(cwd, 'public/robots.txt'), '');
  writeFileSync(
    join(cwd, 'index.html'),
    '<!doctype html><head><title>Mine</title><script type="module" src="/src/main.ts"></script></head>',
  );
  writeFileSync(join(cwd, 'src/main.ts'), "document.title = 'My own entry';");
  expect((await build()).code).toBe(0);
  const script = /src="(.+?)"/.exec(read(cwd, 'dist/app/index.html'))[1];
  expect(read(cwd, 'dist/app', script)).toContain('My own entry');
  expect([read(cwd, 'dist/tilewright.db'), existsSync(join(cwd, 'dist/app/robots.txt'))]).toEqual(['matches', true]);
});
