// Compares surface/ with what the built package makes public, or with --write renews it.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { druids } from 'tilewright/games';
import { createServer } from 'tilewright/server';
import { root } from '../run.js';
import { declarationsOf } from './declarations.js';

/** @type {(command: import('commander').Command, before: string) => string[]} */
const usagesOf = (command, before) => {
  const name = `${before}${command.name()}`;
  const args = command.registeredArguments.map((each) => {
    const label = each.name() + (each.variadic ? '...' : '');
    return each.required ? `<${label}>` : `[${label}]`;
  });
  const flags = command.options.map(({ flags: text, mandatory, defaultValue, envVar, argChoices }) => {
    const notes = [
      mandatory && 'required',
      defaultValue !== undefined && `default ${JSON.stringify(defaultValue)}`,
      envVar,
      argChoices?.join('|'),
    ];
    return `  ${[text, ...notes].filter(Boolean).join('; ')}`;
  });
  return [[name, ...args].join(' '), ...flags, ...command.commands.flatMap((each) => usagesOf(each, `${name} `))];
};

async function routes() {
  const folder = mkdtempSync(join(tmpdir(), 'tilewright-'));
  const server = await createServer({ games: [druids], database: `file:${join(folder, 'it.db')}` });
  try {
    return JSON.stringify((await server.inject('/api/openapi.json')).json().paths, null, 1);
  } finally {
    await server.close();
    rmSync(folder, { recursive: true });
  }
}

/** @type {{ exports: Record<string, string | { types: string }> }} */
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const subpaths = Object.entries(manifest.exports).flatMap(([name, to]) =>
  typeof to === 'string' ? [] : [[name.slice(2), join(root, to.types)]],
);
const { program } = await import(pathToFileURL(join(root, 'dist/packages/cli/program.js')).href);
const report = {
  ...Object.fromEntries(
    Object.entries(declarationsOf(Object.fromEntries(subpaths))).map(([name, text]) => [`${name}.txt`, text]),
  ),
  'cli.txt': usagesOf(program, '').join('\n'),
  'routes.json': await routes(),
};

mkdirSync(join(root, 'surface'), { recursive: true });
for (const [name, text] of Object.entries(report)) {
  const file = join(root, 'surface', name);
  if (process.argv.includes('--write')) writeFileSync(file, `${text}\n`);
  else if (!existsSync(file) || readFileSync(file, 'utf8').replaceAll('\r', '') !== `${text}\n`) {
    console.error(
      `What is public differs from surface/${name}. If that is meant, run "npm run surface" and read the diff.`,
    );
    process.exitCode = 1;
  }
}
