import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readMap } from 'tilewright/engine';
import { expect, test } from 'vitest';
import { ldtk, ldtkLevel, RICH_FILES, RICH_TMX, SHEET, tiled } from '../packages/engine/maps/import/samples.fixture.js';
import { inProcess } from './support/cli-in-process.js';
import { folderWith, SAMPLE_MAP } from './support/cli.js';

const infoOf = async (folder, ...args) =>
  JSON.parse((await inProcess(['map', 'info', '--json', ...args], folder)).stdout);

test('map info describes a native map', async () => {
  expect(await infoOf(folderWith({ 'm.json': SAMPLE_MAP }), 'm.json')).toMatchObject({
    orientation: 'staggered',
    width: 5,
    height: 9,
    tileLayers: [{ name: 'terrain', nonEmpty: 45 }],
  });
});

test('a TMX with its files is imported and exported, with warnings apart from the JSON', async () => {
  const folder = folderWith({ 'm.tmx': RICH_TMX, 'sheet.png': SHEET, ...RICH_FILES, 'out/keep': '' });
  expect(await inProcess(['map', 'import', 'm.tmx', '-o', 'm.json'], folder)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('m.tmx: warning: Parallax'),
  });
  expect((await inProcess(['map', 'export', 'm.json', '-o', 'out/e.tmj'], folder)).code).toBe(0);
  expect(readdirSync(join(folder.cwd, 'out')).sort()).toEqual(['e-sheet.png', 'e.tmj', 'keep']);
  expect(await infoOf(folder, 'out/e.tmj')).toEqual(await infoOf(folder, 'm.tmx'));
});

test('--level, --mapping and --game', async () => {
  const project = JSON.stringify(ldtk({ levels: [ldtkLevel(), ldtkLevel('Pit')] }));
  const folder = folderWith({ 'p.ldtk': project, 'how.json': '{ "tiles": { "water": "rough" } }' });
  await inProcess(
    ['map', 'import', 'p.ldtk', '--level', 'Pit', '--mapping', 'how.json', '--game', 'wander', '-o', 'm.json'],
    folder,
  );
  const { name, game, legend } = readMap(readFileSync(join(folder.cwd, 'm.json')));
  expect([name, game, Object.values(legend).sort()]).toEqual(['Pit', 'wander', ['floor', 'rough', 'wall']]);
});

test.each([
  [['import', 'bad.json', '-o', 'out.json'], 'bad.json:1:2: A closing brace is missing.'],
  [['import', 'm.json', '--mapping', 'bad.json', '-o', 'out.json'], 'bad.json:1:2: A closing brace is missing.'],
  [['import', 'm.json', '--game', 'chess', '-o', 'out.json'], 'There is no game "chess". Known: druids'],
  [['import', 'm.json', '-o', './m.json'], 'The output would replace the file that it is made from.'],
  [['import', 'm.json', '-o', 'nowhere/out.json'], 'nowhere/out.json: There is no such file or folder.'],
  [['import', 't.json', '-o', 'out.json'], 'source cannot be read: sets: The tileset is missing.'],
  [['export', 'm.json', '-o', 'sets'], 'sets is a folder, not a file.'],
  [['export', 'm.json', '-o', 'out.tmx'], 'End its name with .tmj or .json.'],
])('map %j fails and writes nothing', async (args, message) => {
  const files = { 'm.json': SAMPLE_MAP, 'bad.json': '{', 'out.json': 'earlier', 'sets/keep': '' };
  const folder = folderWith({
    ...files,
    't.json': JSON.stringify(tiled({ tilesets: [{ firstgid: 1, source: 'sets' }] })),
  });
  expect(await inProcess(['map', ...args], folder)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  });
  expect([readdirSync(folder.cwd).length, readFileSync(join(folder.cwd, 'out.json'), 'utf8')]).toEqual([5, 'earlier']);
});
