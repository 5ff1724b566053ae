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

export default defineConfig({
  root: 'games',
  base: './',
  resolve: { alias: sourceAliases },
  plugins: [precompress],
  worker: { format: 'es' },
  build: { outDir: '../dist/app', emptyOutDir: true, assetsInlineLimit: 16_384 },
});
