import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import { sourceAliases } from './scripts/aliases.js';
import { builtModules } from './scripts/built-modules.js';
import { isCurrent } from './scripts/stamps.js';
import { TEST_FLAGS } from './scripts/test-flags.js';

// These need what `npm test` does without, and each has a script that sets its variable.
const APART = {
  TILEWRIGHT_CORPUS: 'tests/corpus/**/*.test.ts',
  TILEWRIGHT_CLUSTER: 'tests/cluster/**/*.test.ts',
  TILEWRIGHT_FFMPEG: 'tests/ffmpeg/**/*.test.ts',
};
const LONG_ONLY = 'tests/install/registry.test.ts';
const [, chosen] = Object.entries(APART).find(([variable]) => process.env[variable]) ?? [];

// Watching needs the sources, and so does a build that is older than they are.
const usesBuild = process.argv.includes('run') && isCurrent('build');

/** The files under tests/ take longest, so they go first, and the unit tests fill the gaps at the end. */
class LongestFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) => Number(!moduleId.startsWith(`${this.ctx.config.root}/tests/`));
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig(({ mode }) => ({
  resolve: { alias: sourceAliases },
  plugins: usesBuild ? [builtModules] : [],
  test: {
    include: [chosen ?? '{packages,games,examples,templates,tests}/**/*.test.ts'],
    exclude: ['**/node_modules/**', ...(chosen ? [] : Object.values(APART)), ...(mode === 'full' ? [] : [LONG_ONLY])],
    tags: [{ name: 'long', description: 'Run in full by npm run test:long.', timeout: 600_000 }],
    globalSetup: chosen ? [] : ['tests/support/global-setup.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    execArgv: TEST_FLAGS,
    // A worker loads each module once, for all its files.
    isolate: false,
    restoreMocks: true,
    unstubGlobals: true,
    // Many tests wait on a clock for much of their time, so there is a worker more than cores. A second costs more than it gains.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    sequence: { sequencer: LongestFirst },
  },
}));
