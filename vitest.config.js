import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/aliases.js';

// These need what `npm test` does without, and each has a script that sets its variable.
const APART = {
  TILEWRIGHT_CORPUS: 'tests/corpus/**/*.test.ts',
  TILEWRIGHT_CLUSTER: 'tests/cluster/**/*.test.ts',
  TILEWRIGHT_FFMPEG: 'tests/ffmpeg/**/*.test.ts',
};
const [, chosen] = Object.entries(APART).find(([variable]) => process.env[variable]) ?? [];

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: [chosen ?? '{packages,games,examples,templates,tests}/**/*.test.ts'],
    exclude: ['**/node_modules/**', ...(chosen ? [] : Object.values(APART))],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
  },
});
