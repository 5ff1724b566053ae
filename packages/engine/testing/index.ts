export { checkGame, type CheckOptions, type CheckReport } from './check-game.js';
export { mapFromRows, matchFromRows, type FromRowsOptions, type Symbols } from './from-rows.js';
export { printBoard } from './print-board.js';
export { transcriptOf } from './transcript.js';
