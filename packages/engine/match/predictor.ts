import { frozenJson } from '../json.js';
import type { Game } from '../rules/game.js';
import type { CommandJson } from '../rules/refusal.js';
import { spendPoints } from '../turns/turn-flow.js';
import { patchBuilder } from './build-patch.js';
import { Mirror } from './mirror.js';
import type { Change, Patch, View } from './view.js';

/** Runs a seat's commands on its own view ahead of the server, and takes them back through the journal. */
export class Predictor {
  private readonly mirror: Mirror;
  private readonly seat: number | null;

  constructor(game: Game, view: View) {
    this.mirror = new Mirror(game, view);
    this.seat = view.seat;
  }

  /** The legal commands after all that is predicted. */
  legalCommands(): CommandJson[] {
    return this.seat === null ? [] : [...this.mirror.referee.legalCommands(this.seat)];
  }

  /**
   * What the command's own rule will change, on top of earlier predictions. Nothing when that takes chance, secrets or
   * other seats' orders, adds an actor, or decides the match. Hooks and the next turn are left to the server.
   */
  predict(command: unknown): Change | undefined {
    const { state, board: world } = this.mirror;
    if (this.seat === null || state.game.turns.sealed || state.game.turns.realTime) return undefined;
    const mark = state.journal.length;
    let isKnown: boolean;
    try {
      isKnown = this.run(this.seat, command) && !state.learned && !world.outcome;
    } catch {
      // A rule can trip over the blanks that stand for secrets; the server will say what really happens.
      isKnown = false;
    }
    const change = isKnown
      ? { patch: patchBuilder(state, mark)(this.seat), events: world.events.shownTo(this.seat) }
      : undefined;
    if (!isKnown) state.rollBack(mark);
    state.writable = false;
    world.ending = undefined;
    world.events.clear();
    return change;
  }

  /** Takes back every prediction, then follows the server's patch. Returns the patch that takes them back. */
  confirm(patch: Patch): Patch {
    const { state } = this.mirror;
    const mark = state.journal.length;
    state.revert(0);
    const takenBack = patchBuilder(state, mark)(this.seat);
    this.mirror.apply(patch);
    return takenBack;
  }

  private run(seat: number, command: unknown): boolean {
    const { state, board: world, referee } = this.mirror;
    const verdict = referee.judge(seat, command);
    if (!verdict.ok) return false;
    state.learned = false;
    state.writable = true;
    // No view tells what id a new actor will get, and the next command might name it. This keeps a spawn from landing on
    // a known actor meanwhile, and shows that there was one.
    const lastId = state.column('engine.lastId');
    const highest = state.actors.living.at(-1)?.id ?? 0;
    lastId.set(0, highest);
    spendPoints(world, verdict.rule);
    verdict.rule.run(world, verdict.chosen);
    if (world.ending || world.seats[seat].points === 0) state.write(state.column('turn.active'), 0, frozenJson([]));
    return lastId.get(0) === highest;
  }
}
