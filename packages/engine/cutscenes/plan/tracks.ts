import type { JsonPath } from '../../maps/problems.js';
import { hermite } from '../curves.js';
import { mix, type Scalar } from '../expressions/values.js';
import type { Field } from '../fields.js';
import type { Track } from '../format.js';
import type { Context, Layer } from './plan.js';
import { TRACK_VARIABLES, type Reader } from './reader.js';

/** A track as a layer, and the frame of each of its keys. */
export function trackLayer(
  reader: Reader,
  path: JsonPath,
  track: Track,
  start: number,
  field: Field,
): Layer & { keyFrames: number[] } {
  const usual = reader.easing([...path, 'curve'], track.curve);
  const keys = track.keys.map(({ at, value, curve }, place) => ({
    frame: start + reader.frames([...path, 'keys', place, 'at'], at),
    source: reader.source([...path, 'keys', place, 'value'], value, field),
    ease: curve === undefined ? usual : reader.easing([...path, 'keys', place, 'curve'], curve),
    isCubic: (curve ?? track.curve) === 'cubic',
  }));
  keys.forEach(({ frame }, place) => {
    if (frame <= (keys[place - 1]?.frame ?? -1))
      reader.report([...path, 'keys', place, 'at'], 'must be a frame or more after the key before.');
  });
  const reshape =
    track.value === undefined ? undefined : reader.source([...path, 'value'], track.value, field, TRACK_VARIABLES);

  /** A spline's slope at a key, for each frame. It is level at the ends. */
  function slopeAt(place: number, context: Context): number {
    if (place === 0 || place === keys.length - 1) return 0;
    const [before, after] = [keys[place - 1], keys[place + 1]];
    return (
      (Number(context.valueOf(after.source)) - Number(context.valueOf(before.source))) / (after.frame - before.frame)
    );
  }

  function value(context: Context): Scalar {
    const place = Math.max(
      0,
      keys.findLastIndex(({ frame }) => frame <= context.variables.frame),
    );
    const [last, next = last] = [keys[place], keys.at(place + 1)];
    const [lastValue, nextValue] = [context.valueOf(last.source), context.valueOf(next.source)];
    const frames = next.frame - last.frame;
    const share = frames > 0 ? Math.max(0, (context.variables.frame - last.frame) / frames) : 0;
    const base =
      last.isCubic && share > 0 && typeof lastValue === 'number' && typeof nextValue === 'number'
        ? hermite(lastValue, nextValue, slopeAt(place, context) * frames, slopeAt(place + 1, context) * frames, share)
        : (mix(lastValue, nextValue, last.ease(share)) as Scalar);
    const [lastTime, nextTime] = [last, next].map(({ frame }) => frame / reader.clock.fps);
    return reshape ? context.valueOf(reshape, { base, lastValue, nextValue, lastTime, nextTime }) : base;
  }
  const keyFrames = keys.map(({ frame }) => frame);
  return { start, frames: Math.max(...keyFrames) - start, value, keyFrames };
}
