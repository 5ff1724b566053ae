import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { defineConfig } from 'vite';
import { sourceAliases } from './scripts/aliases.js';

/** The server sends a `.gz` beside a file in its place, and so never compresses while it runs. */
const precompress = {
  name: 'precompress',
  writeBundle({ dir }, bundle) {
    for (const [name, { code, source }] of Object.entries(bundle)) {
      if (/\.(js|css)$/.test(name)) writeFileSync(join(dir, `${name}.gz`), gzipSync(code ?? source, { level: 9 }));
    }
  },
};

const matching = (pattern) => (path) => pattern.test(path.replaceAll('\\', '/'));

/**
 * Left alone, the bundler makes a file for each set of importers, and starting a match takes 40 to 60 requests. A group
 * takes its modules and all that they import, but for what an earlier group has.
 */
const groups = [
  // What the home screen needs of the engine, or it would load the whole.
  { name: 'basics', test: matching(/\/zod\/|engine\/(rules\/(checks|events)|bots\/strengths|actors\/actor)\.ts$/) },
  { name: 'engine', test: matching(/packages\/engine\/(?!maps\/(import|authoring)|cutscenes)/), minShareCount: 2 },
  { name: 'home', test: matching(/\/screens\/app\.tsx$/) },
  { name: 'play', test: matching(/\/(new-match|match-screens|create-renderer|charts)\.tsx?$/) },
];

export default defineConfig({
  root: 'games',
  base: './',
  resolve: { alias: sourceAliases },
  plugins: [precompress],
  worker: { format: 'es' },
  build: {
    outDir: '../dist/app',
    emptyOutDir: true,
    assetsInlineLimit: 16_384,
    rolldownOptions: { output: { codeSplitting: { groups } } },
  },
});
