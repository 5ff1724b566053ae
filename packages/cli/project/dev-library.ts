// Under `dev` Tilewright itself is bundled once, which takes ten times as long as all that a save can change.
import type { Plugin } from 'vite';
import { bundle } from './bundler.js';
import { ownFile } from './own-package.js';
import type { Project } from './project.js';

const PARTS = ['engine', 'client', 'stage'];

/** Where an app that leaves the library out must have it. */
export const LIBRARY_FOLDER = '__library';

export async function buildLibrary(project: Project, folder: string): Promise<void> {
  await bundle(project, {
    base: './',
    publicDir: false,
    build: {
      outDir: folder,
      emptyOutDir: false,
      minify: false,
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input: Object.fromEntries(PARTS.map((part) => [part, ownFile(`tilewright/${part}`)])),
        preserveEntrySignatures: 'strict',
        output: { entryFileNames: '[name].js' },
      },
    },
  });
}

export const leaveLibraryOut = (): Plugin => ({
  name: 'tilewright:library',
  enforce: 'pre',
  resolveId: {
    filter: { id: new RegExp(`^tilewright/(${PARTS.join('|')})$`) },
    handler: (id) => ({ id: `/${id.replace('tilewright', LIBRARY_FOLDER)}.js`, external: 'absolute' }),
  },
});
