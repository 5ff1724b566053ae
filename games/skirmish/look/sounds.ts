import type { Music, Sound } from 'tilewright/client';

const horn = (notes: string, gapMs: number, lastMs: number): Sound =>
  notes.split(' ').map((pitch, index, all) => ({
    wave: 'saw',
    pitch,
    atMs: index * gapMs,
    ms: index === all.length - 1 ? lastMs : gapMs,
    attackMs: 20,
    decay: 0.7,
    lowpass: 1500,
    volume: 0.26,
  }));

export const sounds = {
  order: { wave: 'triangle', pitch: 'E5', slideTo: 'A5', ms: 70, volume: 0.24 },
  sword: [
    { wave: 'noise', ms: 60, highpass: 2000, volume: 0.2 },
    { wave: 'bell', pitch: 1480, ms: 190, decay: 4, volume: 0.15 },
    { wave: 'bell', pitch: 2130, ms: 130, decay: 4, volume: 0.1 },
  ],
  arrow: [
    { wave: 'triangle', pitch: 420, slideTo: 280, ms: 70, volume: 0.18 },
    { wave: 'noise', ms: 170, attackMs: 30, lowpass: [7000, 2000], highpass: 1200, volume: 0.32 },
  ],
  launch: [
    { wave: 'saw', pitch: 80, slideTo: 190, ms: 200, lowpass: 700, volume: 0.36 },
    { wave: 'noise', atMs: 80, ms: 300, attackMs: 90, lowpass: [500, 1800], volume: 0.4 },
  ],
  impact: [
    { pitch: 130, slideTo: 45, ms: 320, volume: 0.34 },
    { wave: 'noise', ms: 380, lowpass: [2500, 200], volume: 0.45 },
  ],
  chop: [
    { wave: 'triangle', pitch: 310, slideTo: 190, ms: 80, volume: 0.26 },
    { wave: 'noise', ms: 50, lowpass: 2500, volume: 0.28 },
  ],
  mine: [
    { wave: 'bell', pitch: 'B6', ms: 140, decay: 4, volume: 0.18 },
    { wave: 'noise', ms: 70, lowpass: 1400, volume: 0.3 },
  ],
  hammer: [
    { wave: 'square', pitch: 480, slideTo: 380, ms: 50, lowpass: 1800, volume: 0.22 },
    { wave: 'square', pitch: 440, slideTo: 350, atMs: 140, ms: 50, lowpass: 1800, volume: 0.18 },
  ],
  coins: [
    { wave: 'bell', pitch: 'E6', ms: 120, volume: 0.13 },
    { wave: 'bell', pitch: 'A6', atMs: 60, ms: 220, volume: 0.13 },
  ],
  trained: horn('G4 C5', 110, 260),
  built: [
    { wave: 'bell', pitch: 'C5', ms: 400, volume: 0.2 },
    { wave: 'bell', pitch: 'E5', atMs: 110, ms: 400, volume: 0.2 },
    { wave: 'bell', pitch: 'G5', atMs: 220, ms: 550, volume: 0.2 },
  ],
  death: [
    { wave: 'saw', pitch: 240, slideTo: 100, ms: 260, attackMs: 15, lowpass: [1200, 400], volume: 0.32 },
    { wave: 'noise', atMs: 170, ms: 110, lowpass: 600, volume: 0.4 },
  ],
  collapse: [
    { wave: 'noise', ms: 1000, lowpass: [1800, 150], volume: 0.65 },
    { pitch: 90, slideTo: 38, ms: 700, volume: 0.24 },
    { wave: 'noise', atMs: 280, ms: 400, lowpass: [2400, 300], volume: 0.3 },
  ],
  alarm: horn('A4 Eb4 A4 Eb4', 160, 260),
  win: horn('G3 C4 E4 G4 E4 G4 C5', 150, 900),
  lose: horn('G4 Eb4 D4 B3 C4', 280, 900),
} satisfies Record<string, Sound>;

export const music = {
  march: {
    tempo: 96,
    voices: [
      {
        wave: 'saw',
        volume: 0.09,
        attackMs: 40,
        decay: 0.7,
        lowpass: 1000,
        notes: `A3 - - E4 E4 - D4 E4 | C4 - - B3 A3 - . . | F4 - - E4 D4 - C4 D4 | E4 - - - - - . . |
          A3 - - E4 E4 - G4 A4 | G4 - - E4 C4 - . . | D4 - F4 - E4 - B3 - | A3 - - - - - . . |
          C5 - - B4 A4 - F4 - | G4 - - E4 C4 - E4 G4 | A4 - - F4 D4 - F4 A4 | G#4 - - - E4 - . . |
          A4 - - G4 F4 - A4 - | G4 - - F4 E4 - C4 - | D4 - F4 - E4 - G#3 - | A3 - - - . . . .`,
      },
      {
        wave: 'triangle',
        volume: 0.09,
        decay: 1.5,
        stepsPerBeat: 0.5,
        notes: `A2 E3 | A2 E3 | D3 A2 | E3 B2 | A2 E3 | C3 G2 | D3 E3 | A2 E3 |
          F2 C3 | C3 G2 | D3 A2 | E3 B2 | F2 C3 | C3 G2 | D3 E3 | A2 E2`,
      },
      {
        volume: 0.05,
        decay: 4,
        lowpass: 4000,
        highpass: 600,
        stepsPerBeat: 4,
        notes: '. . . . x . . . . . . . x . x . | . . . . x . . . . . x x x . x .',
      },
    ],
  },
} satisfies Record<string, Music>;
