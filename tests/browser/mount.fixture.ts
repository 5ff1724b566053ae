// The example page's own script, and what a test needs to mount further boards on it.
export { shown } from '../../examples/parts/board.js';

export { connect, mountBoard } from 'tilewright/client';
export { createMatch } from 'tilewright/engine';
export { druids, quest } from 'tilewright/games';
export { default as flags } from '../../examples/flags.js';
export { default as melee } from '../../examples/melee.js';
