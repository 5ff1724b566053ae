export type { CutsceneEffect, EffectMoment, Nudge } from './effects/effect.js';
export type { Cutscene } from './format.js';
export type { CutsceneFrame, Shape, Stance } from './frame.js';
export type { CutsceneSet } from './players.js';
export { Reel } from './reel.js';
