import { mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import staticFiles from '@fastify/static';
import Fastify from 'fastify';
import { expect, onTestFinished } from 'vitest';
import { filesIn } from '../../packages/cli/project/folders.js';
import { clickOn } from './board.js';
import { inProcess } from './cli-in-process.js';
import { run, writeFiles } from './cli.js';
import { button, eventually, tile } from './pages.js';
import { ROOT, tempFolder } from './server-process.js';

// The npm that runs these tests leaves its own project's settings in the environment, and Vitest leaves its own.
export const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_ENV|VITEST)/.test(name)),
);

export async function succeed(cwd, command, ...args) {
  const { code, stdout, stderr } = await run(command, args, { cwd, env });
  expect(code, stdout + stderr).toBe(0);
  return stdout;
}

/** The files that `tilewright new` has written, by template and name. */
const made = new Map();

/** A new project, with links to this repository's packages in place of an install. */
export async function linkedProject(template = 'turns', name = 'gems') {
  const cwd = join(tempFolder(), name);
  const key = `${template} ${name}`;
  if (made.has(key)) writeFiles(cwd, made.get(key));
  else {
    expect(await inProcess(['new', cwd, '--template', template])).toMatchObject({ code: 0, stderr: '' });
    made.set(key, Object.fromEntries(filesIn(cwd).map((file) => [file, readFileSync(join(cwd, file))])));
  }
  mkdirSync(join(cwd, 'node_modules/.bin'), { recursive: true });
  for (const path of ['tilewright', 'typescript', 'vite', 'vitest', '.bin/tsc', '.bin/vitest'])
    symlinkSync(realpathSync(join(ROOT, 'node_modules', path)), join(cwd, 'node_modules', path));
  symlinkSync(join(ROOT, 'dist/packages/cli/main.js'), join(cwd, 'node_modules/.bin/tilewright'));
  return cwd;
}

/** Replaces a piece of a file. Gives the function that takes that back. */
export function edit(cwd, file, from, to) {
  const before = readFileSync(join(cwd, file), 'utf8');
  expect(before).toContain(from);
  writeFileSync(
    join(cwd, file),
    before.replace(from, () => to),
  );
  return () => writeFileSync(join(cwd, file), before);
}

/** Serves a folder under a sub-path and nothing else, and notes what it is asked for. */
export async function staticHost(root) {
  const host = Fastify({ forceCloseConnections: true });
  const asked = [];
  host.addHook('onRequest', async ({ url }) => void asked.push(url));
  await host.register(staticFiles, { root, prefix: '/some/path/' });
  const origin = await host.listen({ port: 0, host: '127.0.0.1' });
  onTestFinished(() => host.close());
  return { url: `${origin}/some/path/`, asked, close: () => host.close() };
}

export async function startOnline(page) {
  await button(page, /^Online on/).click();
  await page.getByLabel('Your name').fill('Ada');
  await page.getByLabel('Who plays Yellow').selectOption('bot');
  await button(page, 'Create match').click();
}

export const scoutOn = (page, x, y) => tile(page, x, y).locator('[data-kind="scout"]');

/** How to start each template's match on this device, and a first move there that only its host can complete. */
export const PLAY = {
  turns: {
    async startLocal(page) {
      await button(page, 'Hot-seat on Island').click();
      await button(page, 'I am Blue').click();
    },
    async move(page) {
      await tile(page, 2, 1).click();
      await tile(page, 4, 2).click();
      await scoutOn(page, 4, 2).waitFor();
      await eventually(() => page.locator(':has(> [data-icon="gems"][data-seat="0"])').first().textContent()).toContain(
        '1',
      );
    },
  },
  realtime: {
    startLocal: (page) => page.locator('.tw-map-card .tw-primary').click(),
    async move(page) {
      const towers = () => eventually(() => page.locator(':has(> [data-icon="towers"])').first().textContent());
      await button(page, /Whole army/).click();
      await towers().toContain('0');
      await clickOn(page, 7.5, 10.5, { button: 'right' });
      await towers().toContain('1');
    },
  },
};
