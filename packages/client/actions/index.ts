export type { ActionMap, Binding, Directions, PointerName } from './action-map.js';
export { Actions, type ActionsOptions } from './actions.js';
export { PAD_NAMES } from './gamepads.js';
export { keyLabel } from './key-label.js';
