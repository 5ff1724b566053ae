import type { ActionMap } from '../actions/index.js';
import type { HeroLook } from '../scene/hero.js';

export const DIRECTIONS = { up: 'up', down: 'down', left: 'left', right: 'right' } as const;

const WALKING: ActionMap = {
  up: { label: 'Walk up', keys: ['KeyW', 'ArrowUp'], pad: ['left-up', 'dpad-up'] },
  left: { label: 'Walk left', keys: ['KeyA', 'ArrowLeft'], pad: ['left-left', 'dpad-left'] },
  down: { label: 'Walk down', keys: ['KeyS', 'ArrowDown'], pad: ['left-down', 'dpad-down'] },
  right: { label: 'Walk right', keys: ['KeyD', 'ArrowRight'], pad: ['left-right', 'dpad-right'] },
};
const CARRYING: ActionMap = {
  nextItem: { label: 'Next item', keys: ['KeyQ'], pad: ['rb'] },
  drop: { label: 'Drop', keys: ['KeyG'], pad: ['y'] },
};

export function actionsOf({ actions = {}, items }: HeroLook): ActionMap {
  const own = Object.entries(actions).map(([name, { label, keys, pad }]) => [name, { label, keys, pad }] as const);
  return {
    ...WALKING,
    ...Object.fromEntries(own),
    ...(items && CARRYING),
    pause: { label: 'Pause', keys: ['F9'], pad: ['start'] },
  };
}
