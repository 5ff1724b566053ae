import type { Recipe, Tone, Tune, Voice } from './recipe.js';
import { within } from './within.js';

const MAX_SCORE_MS = 300_000;

interface Score {
  readonly tones: readonly Tone[];
  /** What sounds past this is heard at the start, which makes a loop seamless. */
  readonly ms: number;
}

interface Part {
  readonly tones: readonly Tone[];
  readonly beats: number;
}

function stepsOf(notes: string): string[] {
  const bars = notes
    .split('|')
    .filter((bar) => bar.trim())
    .map((bar) => bar.trim().split(/\s+/));
  if (bars.length === 0) throw new Error('A voice has no notes.');
  const odd = bars.findIndex((bar) => bar.length !== bars[0].length);
  if (odd < 0) return bars.flat();
  throw new Error(`Bar ${odd + 1} ("${bars[odd].join(' ')}") needs ${bars[0].length} steps, like the first.`);
}

function partOf({ notes, stepsPerBeat = 2, ringMs = 0, ...timbre }: Voice, beatMs: number): Part {
  const stepMs = beatMs / within('stepsPerBeat', stepsPerBeat, 1 / 16, 16);
  const steps = stepsOf(notes);
  if (steps[0] === '-') throw new Error('A voice starts with "-", which has no note to hold.');
  const tones = steps.flatMap((step, index): Tone[] => {
    if (step === '-' || step === '.') return [];
    let length = 1;
    while (steps[index + length] === '-') length++;
    const tone = { ...timbre, atMs: index * stepMs, ms: length * stepMs + within('ringMs', ringMs, 0, 10_000) };
    return step === 'x' ? [{ ...tone, wave: 'noise' }] : step.split('+').map((pitch) => ({ ...tone, pitch }));
  });
  return { tones, beats: steps.length / stepsPerBeat };
}

function scoreOfTune({ tempo, voices }: Tune): Score {
  const beatMs = 60_000 / within('tempo', tempo, 20, 400);
  const parts = voices.map((voice) => partOf(voice, beatMs));
  const longest = Math.max(0, ...parts.map(({ beats }) => beats));
  const tones = parts.flatMap(({ tones: once, beats }, index) => {
    const times = Math.round(longest / beats);
    if (Math.abs(times * beats - longest) > 1e-6) {
      throw new Error(`Voice ${index + 1} has ${beats} beats, which do not divide the tune's ${longest}.`);
    }
    return Array.from({ length: times }, (_, time) =>
      once.map((tone) => ({ ...tone, atMs: (tone.atMs ?? 0) + time * beats * beatMs })),
    ).flat();
  });
  return { tones, ms: longest * beatMs };
}

function scoreOfRecipe(recipe: Recipe): Score {
  const tones = [recipe].flat();
  const ends = tones.map(
    ({ atMs = 0, ms }) => within('atMs', atMs, 0, MAX_SCORE_MS) + within('ms', ms, 1, MAX_SCORE_MS),
  );
  return { tones, ms: Math.max(0, ...ends) };
}

export function scoreOf(source: Recipe | Tune): Score {
  const score = 'voices' in source ? scoreOfTune(source) : scoreOfRecipe(source);
  if (score.tones.length === 0) throw new Error('It has no notes.');
  within('Its length in ms', score.ms, 1, MAX_SCORE_MS);
  return score;
}
