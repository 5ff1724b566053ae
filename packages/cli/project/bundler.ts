import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { JsonDocument } from '#engine';
import type { InlineConfig, Plugin } from 'vite';
import { inFile, PlacedError } from '../report.js';
import { ownFile } from './own-package.js';
import { shown, type Project } from './project.js';

export interface BundleOptions {
  /** Hears of each file that goes into the bundle. */
  readonly onFile?: (file: string) => void;
}

interface RulesOptions extends BundleOptions {
  /** Leaves `tilewright` to be found wherever the bundle is run. Otherwise it imports the running one. */
  readonly isPortable?: boolean;
}

interface BundlerError {
  readonly message: string;
  readonly id?: string;
  readonly loc?: { readonly file?: string; readonly line: number; readonly column: number };
  readonly errors?: readonly BundlerError[];
}

export const OWN_NAMES = /^tilewright\//;

/** Lets a module import a map that has comments. */
export function projectFiles({ onFile }: BundleOptions): Plugin {
  return {
    name: 'tilewright:files',
    enforce: 'pre',
    load: {
      filter: { id: { exclude: /node_modules|\0/ } },
      handler(id) {
        onFile?.(id.replace(/\?.*/, ''));
        if (!id.endsWith('.json')) return undefined;
        return inFile(shown(id), () => JSON.stringify(new JsonDocument(readFileSync(id)).value));
      },
    },
  };
}

function describeError({ message, id, loc }: BundlerError, fallback: string): string {
  const text = stripVTControlCharacters(message)
    .replace(/^\s+at .*\n?/gm, '')
    .replace(/^(\[[\w:-]+\]:? )?(Error: )?/, '')
    .trimEnd();
  const file = shown(loc?.file ?? id ?? fallback);
  return text.startsWith(`${file}:`) ? text : `${file}${loc ? `:${loc.line}:${loc.column + 1}` : ''}: ${text}`;
}

/** Runs Vite, which loads only now, and throws its complaints by file and line. */
export async function bundle(project: Project, config: InlineConfig): Promise<void> {
  const { build } = await import('vite');
  try {
    await build({ root: project.root, configFile: false, logLevel: 'silent', ...config });
  } catch (error) {
    const { errors = [error as BundlerError] } = error as BundlerError;
    throw new PlacedError(errors.map((each) => describeError(each, project.root)).join('\n'));
  }
}

/** Writes the rules, with all that they import but Tilewright, as one module for Node. */
export async function bundleRules(
  project: Project,
  folder: string,
  name: string,
  options: RulesOptions,
): Promise<void> {
  const leaveOut: Plugin = {
    name: 'tilewright:external',
    enforce: 'pre',
    resolveId: {
      filter: { id: OWN_NAMES },
      handler: (id) => ({ id: options.isPortable ? id : pathToFileURL(ownFile(id)).href, external: true }),
    },
  };
  await bundle(project, {
    plugins: [leaveOut, projectFiles(options)],
    publicDir: false,
    ssr: { noExternal: true },
    build: {
      ssr: project.rules,
      outDir: folder,
      emptyOutDir: false,
      sourcemap: 'inline',
      rolldownOptions: { output: { entryFileNames: name, codeSplitting: false } },
    },
  });
}
