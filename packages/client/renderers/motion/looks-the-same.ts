import type { Scene } from '../../scene/scene.js';

const isSameSet = (a: ReadonlySet<number>, b: ReadonlySet<number>): boolean =>
  a === b || (a.size === b.size && [...a].every((id) => b.has(id)));

const smallParts = ({ view, marks, path, live }: Scene): string =>
  JSON.stringify([view.seat, view.turn.active, [...marks], path, live?.ghost, live?.routes, live?.lead?.turns]);

/** Whether a new scene needs no new frame. */
export function looksTheSame(a: Scene, b: Scene): boolean {
  return (
    a.view.actors === b.view.actors &&
    a.view.terrain === b.view.terrain &&
    a.view.layers === b.view.layers &&
    a.view.fog === b.view.fog &&
    isSameSet(a.selected, b.selected) &&
    isSameSet(a.ready, b.ready) &&
    smallParts(a) === smallParts(b)
  );
}
