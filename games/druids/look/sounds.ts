import type { Music, Sound } from 'tilewright/client';

const chimes = (notes: string, gapMs: number, ms: number, volume: number): Sound =>
  notes.split(' ').map((pitch, index) => ({ wave: 'bell', pitch, atMs: index * gapMs, ms, volume, decay: 3 }));

export const sounds = {
  step: [
    { wave: 'noise', ms: 80, lowpass: 1100, volume: 0.35 },
    { pitch: 190, slideTo: 120, ms: 70, volume: 0.16 },
  ],
  strike: [
    { wave: 'noise', ms: 140, lowpass: [4000, 500], volume: 0.4 },
    { wave: 'triangle', pitch: 220, slideTo: 70, ms: 200, volume: 0.36 },
  ],
  arrow: [
    { wave: 'triangle', pitch: 'G4', slideTo: 'D4', ms: 110, volume: 0.28 },
    { wave: 'noise', ms: 240, attackMs: 50, lowpass: [6000, 1500], highpass: 900, volume: 0.35 },
  ],
  magic: chimes('D5 A5 E6 F6 A6', 55, 380, 0.17),
  recruit: [
    { wave: 'triangle', pitch: 'D4', ms: 220 },
    { wave: 'triangle', pitch: 'A4', atMs: 110, ms: 380 },
  ],
  shift: [
    { pitch: 'A3', slideTo: 'A5', ms: 380, attackMs: 120, volume: 0.2 },
    { wave: 'triangle', pitch: 'D4', slideTo: 'D6', atMs: 60, ms: 380, attackMs: 120, volume: 0.14 },
  ],
  vanish: [
    { pitch: 'A5', slideTo: 'D4', ms: 420, volume: 0.22 },
    { wave: 'noise', ms: 450, attackMs: 60, lowpass: [3000, 300], volume: 0.25 },
  ],
  turn: chimes('A4 D5', 130, 600, 0.24),
  win: chimes('D4 F#4 A4 D5 A4 D5 F#5 A5', 130, 900, 0.2),
} satisfies Record<string, Sound>;

export const music = {
  grove: {
    tempo: 76,
    voices: [
      {
        volume: 0.09,
        attackMs: 60,
        decay: 0.8,
        ringMs: 150,
        stepsPerBeat: 1,
        notes: `A4 - D5 E5 | F5 - E5 C5 | D5 - B4 G4 | A4 - - . | A4 C5 F5 - | E5 - G5 E5 | D5 B4 G4 B4 | A4 - - . |
          F5 - A5 G5 | E5 - C5 - | D5 F5 E5 D5 | C5 - A4 . | Bb4 - D5 F5 | E5 - C5 G4 | A4 - C5 E5 | D5 - - .`,
      },
      {
        wave: 'triangle',
        volume: 0.06,
        decay: 3,
        ringMs: 700,
        lowpass: 1800,
        stepsPerBeat: 1,
        notes: `D3 A3 F4 A3 | F3 C4 A4 C4 | G3 D4 B3 D4 | D3 A3 F4 A3 | F3 C4 A4 C4 | C3 G3 E4 G3 | G3 D4 B3 D4 | A2 E3 C4 E3 |
          F3 C4 A4 C4 | C3 G3 E4 G3 | D3 A3 F4 A3 | A2 E3 C4 E3 | Bb2 F3 D4 F3 | C3 G3 E4 G3 | A2 E3 C4 E3 | D3 A3 F4 A3`,
      },
    ],
  },
} satisfies Record<string, Music>;
