import type { Game } from '../rules/game.js';
import { Referee } from '../rules/referee.js';
import { restoreState, writePatch } from './restore-state.js';
import type { State } from './state.js';
import type { Patch, View } from './view.js';
import { WorldWriter } from './world-writer.js';

/** A state that holds one view and follows its patches, with a referee that therefore knows no secret. */
export class Mirror {
  readonly board: WorldWriter;
  readonly referee: Referee;
  readonly state: State;

  constructor(game: Game, view: View) {
    this.state = restoreState(game, view);
    this.state.actingSeat = view.seat ?? 0;
    this.board = new WorldWriter(this.state);
    this.referee = new Referee(game, this.board, (seat) => (this.state.actingSeat = seat));
  }

  apply(patch: Patch): void {
    writePatch(this.state, patch);
    this.state.journal.length = 0;
    this.state.actors.releaseDead();
  }
}
