export { MAX_VOICES, Mixer, type MixerOptions, type PlayOptions } from './mixer.js';
export type { Music, Recipe, Sound, Timbre, Tone, Tune, Voice, Wave } from './recipe.js';
