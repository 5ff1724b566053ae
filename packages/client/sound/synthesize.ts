import { oscillatorOf } from './oscillators.js';
import { hertzOf } from './pitch.js';
import type { Recipe, Tone, Tune } from './recipe.js';
import { scoreOf } from './score.js';
import { within } from './within.js';

export const SAMPLE_RATE = 32_000;
/** Every tone ends in a ramp this long, or it would click. */
const RELEASE_MS = 6;
/** Envelopes and sweeps are worked out once in so many samples. */
const BLOCK = 32;
const BLOCKS_A_PAUSE = 256;

const samplesIn = (ms: number): number => Math.round((ms * SAMPLE_RATE) / 1000);
const smoothingAt = (hertz: number): number => 1 - Math.exp((-2 * Math.PI * hertz) / SAMPLE_RATE);
const glide = (from: number, to: number, age: number): number => (from === to ? from : from * (to / from) ** age);

function envelopeOf({ volume = 0.3, attackMs = 4, decay = 2 }: Tone, length: number): (at: number) => number {
  within('volume', volume, 0, 1);
  within('decay', decay, 0, 20);
  const attack = Math.min(length / 2, samplesIn(within('attackMs', attackMs, 0, 10_000)) || 1);
  const release = samplesIn(RELEASE_MS);
  return (at) =>
    volume *
    (at < attack ? at / attack : ((length - at) / (length - attack)) ** decay) *
    Math.min(1, (length - at) / release);
}

function* addTone(samples: Float32Array, tone: Tone): Generator<void> {
  const { wave = 'sine', pitch, slideTo, lowpass, highpass, atMs = 0, ms } = tone;
  const [start, length] = [samplesIn(atMs), samplesIn(ms)];
  const oscillator = oscillatorOf(wave, start + length);
  if (pitch === undefined && wave !== 'noise') throw new Error(`A ${wave} tone needs a pitch.`);
  const from = hertzOf(pitch ?? 440);
  const to = hertzOf(slideTo ?? from);
  const [opens, closes = opens] = [lowpass ?? []].flat().map((hertz) => within('lowpass', hertz, 10, 16_000));
  const floor = highpass === undefined ? 0 : smoothingAt(within('highpass', highpass, 10, 16_000));
  const envelope = envelopeOf(tone, length);
  let [phase, once, twice, rumble] = [0, 0, 0, 0];

  for (let first = 0; first < length; first += BLOCK) {
    const [age, last] = [first / length, Math.min(first + BLOCK, length)];
    const step = glide(from, to, age) / SAMPLE_RATE;
    const ceiling = lowpass === undefined ? 1 : smoothingAt(glide(opens, closes, age));
    const level = envelope(first);
    const slope = (envelope(last) - level) / (last - first);
    for (let at = first; at < last; at++) {
      once += ceiling * (oscillator(phase, step, age) - once);
      twice += ceiling * (once - twice);
      rumble += floor * (twice - rumble);
      samples[(start + at) % samples.length] += (twice - rumble) * (level + slope * (at - first));
      phase += step;
    }
    if ((first / BLOCK) % BLOCKS_A_PAUSE === 0) yield;
  }
}

/** Yields often, so that its caller can spread the work over frames. */
export function* synthesize(source: Recipe | Tune): Generator<void, Float32Array<ArrayBuffer>> {
  const { tones, ms } = scoreOf(source);
  const samples = new Float32Array(samplesIn(ms));
  for (const tone of tones) yield* addTone(samples, tone);
  return samples;
}
