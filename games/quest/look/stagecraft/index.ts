export { ending, opening } from './bookends.js';
export { overlay } from './hud.js';
export { effects, images } from './cutscenes.js';
