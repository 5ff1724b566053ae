import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { run } from '../support/cli.js';
import { ROOT, startProcess, tempFolder } from '../support/server-process.js';

const TEN_MINUTES = 600_000;
const INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund'];
// The npm that runs these tests leaves its own project's settings in the environment, and Vitest leaves NODE_ENV.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_ENV)/.test(name)),
);

async function succeed(cwd, command, ...args) {
  const { code, stdout, stderr } = await run(command, args, { cwd, env });
  expect(code, stdout + stderr).toBe(0);
  return stdout;
}

/** The working tree as a fresh clone would have it, in a repository of its own. */
async function freshClone() {
  const clone = tempFolder();
  const files = await succeed(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0').filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(clone, file));
  await succeed(clone, 'git', 'init', '-q');
  await succeed(clone, 'git', 'add', '-A');
  await succeed(
    clone,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-qm',
    'test',
  );
  return clone;
}

/** npm and npx start a shell, which passes no signal on, so the server is stopped by the id in its log. */
async function expectServesTheGame(cwd, command, ...args) {
  const server = await startProcess(command, [...args, '--port', '0'], { cwd, env });
  try {
    const page = await (await fetch(server.url)).text();
    const script = await fetch(new URL(/src="(.+?\.js)"/.exec(page)[1], server.url));
    expect([script.status, script.headers.get('content-encoding')]).toEqual([200, 'gzip']);
    const headers = { 'content-type': 'application/json' };
    expect(
      (await fetch(`${server.url}/api/matches`, { method: 'POST', headers, body: '{"game":"druids"}' })).status,
    ).toBe(201);
    expect(existsSync(join(cwd, 'tilewright.db'))).toBe(true);
  } finally {
    process.kill(Number(/"pid":(\d+)/.exec(server.log())[1]), 'SIGKILL');
  }
}

async function expectInstalls(source) {
  const project = join(tempFolder(), 'my game');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  const { devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  await succeed(project, 'npm', ...INSTALL, source, `@types/node@${devDependencies['@types/node']}`);
  await expectServesTheGame(project, 'npx', 'tilewright', 'serve');

  cpSync(join(ROOT, 'tests/install/consumer.fixture.ts'), join(project, 'consumer.ts'));
  cpSync(join(ROOT, 'examples/hilltop.ts'), join(project, 'hilltop.ts'));
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--types', 'node'];
  await succeed(project, process.execPath, join(ROOT, 'node_modules/typescript/bin/tsc'), ...options, 'consumer.ts');
  expect(JSON.parse(await succeed(project, process.execPath, 'consumer.js'))).toEqual({
    mana: 16,
    steps: 4,
    sent: { ok: true, seq: 1 },
    outcome: { winners: [0] },
  });
}

test(
  'on a fresh clone, npm start serves the game, and npm pack makes a package that installs',
  { timeout: TEN_MINUTES },
  async () => {
    const clone = await freshClone();
    await expectServesTheGame(clone, 'npm', 'start', '--');
    expect(await succeed(clone, 'git', 'status', '--short')).toBe('');
    const tarball = (await succeed(clone, 'npm', 'pack', '--silent')).trim().split('\n').at(-1);
    await expectInstalls(join(clone, tarball));
  },
);

test('it installs from a git URL', { timeout: TEN_MINUTES }, async () => {
  await expectInstalls(`git+${pathToFileURL(await freshClone())}`);
});
