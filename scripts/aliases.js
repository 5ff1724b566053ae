import { join } from 'node:path';
import { root } from './run.js';

/** Lets tests and the app's bundle import the package's subpaths straight from the source. */
export const sourceAliases = {
  '#engine': join(root, 'packages/engine/internal.ts'),
  '#client': join(root, 'packages/client/internal.ts'),
  '#server': join(root, 'packages/server/internal.ts'),
  'tilewright/engine': join(root, 'packages/engine/index.ts'),
  'tilewright/testing': join(root, 'packages/engine/testing/index.ts'),
  'tilewright/client/styles.css': join(root, 'packages/client/styles/index.css'),
  'tilewright/client': join(root, 'packages/client/index.ts'),
  'tilewright/stage': join(root, 'packages/client/stage/index.ts'),
  'tilewright/server': join(root, 'packages/server/index.ts'),
  'tilewright/games': join(root, 'games/index.ts'),
};
