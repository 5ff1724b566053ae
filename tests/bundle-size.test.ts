import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { ROOT } from './support/server-process.js';

/** Bundles one line of a user's against the built package, as a production build does. */
async function bundleOf(line, treeshake = true) {
  const entry = join(ROOT, 'entry.js');
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      { name: 'entry', resolveId: (id) => (id === entry ? id : null), load: (id) => (id === entry ? line : null) },
    ],
    build: { write: false, rolldownOptions: { input: entry, preserveEntrySignatures: 'strict', treeshake } },
  });
  return output.find(({ isEntry }) => isEntry);
}

const PATHFINDER = "export { Playground } from 'tilewright/engine';";

test('the pathfinder alone is under 10 KB gzipped, and works', async () => {
  const { code } = await bundleOf(PATHFINDER);
  expect(gzipSync(code, { level: 9 }).length).toBeLessThan(10_000);
  const { Playground } = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
  expect(new Playground({ grid: 'hex', width: 4, height: 1 }).findPath({ x: 0, y: 0 }, { x: 3, y: 0 }).cost).toBe(3);
});

test('"sideEffects" is enough for a bundler that trusts no annotation', async () => {
  const { moduleIds } = await bundleOf(PATHFINDER, { annotations: false });
  const used = moduleIds.filter((id) => !/(entry|index)\.js$/.test(id));
  expect(used.length).toBeGreaterThan(10);
  expect(used.filter((id) => !/dist\/packages\/engine\/(playground|pathing)\//.test(id))).toEqual([]);
});
