import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tilewright } from './support/cli.js';
import { ROOT, serve, tempFolder } from './support/server-process.js';

const shipped = readdirSync(join(ROOT, 'maps')).map((name) => join(ROOT, 'maps', name));
const sample = readFileSync(join(ROOT, 'maps/stepping-stones.json'), 'utf8');

function folderWith(files) {
  const cwd = tempFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return { cwd };
}

test('map check passes the shipped maps', async () => {
  const { code, stdout } = await tilewright(['map', 'check', ...shipped]);
  expect([code, stdout.match(/: ok \(\d+ × \d+, \d+ actors\)/g).length]).toEqual([0, shipped.length]);
});

test('map check goes through all its files, with line, column and cause', async () => {
  const folder = folderWith({
    'a.json': sample.replace('".o...",', '".x...",'),
    'b.json': sample.replace('"druids"', '"chess"'),
  });
  expect(await tilewright(['map', 'check', 'a.json', 'none.json', '.', 'b.json'], folder)).toEqual({
    code: 1,
    stdout: 'b.json: ok (5 × 9, 4 actors; not checked against the unknown game "chess")\n',
    stderr: [
      'a.json:10:7: terrain[0] has "x", which is not in the legend.',
      'none.json: There is no such file or folder.',
      '.: This is a folder, not a file.\n',
    ].join('\n'),
  });
});

test('map info describes a native map', async () => {
  const { stdout } = await tilewright(['map', 'info', 'm.json', '--json'], folderWith({ 'm.json': sample }));
  expect(JSON.parse(stdout)).toMatchObject({
    orientation: 'staggered',
    width: 5,
    height: 9,
    tileLayers: [{ name: 'terrain', nonEmpty: 45 }],
  });
});

test.each([
  [['bad.json', '-o', 'out.json'], 'bad.json:1:2: A closing brace is missing.'],
  [['m.json', '--game', 'chess', '-o', 'out.json'], 'There is no game "chess". Known: druids, quest, skirmish.'],
  [['m.json', '-o', './m.json'], 'The output would replace the file that it is made from.'],
  [['m.json', '-o', 'nowhere/out.json'], 'nowhere/out.json: There is no such file or folder.'],
])('map import %j fails and writes nothing', async (args, message) => {
  const folder = folderWith({ 'm.json': sample, 'bad.json': '{', 'out.json': 'earlier' });
  expect(await tilewright(['map', 'import', ...args], folder)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  });
  expect([readdirSync(folder.cwd).length, readFileSync(join(folder.cwd, 'out.json'), 'utf8')]).toEqual([3, 'earlier']);
});

test('serve listens on 127.0.0.1, makes its file, and names a port that is taken', async () => {
  const cwd = tempFolder();
  const { url, port } = await serve(join(cwd, 'new folder #1', 'ä 100%.db'));
  expect(url).toBe(`http://127.0.0.1:${port}`);
  expect(readdirSync(join(cwd, 'new folder #1'))).toContain('ä 100%.db');
  expect(await tilewright(['serve', '--port', String(port)], { cwd })).toMatchObject({
    code: 1,
    stderr: `tilewright: Port ${port} is in use. Choose another with --port.\n`,
  });
});

test.each([
  [['--port', 'high'], 'It must be a whole number from 0 to 65535.'],
  [
    ['--database', 'postgres://me:hunter2@localhost/x'],
    'must be a SQLite file, given as file:PATH, not "postgres://…".',
  ],
  [['--database', 'file:notes.txt'], 'not a database'],
  [['--origins', 'example.org'], 'must look like https://example.org'],
])('serve %j says what is wrong', async (args, message) => {
  const folder = folderWith({
    'notes.txt': 'Not a database, though long enough to be taken for the start of one.'.repeat(9),
  });
  const { code, stderr } = await tilewright(['serve', '--port', '0', ...args], folder);
  expect([code, stderr]).toEqual([1, expect.stringContaining(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('simulate lets autoplay finish the quest, and bots any other game', async () => {
  expect(await tilewright(['simulate', 'quest', '--json'])).toEqual({
    code: 0,
    stdout: '{"matches":1,"finished":1,"wins":[1,1,1,1]}\n',
    stderr: '',
  });
  const { stdout } = await tilewright([
    'simulate',
    'druids',
    '--map',
    join(ROOT, 'maps/stepping-stones.json'),
    '--matches',
    '3',
    '--json',
  ]);
  const { finished, wins } = JSON.parse(stdout);
  expect([finished, wins[0] + wins[1]]).toEqual([3, 3]);
});

test.each([
  [['quest', '--matches', '0'], 'It must be a whole number from 1.'],
  [['quest', '--seats', '9'], 'quest is for 1 to 4 seats, not 9.'],
  [['quest', '--map', 'none.json'], 'none.json: There is no such file or folder.'],
])('simulate %j says what is wrong', async (given, message) => {
  expect(await tilewright(['simulate', ...given])).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
