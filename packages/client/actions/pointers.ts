import type { PointerName } from './action-map.js';

const BITS = [
  ['left', 1],
  ['right', 2],
  ['middle', 4],
] as const;

/** Reports what is held by the pointers that went down on the element, wherever they go. */
export function watchPointers(
  element: HTMLElement,
  report: (held: readonly PointerName[]) => void,
  signal: AbortSignal,
): void {
  const pointers = new Map<number, PointerName[]>();

  function note({ type, pointerId, pointerType, buttons }: PointerEvent): void {
    if (type !== 'pointerdown' && !pointers.has(pointerId)) return;
    if (type === 'pointerup' || type === 'pointercancel') pointers.delete(pointerId);
    else if (pointerType === 'touch') pointers.set(pointerId, ['touch']);
    else
      pointers.set(
        pointerId,
        BITS.flatMap(([name, bit]) => (buttons & bit ? [name] : [])),
      );
    report([...pointers.values()].flat());
  }

  element.addEventListener('pointerdown', note, { signal });
  // A mouse's second button comes as a move.
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
    addEventListener(type, note, { signal, capture: true });
  }
  addEventListener('blur', () => pointers.clear(), { signal });
}
