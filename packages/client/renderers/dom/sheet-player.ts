import { FACINGS } from 'tilewright/engine';
import { rowOf } from '../../stage/sprite-sheet.js';
import { isMotionReduced } from '../motion/reduced-motion.js';
import { animationOf, type Cutout } from '../pictures/cutouts.js';
import { showFacing, type Pose } from './board-data.js';

const POSES: readonly Pose[] = ['idle', 'walking', 'jumping', 'acting', 'hit'];

/** In turns, where no frames run: shows an actor's pose by its classes, and lets the browser play its sprite sheets. */
export function strikePose(element: HTMLElement, pose: Pose, sheets: ReadonlyMap<HTMLElement, Cutout>): void {
  const facing = FACINGS.find((each) => each === element.dataset.facing) ?? 's';
  for (const each of POSES) element.classList.toggle(`is-${each}`, each === pose);
  showFacing(element, facing);
  for (const [part, { sheet }] of sheets) {
    if (!sheet) continue;
    const { frames, fps, loop = true } = animationOf(sheet, pose);
    part.style.setProperty('--row', String(rowOf(sheet, facing)));
    part.style.setProperty('--column', String(frames[0]));
    for (const running of part.getAnimations()) if (running.id === 'sheet') running.cancel();
    if (frames.length < 2 || isMotionReduced()) continue;
    part.animate(
      [...frames, frames[frames.length - 1]].map((column) => ({ '--column': String(column), easing: 'steps(1)' })),
      { id: 'sheet', duration: (1000 * frames.length) / fps, iterations: loop ? Infinity : 1, fill: 'forwards' },
    );
  }
}
