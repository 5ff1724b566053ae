import type { Facing } from 'tilewright/engine';
import { columnAt, rowOf } from '../../stage/sprite-sheet.js';
import type { Pose } from '../dom/board-data.js';
import { animationOf, type Cutout, type Cutouts } from '../pictures/cutouts.js';

/** So that a crowd does not fidget in step, each actor's idling starts this much later than the one's before. */
const IDLE_OFFSET_MS = 137;

interface Actor {
  readonly id: number;
  readonly pose: Pose;
  readonly facing: Facing;
}

/** An actor's cutouts at their frames so long into a pose, and the milliseconds until one of them shows another. */
export function framesAt(
  all: Cutouts,
  cutouts: readonly Cutout[],
  { id, pose, facing }: Actor,
  msInPose: number,
  isCalm: boolean,
): { frames: Cutout[]; msUnchanged: number } {
  // A walk is still shown where motion is reduced, as it says what is happening.
  const isStill = isCalm && pose !== 'walking';
  let msUnchanged = Infinity;
  const frames = cutouts.map((cutout) => {
    if (!cutout.sheet) return cutout;
    const animation = animationOf(cutout.sheet, pose);
    const { frames: columns, fps, loop = true } = animation;
    const ms = isStill ? 0 : msInPose + (pose === 'idle' && loop ? id * IDLE_OFFSET_MS : 0);
    const frameMs = 1000 / fps;
    if (!isStill && columns.length > 1 && (loop || ms < frameMs * columns.length))
      msUnchanged = Math.min(msUnchanged, frameMs - (ms % frameMs));
    return all.frameOf(cutout, columnAt(animation, ms), rowOf(cutout.sheet, facing));
  });
  return { frames, msUnchanged };
}
