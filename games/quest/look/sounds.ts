import type { Music, Sound } from 'tilewright/client';

const run = (wave: 'bell' | 'triangle', notes: string, gapMs: number, ms: number, volume: number): Sound =>
  notes.split(' ').map((pitch, index) => ({ wave, pitch, atMs: index * gapMs, ms, volume }));

export const sounds = {
  jump: { wave: 'triangle', pitch: 'C4', slideTo: 'C6', ms: 200, decay: 1.2, volume: 0.26 },
  land: [
    { pitch: 160, slideTo: 80, ms: 90, volume: 0.22 },
    { wave: 'noise', ms: 80, lowpass: 900, volume: 0.35 },
  ],
  cast: [
    { pitch: 'E6', slideTo: 'E5', ms: 200, volume: 0.18 },
    { wave: 'triangle', pitch: 'B5', slideTo: 'B4', atMs: 30, ms: 200, volume: 0.16 },
  ],
  swing: { wave: 'noise', ms: 190, attackMs: 60, lowpass: [1200, 5000], highpass: 500, volume: 0.55 },
  hit: [
    { wave: 'square', pitch: 260, slideTo: 110, ms: 110, lowpass: 1600, volume: 0.24 },
    { wave: 'noise', ms: 70, lowpass: 3500, volume: 0.3 },
  ],
  hurt: [
    { wave: 'saw', pitch: 'A4', slideTo: 'A3', ms: 260, lowpass: 1800, volume: 0.26 },
    { wave: 'saw', pitch: 'Bb4', slideTo: 'Bb3', ms: 260, lowpass: 1800, volume: 0.2 },
  ],
  pop: [
    { pitch: 300, slideTo: 1200, ms: 90, decay: 1, volume: 0.28 },
    { wave: 'noise', atMs: 50, ms: 110, lowpass: [4000, 800], volume: 0.2 },
  ],
  pickup: run('triangle', 'G4 C5 E5', 60, 170, 0.26),
  gem: run('bell', 'B5 E6', 70, 320, 0.19),
  drop: run('triangle', 'E4 A3', 70, 120, 0.28),
  equip: [
    { wave: 'noise', ms: 40, highpass: 2500, volume: 0.2 },
    { wave: 'bell', pitch: 'A5', atMs: 45, ms: 160, decay: 3, volume: 0.22 },
  ],
  door: [
    { wave: 'saw', pitch: 85, slideTo: 140, ms: 420, attackMs: 60, decay: 0.6, lowpass: 800, volume: 0.2 },
    { wave: 'triangle', pitch: 150, slideTo: 70, atMs: 400, ms: 180, volume: 0.36 },
  ],
  locked: [
    { wave: 'square', pitch: 'D3', ms: 90, lowpass: 900, volume: 0.26 },
    { wave: 'square', pitch: 'C#3', atMs: 120, ms: 140, lowpass: 900, volume: 0.26 },
  ],
  switch: [
    { wave: 'square', pitch: 900, ms: 30, lowpass: 3000, volume: 0.2 },
    { wave: 'square', pitch: 450, atMs: 90, ms: 70, lowpass: 2000, volume: 0.24 },
  ],
  chop: [
    { wave: 'triangle', pitch: 290, slideTo: 150, ms: 120, volume: 0.34 },
    { wave: 'noise', ms: 70, lowpass: 2800, volume: 0.34 },
  ],
  fire: [
    { wave: 'noise', ms: 900, attackMs: 160, lowpass: [500, 2200], volume: 0.55 },
    ...[180, 310, 390, 560, 720].map(
      (atMs) => ({ wave: 'noise', atMs, ms: 20, attackMs: 1, highpass: 1500, volume: 0.2 }) as const,
    ),
  ],
  fall: { wave: 'triangle', pitch: 'A5', slideTo: 'A2', ms: 650, decay: 1, volume: 0.25 },
  message: run('triangle', 'A5 A5', 80, 70, 0.2),
  area: run('bell', 'C5 G5 D6', 140, 700, 0.14),
  win: run('triangle', 'C4 E4 G4 C5 G4 C5 E5 G5 C6', 110, 600, 0.2),
  lose: run('triangle', 'E4 D4 C4 B3 A3', 240, 600, 0.26),
} satisfies Record<string, Sound>;

