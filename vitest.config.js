import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/aliases.js';

const corpusTests = 'tests/corpus/**/*.test.ts';

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: process.env.TILEWRIGHT_CORPUS ? [corpusTests] : ['{packages,games,examples,templates,tests}/**/*.test.ts'],
    exclude: ['**/node_modules/**', ...(process.env.TILEWRIGHT_CORPUS ? [] : [corpusTests])],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
  },
});
