import { within } from './within.js';

const SEMITONES = 'C D EF G A B';

export function hertzOf(pitch: string | number): number {
  if (typeof pitch !== 'string') return within('pitch', pitch, 10, 14_000);
  const [, letter, accidental, octave] = /^([A-G])([#b]?)([0-8])$/.exec(pitch) ?? [];
  if (!letter) throw new Error(`"${pitch}" is not a note; write one as C4, F#3 or Bb5.`);
  const semitone = SEMITONES.indexOf(letter) + (accidental === '#' ? 1 : accidental === 'b' ? -1 : 0);
  return 440 * 2 ** (Number(octave) - 4 + (semitone - 9) / 12);
}
