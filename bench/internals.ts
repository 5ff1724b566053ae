// `#engine` is private to the root package, so the benchmarks find it beside the public entry.
const address = new URL('internal.js', import.meta.resolve('tilewright/engine')).href;

export const { Codec, FrameWriter, Sandbox, wordsOf } = (await import(
  address
)) as typeof import('../dist/packages/engine/internal.js');
