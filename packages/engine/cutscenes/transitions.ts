// A transition covers the end of one scene with its colour, and uncovers the start of the next.
import type { Shape } from './frame.js';
import type { Plan, TransitionPlan } from './plan/plan.js';

/** In hundredths of the screen's shorter side: where an iris starts to close, and what is off any screen. */
const [WIDEST_IRIS, BEYOND] = [110, 200];
const IRIS_CORNERS = 64;

function cover({ type, colour }: TransitionPlan, share: number, isClosing: boolean): Shape {
  if (type === 'fade') return { type: 'rectangle', colour, opacity: share };
  if (type === 'wipe') {
    const side = isClosing ? -2 * BEYOND : 2 * BEYOND;
    const points = [
      { x: 0, y: -BEYOND },
      { x: side, y: -BEYOND },
      { x: side, y: BEYOND },
      { x: 0, y: BEYOND },
    ];
    return { type: 'polygon', colour, points, x: 100 * (isClosing ? share : 1 - share) };
  }
  const ring = (radius: number, way: number): Shape['points'] & object =>
    Array.from({ length: IRIS_CORNERS + 1 }, (_, corner) => {
      const angle = (way * 2 * Math.PI * corner) / IRIS_CORNERS;
      return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
    });
  return { type: 'polygon', colour, points: [...ring(BEYOND, 1), ...ring(WIDEST_IRIS * (1 - share), -1)] };
}

/** Between two scenes each has half of it. The first scene's and the outro have the whole. */
export function coversAt({ scenes, outro }: Plan, scene: number, frame: number): Shape[] {
  const { transition, frames } = scenes[scene];
  const next = scenes.at(scene + 1);
  const ends = [
    { plan: transition, away: frame, part: scene === 0 ? 1 : 0.5 },
    { plan: next ? next.transition : outro, away: frames - 1 - frame, part: next ? 0.5 : 1 },
  ];
  return ends.flatMap(({ plan, away, part }, end) =>
    plan && away < plan.frames * part ? [cover(plan, 1 - away / (plan.frames * part), end === 1)] : [],
  );
}
