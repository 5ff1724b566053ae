/**
 * V8's flags for the processes of the tests. These run much code briefly, so that optimising it early, or with much
 * inlined, costs more than it saves. Simulations make much garbage, and a larger nursery collects it less often.
 */
export const TEST_FLAGS = [
  '--max-semi-space-size=64',
  '--max-inlined-bytecode-size-cumulative=200',
  // Prisma's query compiler is WebAssembly, and optimising it takes a third of a server's start.
  '--liftoff-only',
  // Later versions of Node do not know it.
  ...(process.versions.node.startsWith('20.') ? ['--interrupt-budget=1000000'] : []),
];
