import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import type { Game } from 'tilewright/engine';
import type { Plugin } from 'vite';
import { titleFrom, type Project } from './project.js';

export const THEME_COLOUR = '#101a2c';

/** As Vite names files on every system. */
const slashed = (path: string): string => path.replaceAll('\\', '/');

/** The page, the entry, the worker and the look of a project that lacks them, by path. */
function suppliedFiles({ root, rules }: Project, game: Game): Map<string, string> {
  const beside = (name: string): string => join(dirname(rules), name);
  const importGame = `import game from ${JSON.stringify(`./${basename(rules)}`)};`;
  const page = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover" />
    <meta name="theme-color" content="${THEME_COLOUR}" />
    <title>${titleFrom(game.name)}</title>
    <script type="module" src="./${slashed(relative(root, beside('main.ts')))}"></script>
  </head>
  <body class="tw-app">
    <noscript>This game needs JavaScript.</noscript>
  </body>
</html>`;
  const main = `import { startApp } from 'tilewright/client';
import 'tilewright/client/styles.css';
import look from './look.ts';
void startApp(document.body, {
  looks: [look],
  server: import.meta.env.TILEWRIGHT_STATIC ? false : undefined,
  worker: () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
});`;
  const files = [
    [join(root, 'index.html'), page],
    [beside('main.ts'), main],
    [beside('look.ts'), `${importGame} export default { game };`],
    [
      beside('worker.ts'),
      `import { hostLocalMatches } from 'tilewright/client'; ${importGame} hostLocalMatches([game]);`,
    ],
  ];
  return new Map(files.filter(([file]) => !existsSync(file)).map(([file, text]) => [slashed(file), text]));
}

/** Supplies those files, and gives the game its maps wherever the rules are imported. */
export function supply(project: Project, game: Game): Plugin {
  const files = suppliedFiles(project, game);
  const id = /(index\.html|(main|look|worker)\.[tj]s)$/;
  const rules = slashed(project.rules);
  return {
    name: 'tilewright:supply',
    enforce: 'pre',
    resolveId: {
      filter: { id },
      handler(name, importer) {
        const paths = [resolve(importer ? dirname(importer) : project.root, name), join(project.root, name)];
        return paths.map((path) => slashed(path).replace(/\.js$/, '.ts')).find((path) => files.has(path));
      },
    },
    load: { filter: { id }, handler: (file) => files.get(file) },
    transform: {
      filter: { id: { exclude: /node_modules/ } },
      handler(code, file) {
        if (file !== rules) return undefined;
        // As text, since a key "__proto__" means something else in a literal.
        const maps = JSON.stringify(JSON.stringify([...game.maps]));
        const addition = `import __game from ${JSON.stringify(rules)};
for (const [name, map] of JSON.parse(${maps})) __game.maps.set(name, map);`;
        return { code: `${code}\n${addition}`, map: null };
      },
    },
  };
}
