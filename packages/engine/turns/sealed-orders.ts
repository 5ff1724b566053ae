import { frozenJson } from '../json.js';
import type { State } from '../match/state.js';
import type { WorldWriter } from '../match/world-writer.js';
import type { SealedOrder } from '../rules/game.js';
import { readChoices, type Referee } from '../rules/referee.js';
import type { CommandJson } from '../rules/refusal.js';

/** Keeps a seat's command for later. Returns whether every seat has now given all of its own. */
export function sealOrder(state: State, world: WorldWriter, seat: number, command: CommandJson): boolean {
  const { orders = [], points } = world.seats[seat];
  world.forbidUndo();
  state.write(state.column('seat.orders'), seat, frozenJson([...orders, command]));
  return points === 0 && closeOrders(state, world, seat);
}

/** Takes no more orders from the seat. Returns whether it was the last that could give any. */
export function closeOrders(state: State, world: WorldWriter, seat: number): boolean {
  const open = world.turn.active.filter((other) => other !== seat && !world.seats[other].out);
  if (world.turn.active.includes(seat)) world.events.add({ type: 'ordersSealed', seat });
  state.write(state.column('turn.active'), 0, frozenJson(open));
  return open.length === 0;
}

/** Whatever an order throws is its own failure: refusing the command that set off the resolution would lock the match for good. */
function openOrder(
  state: State,
  world: WorldWriter,
  referee: Referee,
  seat: number,
  command: CommandJson,
): SealedOrder {
  function attempt<T>(task: () => T): T | undefined {
    const [mark, told, ending] = [state.journal.length, world.events.length, world.ending];
    state.actingSeat = seat;
    try {
      return task();
    } catch (error) {
      world.takeBack(mark, told, ending);
      world.failures.push(error);
      return undefined;
    }
  }
  // The rules may have changed since it was sealed, and what it names may be gone.
  const rule = state.game.commands.get(command.type);
  const chosen = rule && attempt(() => readChoices(world, rule, command));
  const isWhole = chosen !== undefined && !Object.values(chosen).includes(undefined);
  const fail = (): void => world.events.add({ type: 'orderFailed', seat, command });
  return {
    seat,
    command,
    isLegal: () => isWhole && attempt(() => referee.judgeChoices(seat, command).ok) === true,
    fail,
    run() {
      const hasRun = rule && isWhole && attempt(() => (rule.run(world, chosen), true));
      if (!hasRun) fail();
    },
  };
}

/** Resolves all sealed orders. Who sealed first plays no part in it. */
export function resolveOrders(state: State, world: WorldWriter, referee: Referee): void {
  const column = state.column('seat.orders');
  const seats = world.seats.map((_, offset) => (world.turn.round - 1 + offset) % state.seatCount);
  const queues = seats.map((seat) => {
    const commands = column.get(seat) as readonly CommandJson[];
    state.write(column, seat, frozenJson([]));
    return world.seats[seat].out ? [] : commands.map((command) => openOrder(state, world, referee, seat, command));
  });
  // Every seat's first order, then every seat's second.
  const orders = queues
    .flatMap((queue) => queue.map((order, rank) => ({ order, rank })))
    .sort((a, b) => a.rank - b.rank)
    .map(({ order }) => order);
  state.actingSeat = orders[0]?.seat ?? seats[0];
  (state.game.hooks.resolve ?? runInTurn)(world, orders);
  world.endPhase();
}

function runInTurn(world: { readonly outcome: unknown }, orders: readonly SealedOrder[]): void {
  for (const order of orders) {
    if (world.outcome) return;
    if (order.isLegal()) order.run();
    else order.fail();
  }
}
