import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { env, succeed } from '../support/project.js';
import { ROOT, startProcess } from '../support/server-process.js';

/** npm and npx start a shell, which passes no signal on, so the server is stopped by the id in its log. */
export async function expectServesTheGame(cwd, command, ...args) {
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

/** A user's program compiles against the package in a project, and runs. */
export async function expectUsable(project, ...compilerFlags) {
  cpSync(join(ROOT, 'tests/install/consumer.fixture.ts'), join(project, 'consumer.ts'));
  cpSync(join(ROOT, 'examples/hilltop.ts'), join(project, 'hilltop.ts'));
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--types', 'node', ...compilerFlags];
  await succeed(project, process.execPath, join(ROOT, 'node_modules/typescript/bin/tsc'), ...options, 'consumer.ts');
  expect(JSON.parse(await succeed(project, process.execPath, 'consumer.js'))).toEqual({
    mana: 16,
    steps: 4,
    sent: { ok: true, seq: 1 },
    outcome: { winners: [0] },
  });
}
