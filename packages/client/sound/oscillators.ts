import { WAVES, type Wave } from './recipe.js';

/** Phase and step are in cycles; age runs from 0 to 1 over the tone. */
type Oscillator = (phase: number, step: number, age: number) => number;

const TURN = 2 * Math.PI;

/** Rounds off a wave's jump, which would otherwise alias (polyBLEP). */
function rounding(phase: number, step: number): number {
  if (phase < step) return -((phase / step - 1) ** 2);
  return phase > 1 - step ? ((phase - 1) / step + 1) ** 2 : 0;
}

const saw: Oscillator = (phase, step) => 2 * (phase % 1) - 1 - rounding(phase % 1, step);

const PITCHED: Record<Exclude<Wave, 'noise'>, Oscillator> = {
  sine: (phase) => Math.sin(TURN * phase),
  triangle: (phase) => 1 - 4 * Math.abs(((phase + 0.25) % 1) - 0.5),
  square: (phase, step, age) => saw(phase + 0.5, step, age) - saw(phase, step, age),
  saw,
  bell: (phase, _, age) => 0.75 * Math.sin(TURN * phase) + 0.25 * (1 - age) ** 3 * Math.sin(TURN * phase * 2.76),
};

export function oscillatorOf(wave: Wave, seed: number): Oscillator {
  if (!WAVES.includes(wave)) throw new Error(`"${wave}" is not a wave; use ${WAVES.join(', ')}.`);
  if (wave !== 'noise') return PITCHED[wave];
  // Seeded, so that a recipe has the same peak every time.
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) | 0) / 2 ** 31;
}
