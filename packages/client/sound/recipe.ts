export const WAVES = ['sine', 'triangle', 'square', 'saw', 'bell', 'noise'] as const;
/** The shape of a tone's oscillation. */
export type Wave = (typeof WAVES)[number];

/** What a tone or a voice sounds like, apart from its pitch and length. */
export interface Timbre {
  /** Sine, if left out. */
  readonly wave?: Wave;
  /** From 0 to 1. */
  readonly volume?: number;
  readonly attackMs?: number;
  /** How steeply it dies away: 0 holds, 1 is a straight line, 4 is a pluck. */
  readonly decay?: number;
  /** In hertz. A pair sweeps from one to the other. */
  readonly lowpass?: number | readonly [number, number];
  readonly highpass?: number;
}

/** One synthesized note or noise of a recipe. */
export interface Tone extends Timbre {
  /** A note such as 'F#4', or hertz. Noise needs none. */
  readonly pitch?: string | number;
  readonly slideTo?: string | number;
  readonly ms: number;
  /** When it starts, within its recipe. */
  readonly atMs?: number;
}

/** A synthesized sound: one tone, or several that are mixed. */
export type Recipe = Tone | readonly Tone[];

/** One line of a tune, with its notes as text. */
export interface Voice extends Timbre {
  /** A word a step: a note ('C4'), a chord ('C4+E4'), 'x' for noise, '-' to hold, '.' to rest. '|' ends a bar. */
  readonly notes: string;
  readonly stepsPerBeat?: number;
  /** How long each note sounds on past its steps. */
  readonly ringMs?: number;
}

/** Synthesized music: voices that play together at one tempo. */
export interface Tune {
  /** Beats a minute. */
  readonly tempo: number;
  /** The shorter ones repeat until the longest ends. */
  readonly voices: readonly Voice[];
}

/** A file's address, a file's bytes, or a recipe. */
export type Sound = string | ArrayBuffer | Recipe;
/** A sound or a tune, to be played in a loop. */
export type Music = Sound | Tune;
