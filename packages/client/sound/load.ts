import type { Music, Recipe, Tune } from './recipe.js';
import { SAMPLE_RATE, synthesize } from './synthesize.js';

const SLICE_MS = 6;

export const isFile = (source: Music): source is string | ArrayBuffer =>
  typeof source === 'string' || source instanceof ArrayBuffer;

function pause(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(end);
    function end(): void {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    }
    signal.addEventListener('abort', end);
  });
}

async function render(source: Recipe | Tune, signal: AbortSignal): Promise<AudioBuffer> {
  const work = synthesize(source);
  let deadline = performance.now() + SLICE_MS;
  let step = work.next();
  for (; !step.done; step = work.next()) {
    if (performance.now() < deadline) continue;
    await pause(signal);
    signal.throwIfAborted();
    deadline = performance.now() + SLICE_MS;
  }
  const buffer = new AudioBuffer({ length: step.value.length, sampleRate: SAMPLE_RATE });
  buffer.copyToChannel(step.value, 0);
  return buffer;
}

export async function load(source: Music, context: BaseAudioContext, signal: AbortSignal): Promise<AudioBuffer> {
  if (!isFile(source)) return render(source, signal);
  // Decoding takes the bytes away, and the next mixer needs them too.
  if (typeof source !== 'string') return context.decodeAudioData(source.slice(0));
  const response = await fetch(source, { signal });
  if (!response.ok) throw new Error(`${source} answered ${response.status}.`);
  return context.decodeAudioData(await response.arrayBuffer());
}
