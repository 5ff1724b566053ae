import { expect, test } from 'vitest';
import { hertzOf } from './pitch.js';
import { SAMPLE_RATE, synthesize } from './synthesize.js';

function render(source) {
  const work = synthesize(source);
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}
const between = (samples, fromMs, toMs) => samples.slice((fromMs * SAMPLE_RATE) / 1000, (toMs * SAMPLE_RATE) / 1000);
const peakOf = (samples) => samples.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0);
function pitchOf(samples) {
  const rises = [...samples.keys()].filter((at) => samples[at - 1] < 0 && samples[at] >= 0);
  return ((rises.length - 1) * SAMPLE_RATE) / (rises.at(-1) - rises[0]);
}
const tune = (...notes) => ({ tempo: 120, voices: notes.map((each) => ({ notes: each, stepsPerBeat: 1 })) });

test('notes are in equal temperament', () => {
  expect(['A4', 'C4', 'F#3', 'Bb5'].map((note) => Math.round(hertzOf(note)))).toEqual([440, 262, 185, 932]);
});

test.each(['sine', 'triangle', 'square', 'saw', 'bell'])('a %s tone has its pitch, length and volume', (wave) => {
  const samples = render({ wave, pitch: 'A4', ms: 500, volume: 0.5, decay: 0 });
  expect(samples.length).toBe(SAMPLE_RATE / 2);
  expect(pitchOf(between(samples, 100, 450))).toBeCloseTo(440, 0);
  expect(peakOf(samples)).toBeCloseTo(0.5, 1);
  expect(peakOf([samples[0], samples.at(-1)])).toBeLessThan(0.005);
});

test('a slide is even in pitch, and filters take away what they should', () => {
  expect(pitchOf(between(render({ pitch: 200, slideTo: 800, ms: 1000 }), 480, 520))).toBeCloseTo(400, -1);
  const through = (filter) => peakOf(render({ pitch: 1000, ms: 200, volume: 1, decay: 0, ...filter }));
  expect(through({ lowpass: 100 })).toBeLessThan(0.05);
  expect(through({ highpass: 8000 })).toBeLessThan(0.1);
  expect(through({ lowpass: 10_000, highpass: 50 })).toBeGreaterThan(0.95);
});

test('a tune holds, rests, and repeats its shorter voices', () => {
  const samples = render(tune('A4 - | . .', '. . | . . | . . | . A5'));
  expect(samples.length).toBe(4 * SAMPLE_RATE);
  expect(peakOf(between(samples, 1000, 2000))).toBe(0);
  const pitches = [600, 2100, 3600].map((ms) => pitchOf(between(samples, ms, ms + 300)));
  expect(pitches).toEqual([440, 440, 880].map((hertz) => expect.closeTo(hertz, 0)));
});

test('what rings past the end of a tune goes on at its start', () => {
  const samples = render({ tempo: 120, voices: [{ notes: '. A2', ringMs: 200, decay: 0 }] });
  expect(pitchOf(between(samples, 0, 150))).toBeCloseTo(110, 0);
  expect(Math.abs(samples[0] - samples.at(-1))).toBeLessThan(0.01);
});

test.each([
  [{ pitch: 'H4', ms: 10 }, '"H4" is not a note'],
  [{ wave: 'organ', pitch: 'A4', ms: 10 }, '"organ" is not a wave'],
  [{ ms: 10 }, 'A sine tone needs a pitch'],
  [{ pitch: 'A4' }, 'ms must be a number from 1'],
  [{ pitch: 'A4', ms: 10, volume: 3 }, 'volume must be a number from 0 to 1, not 3'],
  [[], 'no notes'],
  [tune('- A4'), 'no note to hold'],
  [tune('A4 A4 | B4'), 'Bar 2 ("B4") needs 2 steps'],
  [tune('A4 A4 A4', 'A4 A4'), "Voice 2 has 2 beats, which do not divide the tune's 3"],
  [{ ...tune('A4'), tempo: 0 }, 'tempo must be'],
])('%j is refused', (source, message) => expect(() => render(source)).toThrow(message));
