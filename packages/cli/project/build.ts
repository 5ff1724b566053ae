import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import type { Game } from 'tilewright/engine';
import { PlacedError } from '../report.js';
import { buildApp, iconOf } from './build-app.js';
import { bundleRules } from './bundler.js';
import { dependOnSelf } from './depend-on-self.js';
import { writeJson } from './folders.js';
import { loadGame, mapFilesIn } from './load-game.js';
import { addOffline, OFFLINE_TAGS } from './offline.js';
import { replaceOutput } from './output-folder.js';
import { manifest } from './own-package.js';
import { requireProject, shown, SOURCE_FOLDERS, titleFrom, typed, type Project } from './project.js';

const START_SCRIPT = `// Serves this folder. It takes the flags and the environment of "tilewright serve".
import { fileURLToPath } from 'node:url';

process.argv.splice(2, 0, 'serve', fileURLToPath(new URL('.', import.meta.url)));
await import(new URL('dist/packages/cli/main.js', import.meta.resolve('tilewright/package.json')));
`;

async function fillServer(project: Project, game: Game, folder: string): Promise<void> {
  await buildApp(project, game, join(folder, 'app'), { kind: 'server' });
  await bundleRules(project, folder, 'rules.js', { isPortable: true });
  mkdirSync(join(folder, 'maps'));
  for (const file of mapFilesIn(project.maps)) copyFileSync(file, join(folder, 'maps', basename(file)));
  writeFileSync(join(folder, 'server.js'), START_SCRIPT);
  writeJson(join(folder, 'package.json'), {
    name: `${game.name}-server`,
    private: true,
    type: 'module',
    engines: manifest.engines,
    scripts: { start: 'node server.js' },
    dependencies: { tilewright: dependOnSelf(folder) },
  });
}

async function fillStatic(project: Project, game: Game, folder: string): Promise<void> {
  await buildApp(project, game, folder, { kind: 'static', tags: OFFLINE_TAGS });
  await addOffline(folder, titleFrom(game.name), iconOf(project));
}

export interface BuildOptions {
  readonly static?: boolean;
  readonly output?: string;
}

export async function build(options: BuildOptions): Promise<void> {
  const project = requireProject();
  const out = options.output ?? shown(join(project.root, options.static ? 'dist-static' : 'dist'));
  const source = SOURCE_FOLDERS.find((name) => (resolve(out) + sep).startsWith(join(project.root, name, sep)));
  if (source)
    throw new PlacedError(
      `${out}: A build is made from ${source}/, so it cannot go there. Choose another folder with -o.`,
    );
  const [kind, fill] = options.static ? (['static', fillStatic] as const) : (['server', fillServer] as const);
  await replaceOutput(out, kind, async (folder) => fill(project, await loadGame(project), folder));
  console.log(
    options.static
      ? `${out}: written. Put it on any static host, under any path.`
      : `${out}: written. Try it here with "node ${typed(join(out, 'server.js'))}". To deploy, copy the folder and run in it:\n\n` +
          '  npm install\n  npm start -- --host 0.0.0.0 --port 3000',
  );
}
