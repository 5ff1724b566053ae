import type { Point } from 'tilewright/engine';
import { figureAt } from '../motion/picking.js';
import type { Studio } from '../painter.js';
import type { HeroInput, Spot } from '../renderer.js';

/** By how many pixels a finger may miss. */
const TOUCH_SLOP = 10;

/** The pointer on a board whose camera the player does not steer. With no drag to wait for, a press counts at once. */
export function listenForHero({ board, camera, cast, scenery, signal }: Studio, input: HeroInput): void {
  Object.assign(board, { role: 'application', ariaLabel: 'Board', tabIndex: 0 });
  const spotOf = ({ clientX, clientY, pointerType }: PointerEvent): Spot => {
    const { left, top } = board.getBoundingClientRect();
    const onPlane: Point = camera.toPlane({ x: clientX - left, y: clientY - top });
    const figures = cast.visible.filter(({ id }) => input.canPick(id));
    const figure = figureAt(figures, onPlane, pointerType === 'touch' ? TOUCH_SLOP / camera.zoom : 0);
    return { at: scenery.geometry.nearestOnBoard(onPlane), actor: figure?.id };
  };
  const press = (event: PointerEvent): void => {
    if (event.button === 0 || event.button === 2) input.press(spotOf(event), event.button === 0 ? 'left' : 'right');
  };
  board.addEventListener('pointerdown', press, { signal });
  board.addEventListener('pointermove', (event) => event.pointerType !== 'touch' && input.hover(spotOf(event)), {
    signal,
  });
  board.addEventListener('pointerleave', (event) => event.pointerType !== 'touch' && input.hover(undefined), {
    signal,
  });
  board.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
}