const FLUTE = { volume: 0.085, attackMs: 40, decay: 0.9, ringMs: 120, stepsPerBeat: 1 } as const;
const HARP = { wave: 'triangle', volume: 0.06, decay: 3, ringMs: 500, lowpass: 1800, stepsPerBeat: 1 } as const;

export const music = {
  title: {
    tempo: 88,
    voices: [
      {
        ...FLUTE,
        notes: `G4 - C5 D5 | E5 - - C5 | F5 - E5 C5 | D5 - - . | G4 - C5 D5 | E5 - A5 G5 | F5 E5 C5 A4 | G4 - - . |
          A4 - C5 F5 | E5 - - C5 | A4 C5 F5 A5 | G5 - - . | E5 - G5 E5 | C5 - E5 A4 | F5 - A4 C5 | D5 - B4 .`,
      },
      { ...HARP, notes: 'C3 G3 E4 G3 | A2 E3 C4 E3 | F3 A3 C4 A3 | G2 D3 B3 D3' },
    ],
  },
  meadow: {
    tempo: 104,
    voices: [
      {
        ...FLUTE,
        wave: 'triangle',
        attackMs: 10,
        lowpass: 2400,
        stepsPerBeat: 2,
        notes: `B4 - D5 - G5 - D5 B4 | E5 - - D5 B4 - . . | C5 - E5 - G5 - E5 C5 | D5 - - - A4 - . . |
          B4 - D5 - G5 - A5 B5 | G5 - - E5 B4 - . . | C5 D5 E5 - G5 - E5 - | F#5 - - - D5 - . . |
          . . G4 A4 B4 - D5 - | B4 - G4 - E4 - . . | . . E4 G4 C5 - E5 - | D5 - A4 - F#4 - . . |
          G4 - B4 D5 G5 - F#5 G5 | E5 - B4 - G5 - E5 - | C5 - E5 - D5 - C5 - | A4 - - - . . . .`,
      },
      { ...HARP, volume: 0.07, notes: 'G2 D3 B3 D3 | E3 B3 G3 B3 | C3 G3 E4 G3 | D3 A3 F#4 A3' },
    ],
  },
  cave: {
    tempo: 66,
    voices: [
      {
        wave: 'bell',
        volume: 0.08,
        decay: 3,
        ringMs: 1400,
        stepsPerBeat: 1,
        notes: `E5 . . B4 | . G4 . . | C5 . . E5 | . . . . | A4 . C5 . | E5 . . . | B4 . . F#5 | . . D#5 . |
          G5 . . E5 | . B4 . . | E5 . G5 . | C5 . . . | . A4 . C5 | . E5 . . | D#5 . B4 . | F#4 . . .`,
      },
      {
        wave: 'triangle',
        volume: 0.035,
        attackMs: 1200,
        decay: 0.8,
        ringMs: 1200,
        lowpass: 600,
        stepsPerBeat: 0.25,
        notes: 'E3+B3 | - | C3+G3 | - | A2+E3 | - | B2+F#3 | -',
      },
    ],
  },
  ending: {
    tempo: 92,
    voices: [
      {
        ...FLUTE,
        notes: `A4 - C5 | E5 - C5 | D5 - F5 | E5 - - | F5 - A5 | G5 - E5 | F5 D5 Bb4 | C5 - . |
          C5 F5 A5 | G5 - C5 | D5 F5 Bb5 | G5 - - | A5 G5 F5 | E5 - C5 | D5 - Bb4 | G4 - .`,
      },
      { ...HARP, notes: 'F3 C4 A3 | C3 G3 E4 | Bb2 F3 D4 | C3 G3 E4' },
    ],
  },
} satisfies Record<string, Music>;
