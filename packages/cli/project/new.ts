import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { placed, PlacedError } from '../report.js';
import { dependOnSelf } from './depend-on-self.js';
import { filesIn, remove, writeJson } from './folders.js';
import { loadGame } from './load-game.js';
import { isEmptyOrMissing } from './output-folder.js';
import { manifest, PACKAGE_ROOT } from './own-package.js';
import { projectAt, shown, titleFrom, typed } from './project.js';

const MAX_NAME_LENGTH = 32;
/** What the templates call their game. */
const PLACEHOLDER = 'my-game';

/** A name that suits both a game and a package. */
export function nameFrom(folder: string): string {
  const words =
    folder
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join('-') ?? PLACEHOLDER;
  const name = /^\d|^tilewright$/.test(words) ? `game-${words}` : words;
  return name.slice(0, MAX_NAME_LENGTH).replace(/-$/, '');
}

function copyTemplate(template: string, folder: string, name: string): void {
  const source = join(PACKAGE_ROOT, 'templates', template);
  for (const file of filesIn(source)) {
    // npm leaves a .gitignore out of a package.
    const target = join(folder, file === 'gitignore' ? '.gitignore' : file);
    const text = readFileSync(join(source, file), 'utf8');
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text.replaceAll(PLACEHOLDER, name).replaceAll(titleFrom(PLACEHOLDER), titleFrom(name)));
  }
}

async function fill(folder: string, name: string, template: string): Promise<void> {
  for (const part of ['common', template]) copyTemplate(part, folder, name);
  const { typescript, vitest } = manifest.devDependencies;
  writeJson(join(folder, 'package.json'), {
    name,
    private: true,
    type: 'module',
    engines: manifest.engines,
    scripts: {
      dev: 'tilewright dev',
      test: 'vitest run',
      check: 'tsc',
      simulate: 'tilewright simulate --matches 20',
      build: 'tilewright build',
      'build:static': 'tilewright build --static',
      start: 'tilewright serve',
    },
    dependencies: { tilewright: dependOnSelf(folder) },
    devDependencies: { typescript, vite: manifest.dependencies.vite, vitest },
  });
  // For the maps' schema.
  await loadGame(projectAt(folder));
}

export async function createProject(path: string, template: string): Promise<void> {
  const folder = resolve(path);
  if (!isEmptyOrMissing(folder)) throw new PlacedError(`${path}: This is there already, and is not an empty folder.`);
  const name = nameFrom(basename(folder));
  let firstMade: string | undefined;
  try {
    firstMade = mkdirSync(folder, { recursive: true });
    await fill(folder, name, template);
  } catch (error) {
    const left = existsSync(folder) ? readdirSync(folder).map((entry) => join(folder, entry)) : [];
    for (const made of firstMade ? [firstMade] : left) remove(made);
    throw placed(error, path);
  }
  const steps = [...(shown(folder) === '.' ? [] : [`cd ${typed(path)}`]), 'npm install', 'npm run dev'];
  console.log(`Made the game "${name}". Next:\n\n${steps.map((step) => `  ${step}\n`).join('')}`);
  console.log('Its rules are in src/rules.ts, and README.md says what else there is.');
}
