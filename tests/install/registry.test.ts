// These fetch from the npm registry and build from nothing, so only `npm run test:long` runs them.
import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { HAS_LONG_FORM } from '../support/forms.js';
import { openPage } from '../support/open-page.js';
import { env, PLAY, startOnline, staticHost, succeed } from '../support/project.js';
import { ROOT, startProcess, tempFolder } from '../support/server-process.js';
import { expectServesTheGame, expectUsable } from './installed.js';

const SLOW = { ...HAS_LONG_FORM, timeout: 1_200_000 };
const INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund'];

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

async function expectInstalls(source) {
  const project = join(tempFolder(), 'my game');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  const { devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  await succeed(project, 'npm', ...INSTALL, source, `@types/node@${devDependencies['@types/node']}`);
  await expectServesTheGame(project, 'npx', 'tilewright', 'serve');

  await expectUsable(project);
  return project;
}

/** A real install, made quick by starting from the packages of a folder that is done with them. */
async function installAfter(done, cwd) {
  renameSync(join(done, 'node_modules'), join(cwd, 'node_modules'));
  rmSync(join(cwd, 'node_modules/tilewright'), { recursive: true });
  await succeed(cwd, 'npm', ...INSTALL);
}

async function scaffold(cwd, template) {
  const project = join(tempFolder(), `my ${template}`);
  await succeed(cwd, 'npx', 'tilewright', 'new', project, '--template', template);
  return project;
}

async function expectPlays(template, url, start) {
  const page = await openPage(url);
  await start(page);
  await PLAY[template].move(page);
  await page.close();
}

/** Gives the folder that has the packages at the end. */
async function expectShips(template, project) {
  for (const script of ['test', 'check', 'build', 'build:static']) await succeed(project, 'npm', 'run', script);
  await expectPlays(template, (await staticHost(join(project, 'dist-static'))).url, PLAY[template].startLocal);

  const deployed = join(tempFolder(), 'deployed');
  renameSync(join(project, 'dist'), deployed);
  await installAfter(project, deployed);
  rmSync(project, { recursive: true });
  const server = await startProcess(process.execPath, ['server.js'], {
    cwd: deployed,
    env: { ...env, TILEWRIGHT_PORT: '0' },
  });
  await expectPlays(template, server.url, startOnline);
  expect([await server.stop('SIGTERM'), server.log()]).toEqual([0, expect.not.stringMatching(/"level":[456]0/)]);
  return deployed;
}

test(
  'on a fresh clone, npm start serves the game, and npm pack makes a package from which both templates ship',
  SLOW,
  async () => {
    const clone = await freshClone();
    await expectServesTheGame(clone, 'npm', 'start', '--');
    expect(await succeed(clone, 'git', 'status', '--short')).toBe('');
    const tarball = (await succeed(clone, 'npm', 'pack', '--silent')).trim().split('\n').at(-1);
    let installed = await expectInstalls(join(clone, tarball));
    rmSync(join(clone, tarball));
    const projects = { turns: await scaffold(installed, 'turns'), realtime: await scaffold(installed, 'realtime') };
    for (const [template, project] of Object.entries(projects)) {
      await installAfter(installed, project);
      installed = await expectShips(template, project);
    }
  },
);

test('it installs from a git URL, and makes a project that outlives the repository', SLOW, async () => {
  const clone = await freshClone();
  const installed = await expectInstalls(`git+${pathToFileURL(clone)}`);
  rmSync(clone, { recursive: true });
  const project = await scaffold(installed, 'turns');
  await installAfter(installed, project);
  expect(await succeed(project, 'npx', 'tilewright', 'simulate')).toContain('1 of 1 finished');
});
