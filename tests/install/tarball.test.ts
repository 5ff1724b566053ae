import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { succeed } from '../support/project.js';
import { ROOT, tempFolder } from '../support/server-process.js';
import { expectServesTheGame, expectUsable } from './installed.js';

test('the tarball, with links to its declared dependencies alone, serves the games and has their types', async () => {
  const project = tempFolder();
  const installed = join(project, 'node_modules/tilewright');
  mkdirSync(installed, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  await succeed(ROOT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', project);
  await succeed(project, 'tar', '-xzf', `tilewright-${manifest.version}.tgz`, '-C', installed, '--strip-components=1');
  for (const name of [...Object.keys(manifest.dependencies), '@types/node']) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(ROOT, 'node_modules', name)), link);
  }
  await expectServesTheGame(project, join(installed, manifest.bin.tilewright), 'serve');
  await expectUsable(project, '--skipLibCheck');
});
