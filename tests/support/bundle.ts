import { build } from 'vite';
import { sourceAliases } from '../../scripts/aliases.js';

/** A module as one script for a page, with its exports under `window.bundle`. */
export async function bundle(entry) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: sourceAliases },
    build: { write: false, lib: { entry, formats: ['iife'], name: 'bundle', cssFileName: 'styles' } },
  });
  return { script: output[0].code, styles: output.find(({ fileName }) => fileName.endsWith('.css'))?.source };
}
