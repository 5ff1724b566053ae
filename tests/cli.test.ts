import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inProcess } from './support/cli-in-process.js';
import { folderWith, SAMPLE_MAP, tilewright } from './support/cli.js';
import { ROOT, serve, tempFolder } from './support/server-process.js';

const shipped = readdirSync(join(ROOT, 'maps')).map((name) => join(ROOT, 'maps', name));

test('map check passes the shipped maps', async () => {
  const { code, stdout } = await inProcess(['map', 'check', '--strict', ...shipped]);
  expect([code, stdout.match(/: ok \(\d+ × \d+, \d+ actors\)/g).length]).toEqual([0, shipped.length]);
});

test('map check goes through all its files, with line, column and cause', async () => {
  const folder = folderWith({
    'a.json': SAMPLE_MAP.replace('".o...",', '".x...",'),
    'b.json': SAMPLE_MAP.replace('"druids"', '"druid"'),
  });
  expect(await tilewright(['map', 'check', 'a.json', 'none.json', '.', 'b.json'], folder)).toEqual({
    code: 1,
    stdout: 'b.json: ok (5 × 9, 4 actors; 1 warning; not checked against a game)\n',
    stderr: [
      'a.json:11:7: terrain[0] has "x", which is not in the legend.',
      'none.json: There is no such file or folder.',
      '.: This is a folder, not a file.',
      'b.json:6:11: warning: game is "druid", which is not known here, so its rules are not checked. Did you mean "druids"?\n',
    ].join('\n'),
  });
});

test('map check warns without failing, unless it is strict, and can print JSON', async () => {
  const map = { format: 1, grid: 'square4', legend: { '.': 'grass', '#': 'wall' }, terrain: ['..#..'] };
  const actors = [0, 1].map((seat) => ({ kind: 'scout', seat, x: seat * 4, y: 0 }));
  const folder = folderWith({ 'm.json': JSON.stringify({ actors, ...map }) });
  const message = 'actors[1] starts seat 1 at 4,0, from where it cannot reach seat 0.';
  expect(await inProcess(['map', 'check', 'm.json'], folder)).toMatchObject({
    code: 0,
    stderr: `m.json:1:50: warning: ${message}\n`,
  });
  const { code, stdout } = await inProcess(['map', 'check', 'm.json', '--strict', '--json'], folder);
  const warnings = [{ path: ['actors', 1], message, line: 1, column: 50, tile: { x: 4, y: 0 } }];
  expect([code, JSON.parse(stdout)]).toEqual([1, [{ file: 'm.json', ok: false, problems: [], warnings }]]);
});

test('map check reads a Tiled map as map import would', async () => {
  const layers = [{ type: 'tilelayer', name: 'a', width: 2, height: 1, data: [0, 0] }];
  const tiled = { orientation: 'orthogonal', width: 2, height: 1, tilewidth: 8, tileheight: 8, layers, tilesets: [] };
  const { code, stdout } = await inProcess(['map', 'check', 't.json'], folderWith({ 't.json': JSON.stringify(tiled) }));
  expect([code, stdout]).toEqual([0, expect.stringContaining('t.json: ok (2 × 1')]);
});

test('map format rewrites in place, through a link too, and leaves a faulty file alone', async () => {
  const untidy = `// mine\r\n${JSON.stringify(JSON.parse(SAMPLE_MAP))}`;
  const folder = folderWith({ 'm.json': untidy, 'bad.json': '{ "format": 1 }' });
  const path = (name) => join(folder.cwd, name);
  chmodSync(path('m.json'), 0o600);
  symlinkSync('m.json', path('link.json'));
  expect((await inProcess(['map', 'format', '--check', 'm.json'], folder)).code).toBe(1);
  expect(readFileSync(path('m.json'), 'utf8')).toBe(untidy);
  expect(await inProcess(['map', 'format', 'bad.json', 'link.json'], folder)).toMatchObject({
    code: 1,
    stdout: 'link.json: formatted\n',
  });
  expect(['m.json', 'bad.json'].map((name) => readFileSync(path(name), 'utf8'))).toEqual([
    `// mine\n${SAMPLE_MAP}`,
    '{ "format": 1 }',
  ]);
  expect([statSync(path('m.json')).mode & 0o777, readdirSync(folder.cwd).length]).toEqual([0o600, 3]);
  expect((await inProcess(['map', 'format', '--check', 'm.json', ...shipped], folder)).code).toBe(0);
});

test('map generate prints or writes the same map, which bots play to the end', async () => {
  const folder = folderWith({});
  const { stdout } = await inProcess(['map', 'generate', '--game', 'druids', '--seed', '3', '--size', '6x12']);
  await inProcess(['map', 'generate', '--game', 'druids', '--seed', '3', '--size', '6x12', '-o', 'm.json'], folder);
  expect(readFileSync(join(folder.cwd, 'm.json'), 'utf8')).toBe(stdout);
  expect((await inProcess(['simulate', 'druids', '--map', 'm.json'], folder)).stdout).toContain('1 of 1 finished');
});

test.each([
  [['generate'], 'Name a game with --game: druids,'],
  [['generate', '--game', 'skirmish', '--size', '6x6'], 'A 6 × 6 map is too small for 2 seats of skirmish.'],
  [['generate', '--game', 'quest', '--size', '9999x9'], 'The width must be a whole number from 1 to 2048, not 9999.'],
  [['generate', '--game', 'quest', '--size', 'big'], 'such as 40x30'],
  [['generate', '--game', 'quest', '--grid', 'hex'], 'grid must be "square8" for quest.'],
  [['generate', '--game', 'druids', '--seats', '5'], 'from 2 to 4, not 5.'],
  [['schema', '--game', 'chess'], 'There is no game "chess".'],
])('map %j fails and writes nothing', async (args, message) => {
  const folder = folderWith({});
  expect(await inProcess(['map', ...args, '-o', 'out.json'], folder)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  });
  expect(readdirSync(folder.cwd)).toEqual([]);
});

test('map schema prints the published schema', async () => {
  const { stdout } = await inProcess(['map', 'schema', '--game', 'quest']);
  expect(JSON.parse(stdout).title).toBe('A Tilewright map for quest');
  expect(stdout).toBe(readFileSync(join(ROOT, 'schema/quest.json'), 'utf8'));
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
    ['--database', 'mysql://me:hunter2@localhost/x'],
    'must be a SQLite file, given as file:PATH, or a postgres:// address, not "mysql://…".',
  ],
  [['--database', 'file:notes.txt'], 'not a database'],
  [['--origins', 'example.org'], 'must look like https://example.org'],
])('serve %j says what is wrong', async (args, message) => {
  const folder = folderWith({
    'notes.txt': 'Not a database, though long enough to be taken for the start of one.'.repeat(9),
  });
  const { code, stderr } = await inProcess(['serve', '--port', '0', ...args], folder);
  expect([code, stderr]).toEqual([1, expect.stringContaining(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('simulate lets autoplay finish the quest, and bots any other game', async () => {
  const quest = await inProcess(['simulate', 'quest', '--json']);
  expect([quest.code, quest.stderr]).toEqual([0, '']);
  expect(JSON.parse(quest.stdout)).toMatchObject({ matches: 1, finished: 1, wins: [1, 1, 1, 1], draws: 0, failed: 0 });
  const { stdout } = await inProcess([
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
  expect(await inProcess(['simulate', ...given])).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
