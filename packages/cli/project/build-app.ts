import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Game } from 'tilewright/engine';
import type { HtmlTagDescriptor, Plugin } from 'vite';
import { bundle, OWN_NAMES, projectFiles, type BundleOptions } from './bundler.js';
import { leaveLibraryOut } from './dev-library.js';
import { filesIn } from './folders.js';
import { ownFile, PACKAGE_ROOT } from './own-package.js';
import type { Project } from './project.js';
import { supply } from './supplied-files.js';

const MAX_INLINE_BYTES = 16_384;
const LOGO = join(PACKAGE_ROOT, 'dist/packages/client/styles/icons/logo.svg');

interface AppOptions extends BundleOptions {
  readonly kind: 'dev' | 'server' | 'static';
  /** Further tags for the page's head. */
  readonly tags?: readonly HtmlTagDescriptor[];
}

/** The page and the server must run the same engine. */
const runningPackage = (): Plugin => ({
  name: 'tilewright:self',
  enforce: 'pre',
  resolveId: {
    filter: { id: OWN_NAMES },
    handler(id, importer) {
      return this.resolve(ownFile(id), importer);
    },
  },
});

/** The icon's name in the built app. */
export const iconOf = ({ root }: Project): string =>
  existsSync(join(root, 'public/icon.png')) ? 'icon.png' : 'icon.svg';

/** The server sends a `.gz` beside a file in its place. */
function precompress(folder: string): void {
  for (const file of filesIn(folder).filter((name) => /\.(js|css)$/.test(name)))
    writeFileSync(join(folder, `${file}.gz`), gzipSync(readFileSync(join(folder, file))));
}

/** Writes the browser's app into a folder. For `dev`, the library is still to be added. */
export async function buildApp(project: Project, game: Game, folder: string, options: AppOptions): Promise<void> {
  const { kind, tags = [] } = options;
  const icon = iconOf(project);
  const plugins = (): Plugin[] => [
    ...(kind === 'dev' ? [leaveLibraryOut()] : []),
    runningPackage(),
    supply(project, game),
    projectFiles(options),
  ];
  const head: Plugin = {
    name: 'tilewright:head',
    transformIndexHtml: (html) =>
      [
        ...(/rel=["']?icon/.test(html) ? [] : [{ tag: 'link', attrs: { rel: 'icon', href: `./${icon}` } }]),
        ...tags,
      ].map((tag) => ({ injectTo: 'head', ...tag })),
  };
  await bundle(project, {
    base: './',
    plugins: [...plugins(), head],
    define: { 'import.meta.env.TILEWRIGHT_STATIC': kind === 'static' },
    worker: { format: 'es', plugins },
    build: {
      outDir: folder,
      emptyOutDir: false,
      minify: kind !== 'dev',
      sourcemap: kind === 'dev',
      reportCompressedSize: false,
      // The server's content security policy lets only images be inline.
      assetsInlineLimit: (file, content) =>
        /\.(svg|png|gif|webp|jpe?g)$/.test(file) && content.length < MAX_INLINE_BYTES,
      rolldownOptions: { input: join(project.root, 'index.html') },
    },
  });
  if (!existsSync(join(folder, icon))) copyFileSync(LOGO, join(folder, icon));
  if (kind === 'server') precompress(folder);
}
