import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { root } from './run.js';

/**
 * Gives a test the built form of each source file that has one. Node runs that by itself, several times faster than
 * Vitest's module runner, in which every use of an import goes through a getter.
 * @type {import('vitest/config').Plugin}
 */
export const builtModules = {
  name: 'built-modules',
  enforce: 'pre',
  config: () => ({ test: { server: { deps: { external: [/\/dist\/.*\.js$/] } } } }),
  async resolveId(specifier, importer, options) {
    const source = await this.resolve(specifier, importer, options);
    if (!source || !/\.tsx?$/.test(source.id)) return source;
    const built = join(root, 'dist', relative(root, source.id)).replace(/\.tsx?$/, '.js');
    return existsSync(built) ? built.replaceAll('\\', '/') : source;
  },
};
