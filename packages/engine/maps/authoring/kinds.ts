import type { Game } from '../../rules/game.js';
import type { ActorSpec } from '../../rules/pieces.js';

/** In real time, what has no speed is a structure. In turns, the rules may move anything. */
export const canMove = (game: Game, { speed }: ActorSpec): boolean => !game.turns.realTime || Boolean(speed);
