import { chmodSync, cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root, runTool } from './run.js';
import { isCurrent, markCurrent } from './stamps.js';

function build() {
  const dist = join(root, 'dist');
  // Prisma refuses to write PostgreSQL's client into the empty folders that renewing SQLite's leaves of it.
  for (const folder of [dist, join(root, 'packages/server/store/generated')])
    rmSync(folder, { recursive: true, force: true });

  // Generating needs no schema engine; naming any existing file as one keeps Prisma from downloading it.
  for (const schema of ['prisma/schema.prisma', 'prisma/postgresql/schema.prisma']) {
    runTool('prisma', ['prisma', 'generate', '--no-hints', '--schema', schema], {
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
      CHECKPOINT_DISABLE: '1',
    });
  }
  runTool('typescript', ['tsc', '-p', 'tsconfig.build.json']);
  runTool('vite', ['vite', 'build', '--logLevel', 'warn']);

  cpSync(join(root, 'prisma'), join(dist, 'prisma'), { recursive: true });
  cpSync(join(root, 'packages/client/styles'), join(dist, 'packages/client/styles'), { recursive: true });
  chmodSync(join(dist, 'packages/cli/main.js'), 0o755);
  markCurrent('build');
}

// npm runs `prepare` several times in one install, for the package and for its link to itself.
if (process.argv.includes('--force') || !isCurrent('build')) {
  console.error('Building…');
  build();
}
