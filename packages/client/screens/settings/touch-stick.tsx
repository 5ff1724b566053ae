import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Actions, Directions } from '../../actions/index.js';
import { SIDES, sidesOf } from '../../actions/stick.js';

interface Props<Name extends string> {
  readonly actions: Actions<Name>;
  readonly directions: Directions<NoInfer<Name>>;
}

/** Holds four actions as a thumb leans. The stylesheet shows it on coarse pointers only. */
export function TouchStick<Name extends string>({ actions, directions }: Props<Name>): VNode {
  const ref = useRef<HTMLDivElement>(null);
  const thumb = useRef<number | null>(null);

  function lean(x: number, y: number): void {
    const sides = sidesOf(x, y);
    for (const side of SIDES) actions.hold(directions[side], sides.includes(side));
    const reach = Math.max(1, Math.hypot(x, y));
    ref.current?.style.setProperty('--lean-x', String(x / reach));
    ref.current?.style.setProperty('--lean-y', String(y / reach));
  }

  function move({ pointerId, clientX, clientY }: PointerEvent): void {
    if (pointerId !== thumb.current || !ref.current) return;
    const { left, top, width, height } = ref.current.getBoundingClientRect();
    lean((2 * (clientX - left)) / width - 1, (2 * (clientY - top)) / height - 1);
  }

  function grab(event: PointerEvent): void {
    event.stopPropagation();
    if (thumb.current !== null) return;
    thumb.current = event.pointerId;
    ref.current?.setPointerCapture(event.pointerId);
    move(event);
  }

  function letGo(): void {
    thumb.current = null;
    lean(0, 0);
  }

  const lift = ({ pointerId }: PointerEvent): void => void (pointerId === thumb.current && letGo());
  useLayoutEffect(() => letGo, [actions, ...SIDES.map((side) => directions[side])]);
  return (
    <div
      ref={ref}
      class="tw-stick"
      aria-hidden="true"
      onPointerDown={grab}
      onPointerMove={move}
      onPointerUp={lift}
      onPointerCancel={lift}
      onContextMenu={(event) => event.preventDefault()}
    />
  );
}
