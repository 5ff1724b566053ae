import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas } from '@napi-rs/canvas';
import { expect, onTestFinished, test } from 'vitest';
import { program } from '../packages/cli/program.js';
import { BOT_NAMES } from '../packages/engine/bots/strengths.js';
import { inProcess } from './support/cli-in-process.js';
import { run } from './support/cli.js';
import { linkedProject } from './support/project.js';
import { CLI, ROOT, tempFolder } from './support/server-process.js';

const MAP = join(ROOT, 'maps/stepping-stones.json');
const HEAVY = 'fastify|prisma|vite|playwright|napi-rs|packages/server|packages/client';

const asModule = (code) => `data:text/javascript,${encodeURIComponent(code)}`;

test.each([
  [['--help'], `${HEAVY}|packages/engine|dist/games`],
  [['map', 'info', MAP], `${HEAVY}|dist/games`],
  [['map', 'check', MAP], HEAVY],
])('%j loads only what it needs', async (args, needless) => {
  const hooks = `export function load(url, context, next) {
    if (new RegExp(${JSON.stringify(`/(@?${needless.replaceAll('|', '|@?')})[/-]`)}).test(url)) throw new Error(url);
    return next(url, context);
  }`;
  const guard = `import { register } from 'node:module'; register(${JSON.stringify(asModule(hooks))});`;
  expect(await run(process.execPath, ['--import', asModule(guard), CLI, ...args])).toMatchObject({
    code: 0,
    stderr: '',
  });
});

test('a flag is spelt alike in every command', () => {
  const flagsOf = ({ options, commands }) => [...options, ...commands.flatMap(flagsOf)];
  const flags = flagsOf(program);
  expect(new Set(flags.filter(({ short }) => short === '-o').map(({ long }) => long))).toEqual(new Set(['--output']));
  const spellings = new Set(flags.filter(({ long }) => long !== '--output').map((flag) => flag.flags));
  expect(spellings.size).toBe(new Set(flags.map(({ long }) => long)).size - 1);
});

test("simulate's help names every bot", () => {
  const { options } = program.commands.find((command) => command.name() === 'simulate');
  expect(options.find(({ long }) => long === '--bots').description).toContain(BOT_NAMES.join(', '));
});

test("a misspelt --map gets the name of the game's map", async () => {
  expect((await inProcess(['simulate', 'druids', '--map', 'twin-isle'])).stderr).toContain('mean "twin-isles"?');
});

test("map render does not write over the map's own tileset", async () => {
  const cwd = tempFolder();
  const png = createCanvas(8, 8).toBuffer('image/png');
  const tileset = '<tileset firstgid="1" name="a" tilewidth="8" tileheight="8"><image source="cave.png"/></tileset>';
  const layer = '<layer name="a" width="1" height="1"><data encoding="csv">1</data></layer>';
  const map = `<map orientation="orthogonal" width="1" height="1" tilewidth="8" tileheight="8">${tileset}${layer}</map>`;
  writeFileSync(join(cwd, 'cave.png'), png);
  writeFileSync(join(cwd, 'cave.tmx'), map);
  expect(await inProcess(['map', 'render', 'cave.tmx', '-o', 'cave.png', '--scale', '2'], { cwd })).toMatchObject({
    code: 1,
    stderr: 'cave.png: The output would replace the file that it is made from.\n',
  });
  expect(readFileSync(join(cwd, 'cave.png'))).toEqual(png);
});

test('map import writes through a link', async () => {
  const cwd = tempFolder();
  copyFileSync(join(ROOT, 'maps/vault.json'), join(cwd, 'old.json'));
  symlinkSync('old.json', join(cwd, 'link.json'));
  await inProcess(['map', 'import', MAP, '-o', 'link.json'], { cwd });
  expect(lstatSync(join(cwd, 'link.json')).isSymbolicLink()).toBe(true);
  expect(readFileSync(join(cwd, 'old.json'), 'utf8')).toBe(readFileSync(MAP, 'utf8'));
});

test('map check --json gives the place of a fault in a Tiled map', async () => {
  const cwd = tempFolder();
  writeFileSync(join(cwd, 'a.tmx'), '<map orientation="orthogonal">\n<layer></map>');
  const { code, stdout } = await inProcess(['map', 'check', 'a.tmx', '--json'], { cwd });
  expect([code, JSON.parse(stdout)]).toMatchObject([1, [{ ok: false, problems: [{ line: 2 }] }]]);
});

test('simulate says how many matches it gave up', async () => {
  const { stdout } = await inProcess(['simulate', 'druids', '--bots', 'random', '--max-rounds', '1']);
  expect(stdout).toContain('0 of 1 finished, 1 given up as too long.');
});

test('dev warns of a map that plays badly, takes an added map for no change, and tidies up', async () => {
  const cwd = await linkedProject();
  const dev = spawn(process.execPath, [CLI, 'dev', '--port', '0'], { cwd });
  onTestFinished(() => dev.kill('SIGKILL'));
  let log = '';
  for (const stream of [dev.stdout, dev.stderr]) stream.on('data', (text) => (log += text));
  const printed = (text) => expect.poll(() => log, { timeout: 90_000 }).toContain(text);
  await printed('running at');
  const island = readFileSync(join(cwd, 'maps/island.json'), 'utf8');
  writeFileSync(join(cwd, 'maps/wet.json'), island.replace('"x": 2, "y": 0', '"x": 0, "y": 0'));
  await printed('Reloaded');
  await printed('maps/wet.json:22:5: warning: actors[0] is a scout on water at 0,0');
  const { body } = await fetch(`${/running at (\S+)/.exec(log)[1]}/__dev/status`);
  for await (const event of body) {
    expect(Buffer.from(event).toString()).toContain('"hasChangedMap":false');
    break;
  }
  dev.kill('SIGINT');
  await once(dev, 'exit');
  expect(readdirSync(join(cwd, '.tilewright')).filter((name) => name.startsWith('tilewright-'))).toEqual([]);
});
