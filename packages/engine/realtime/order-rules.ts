import type { Pieces } from '../rules/pieces.js';
import { moveOrder } from './basic-orders.js';
import type { OrderRule } from './order.js';

/** By type: the engine's orders, then those of traits, then the game's own, each in place of an earlier one of its type. */
export function orderRulesOf(own: readonly OrderRule[], { actors }: Pieces): Map<string, OrderRule> {
  const ofTraits = Object.values(actors).flatMap(({ traits = [] }) => traits.flatMap(({ orders = [] }) => orders));
  return new Map([moveOrder, ...ofTraits, ...own].map((rule) => [rule.type, rule]));
}
