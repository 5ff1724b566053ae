import type { Actor } from '../actors/actor.js';
import type { Json } from '../json.js';
import type { Pieces } from '../rules/pieces.js';
import type { World } from '../rules/world.js';

/** What an actor has been told to do: plain JSON, in its field `orders`, which its own team sees. */
export interface Order {
  readonly type: string;
  readonly [detail: string]: Json;
}

/** True when the order is done, an order to do in its place, or nothing to go on with it. */
export type OrderResult = boolean | Order | undefined;

export interface OrderRule extends Record<'carryOut', unknown> {
  readonly type: string;
  /** @internal */
  carryOut(world: World, actor: Actor, order: Order): OrderResult;
}

/** Calling it makes an order. */
export type OrderKind<Details> = OrderRule & ((details: Details) => Order);

/** Declares a kind of order, to be listed in the game's `orders`. `carryOut` runs on each tick while it is an actor's first. */
export function defineOrder<D extends Pieces, Details extends object>(
  type: string,
  carryOut: (world: World<D>, actor: Actor<D>, details: Details) => OrderResult,
): OrderKind<Details> {
  // An order's details are only ever made by the function below, and its world is its own game's.
  const rule = { type, carryOut: carryOut as unknown as OrderRule['carryOut'] };
  return Object.assign((details: Details) => ({ ...details, type }) as Order, rule);
}
