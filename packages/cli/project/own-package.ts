import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

interface Manifest {
  readonly version: string;
  readonly engines: Readonly<Record<string, string>>;
  readonly files: readonly string[];
  readonly dependencies: Readonly<Record<string, string>>;
  readonly devDependencies: Readonly<Record<string, string>>;
}

const require = createRequire(import.meta.url);

/** The folder of the Tilewright that is running. */
export const PACKAGE_ROOT = dirname(require.resolve('tilewright/package.json'));
export const manifest = require('tilewright/package.json') as Manifest;

/** The file behind a name such as `tilewright/engine`. */
export const ownFile = (name: string): string => require.resolve(name);

/** One of the scripts that go to the browser as they are. */
export const browserScript = (name: string): string =>
  readFileSync(join(PACKAGE_ROOT, 'templates/browser', name), 'utf8');
