import type { Point } from '../geometry.js';
import type { NodeEventType, StageNode } from '../nodes/node.js';

interface PointerSource {
  nodeOf(target: EventTarget | null): StageNode | null;
  /** From the page's pixels to the stage's units. */
  toStage(point: Point): Point;
}

export function watchPointer(layer: HTMLElement, source: PointerSource, signal: AbortSignal): void {
  const tell = (type: NodeEventType, target: StageNode, nodes: readonly StageNode[], original: Event): void => {
    let isStopped = false;
    const event = {
      type,
      target,
      original,
      ...source.toStage(pointOf(original)),
      stopPropagation: () => void (isStopped = true),
    };
    for (const node of nodes) if (!isStopped || type === 'enter' || type === 'leave') node.emit(event);
  };
  const bubble = (type: NodeEventType, event: Event): void => {
    const target = source.nodeOf(event.target);
    if (!target) return;
    // A board under the stage must not act as well; but a drag that began on it must hear of its end.
    if (type !== 'up') event.stopPropagation();
    tell(type, target, target.path(), event);
  };
  let hovered: readonly StageNode[] = [];
  const hover = (over: EventTarget | null, event: Event): void => {
    const [before, now] = [hovered, source.nodeOf(over)?.path() ?? []];
    hovered = now;
    const [left, entered] = [
      before.filter((node) => !now.includes(node)),
      now.filter((node) => !before.includes(node)),
    ];
    if (left.length > 0) tell('leave', before[0], left, event);
    if (entered.length > 0) tell('enter', now[0], entered.reverse(), event);
  };
  const press = (event: KeyboardEvent): void => {
    if (event.repeat || (event.key !== 'Enter' && event.key !== ' ')) return;
    event.preventDefault();
    bubble('click', event);
  };
  layer.addEventListener('pointerdown', (event) => bubble('down', event), { signal });
  layer.addEventListener('pointerup', (event) => bubble('up', event), { signal });
  layer.addEventListener('click', (event) => bubble('click', event), { signal });
  layer.addEventListener('pointerover', (event) => hover(event.target, event), { signal });
  layer.addEventListener('pointerout', (event) => hover(event.relatedTarget, event), { signal });
  layer.addEventListener('keydown', press, { signal });
}

function pointOf(event: Event): Point {
  if (event instanceof MouseEvent) return { x: event.clientX, y: event.clientY };
  const box = event.target instanceof Element ? event.target.getBoundingClientRect() : new DOMRect();
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}
