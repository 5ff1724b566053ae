// What Quest adds for its maps' cutscenes. The rules' `story()` lists the same names.
import type { CutsceneEffect, Shape } from 'tilewright/engine';
import { file } from './parts.js';

const FLAKES = 70;
/** In hundredths of the screen's height, in a second. */
const FALL = 14;

const snow: CutsceneEffect = (_values, { elapsed, duration, random, noise, isCalm }) =>
  Array.from({ length: FLAKES }, (_, flake): Shape => {
    const [nearness, time] = [0.5 + random(flake), isCalm ? 0 : elapsed];
    return {
      type: 'circle',
      x: 100 * random(flake, 1) + 2 * noise(time / 3, flake),
      y: ((110 * random(flake, 2) + FALL * nearness * time) % 110) - 5,
      size: 0.7 * nearness,
      opacity: 0.6 * nearness * Math.min(1, elapsed, duration - elapsed),
    };
  });

export const effects = { snow };
export const images = Object.fromEntries(
  ['far', 'middle', 'near', 'moon', 'stars'].map((name) => [name, file(`scenes/${name}`)]),
);
