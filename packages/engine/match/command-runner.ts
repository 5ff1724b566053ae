import { isObject } from '../json.js';
import { RESIGN, RESTART_TURN, TIME_OUT, UNDO } from '../rules/command.js';
import { readChoices, toJson, type Referee } from '../rules/referee.js';
import { refusal, type CommandJson, type Refusal } from '../rules/refusal.js';
import { closeOrders, resolveOrders, sealOrder } from '../turns/sealed-orders.js';
import { spendPoints, TurnFlow } from '../turns/turn-flow.js';
import type { State } from './state.js';
import type { UndoHistory } from './undo-history.js';
import type { WorldWriter } from './world-writer.js';

/** A command that ran, in the form that is stored; or why it did not. */
export type Ran = { readonly ok: true; readonly command: CommandJson } | Refusal;

/** Without this, two players who have both left would pass the turn back and forth for ever. */
const TIMEOUTS_TO_RESIGN = 3;

/** Runs the game's commands and the engine's own. Rolling back and telling anyone is left to the match. */
export class CommandRunner {
  private readonly flow: TurnFlow;
  /** Where in the journal the running command starts. */
  private mark = 0;

  constructor(
    private readonly state: State,
    private readonly world: WorldWriter,
    private readonly referee: Referee,
    private readonly history: UndoHistory,
  ) {
    this.flow = new TurnFlow(state, world);
  }

  begin(layOut: (world: WorldWriter) => void): void {
    this.open(0);
    layOut(this.world);
    this.state.fog?.look();
    this.flow.begin();
    this.world.teller?.opened();
    this.world.settle(0);
  }

  /** One tick of a match in real time. */
  tick(advance: () => void): void {
    this.open(0);
    this.state.learned = true;
    advance();
    this.flow.proceed();
    this.world.settle(this.mark);
  }

  /** `judge` sees what the seat sees, which may be less than the match's own referee does. */
  run(seat: number, given: unknown, judge: Referee): Ran {
    const { state, world } = this;
    const type = isObject(given) && given.type;
    if (type === UNDO || type === RESTART_TURN) return this.referee.refuseSeat(seat) ?? this.takeBack(seat, type);
    if (type === RESIGN && !state.game.commands.has(RESIGN)) return this.resign(seat);

    const verdict = judge.judge(seat, given);
    if (!verdict.ok) return verdict;
    const { rule } = verdict;
    const command = toJson(verdict);
    this.open(seat);
    spendPoints(world, rule);
    if (!state.game.turns.sealed) {
      rule.run(world, judge === this.referee ? verdict.chosen : readChoices(world, rule, command, verdict.chosen));
      this.close();
    } else if (sealOrder(state, world, seat, command)) {
      resolveOrders(state, world, this.referee);
      this.close();
    }
    return { ok: true, command };
  }

  timeOut(seat: number, inARow: number): Ran {
    const { world } = this;
    const { hooks } = this.state.game;
    return (
      this.referee.refuseSeat(seat) ??
      this.interrupt(seat, { type: TIME_OUT, inARow }, () => {
        world.events.add({ type: 'timedOut', seat });
        if (hooks.onTimeout) hooks.onTimeout(world, { inARow });
        else if (inARow >= TIMEOUTS_TO_RESIGN) this.withdraw(seat);
        else world.endTurn();
      })
    );
  }

  private resign(seat: number): Ran {
    const refused = this.referee.refuseSeat(seat);
    if (refused && (refused.code !== 'notYourTurn' || this.world.seats[seat].out)) return refused;
    return this.interrupt(seat, { type: RESIGN }, () => this.withdraw(seat));
  }

  private withdraw(seat: number): void {
    this.world.events.add({ type: 'resigned', seat });
    this.world.eliminate(seat);
    this.state.game.hooks.onResign?.(this.world);
  }

  /** What takes effect at once, even among sealed orders. There it ends the turn for its seat alone. */
  private interrupt(seat: number, command: CommandJson, effect: () => void): Ran {
    const { state, world } = this;
    this.open(seat);
    world.forbidUndo();
    effect();
    if (state.game.turns.sealed && !this.flow.isOver()) {
      world.ending = undefined;
      if (!closeOrders(state, world, seat)) {
        world.settle(this.mark);
        return { ok: true, command };
      }
      resolveOrders(state, world, this.referee);
    }
    this.close();
    return { ok: true, command };
  }

  private takeBack(seat: number, type: string): Ran {
    if (this.history.steps === 0) return refusal('illegal', 'There is nothing that can be undone.');
    const steps = type === UNDO ? 1 : this.history.steps;
    this.history.takeBack(steps);
    this.world.events.add({ type: 'undone', seat, steps });
    return { ok: true, command: { type } };
  }

  private open(seat: number): void {
    const { state } = this;
    this.world.prepare();
    this.mark = state.journal.length;
    state.actingSeat = seat;
    state.final = state.learned = false;
    state.writable = true;
  }

  private close(): void {
    const { afterCommand } = this.state.game.hooks;
    this.world.teller?.proceed();
    afterCommand?.(this.world);
    if (afterCommand) this.world.teller?.proceed();
    this.flow.proceed();
    this.world.settle(this.mark);
    this.history.count();
  }
}
