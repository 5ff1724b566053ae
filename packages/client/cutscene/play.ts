import type { Reel } from '#engine';
import type { RendererKind } from '../renderers/renderer.js';
import { Frames } from '../renderers/motion/frames.js';
import { isMotionReduced } from '../renderers/motion/reduced-motion.js';
import type { Booking } from '../table/programme.js';
import type { Table } from '../table/table.js';
import { Projector } from './projector.js';

/** A longer gap between the screen's frames, as in a hidden tab, counts as this many milliseconds. */
const LONGEST_GAP_MS = 500;

/** Runs a reel on the screen's clock from a frame on, and tells each new frame's number. Resolves at its end. */
export function runReel(
  { fps, length }: Pick<Reel, 'fps' | 'length'>,
  { from = 0, speed = 1, signal }: { from?: number; speed?: number; signal: AbortSignal },
  onFrame: (frame: number, before: number) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    let [position, before] = [from, from - 1];
    let last: number | undefined;
    new Frames((now) => {
      position += (Math.min(LONGEST_GAP_MS, now - (last ?? now)) * fps * speed) / 1000;
      last = now;
      const frame = Math.min(length - 1, Math.floor(position));
      try {
        if (frame !== before) onFrame(frame, before);
      } catch (error) {
        return (reject(error as Error), false);
      }
      before = frame;
      if (position >= length) resolve();
      return position < length;
    }, signal).request();
  });
}

/** Plays a table's cutscene in an element, with its sounds. */
export async function playCutscene(
  host: HTMLElement,
  { look, mixer }: Table,
  booking: Booking,
  { renderer, signal }: { renderer: RendererKind; signal: AbortSignal },
): Promise<void> {
  const projector = await Projector.open(host, { look, view: booking.view, renderer, signal });
  const reel = projector.load(booking, isMotionReduced());
  projector.show(reel.frameAt(0), reel.fps);
  await projector.whenDrawn();
  await runReel(reel, { signal }, (frame, before) => {
    projector.show(reel.frameAt(frame), reel.fps);
    const due = reel.sounds.filter((sound) => sound.frame > before && sound.frame <= frame).map(({ name }) => name);
    for (const name of new Set(due)) if (Object.hasOwn(look.sounds ?? {}, name)) mixer.play(name);
  });
}
