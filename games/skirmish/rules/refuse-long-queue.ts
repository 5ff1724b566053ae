import { MAX_QUEUED_ORDERS, type AnyActor, type Reason } from 'tilewright/engine';

export function refuseLongQueue(
  _board: unknown,
  { actors, queue }: { actors: readonly AnyActor[]; queue: boolean },
): Reason {
  const isFull = queue && actors.some(({ orders = [] }) => orders.length >= MAX_QUEUED_ORDERS);
  return isFull && `A unit can have at most ${MAX_QUEUED_ORDERS} orders.`;
}
