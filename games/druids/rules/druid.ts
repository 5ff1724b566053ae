import type { Reason, Tile, World } from 'tilewright/engine';
import type { Druid, Druids, Form } from './pieces.js';

/** What a player calls the druid in its present shape. */
export function shapeName({ kind, form }: { kind: string; form: Form }): string {
  return form === 'human' ? kind : form;
}

export function refuseWaiting(druid: Druid): Reason {
  return druid.waiting && `The ${druid.kind} was just recruited, and waits until your next turn.`;
}

export function refuseSpent(druid: Druid): Reason {
  return refuseWaiting(druid) || (druid.actions === 0 && `The ${shapeName(druid)} has no actions left this turn.`);
}

export function takeForm(world: World<Druids>, druid: Druid, form: Form): void {
  if (druid.form === form) return;
  druid.form = form;
  world.emit('shifted', { actor: druid.id, form, at: druid });
}

/** A wolf, an eagle or a bear turns back with its last action. */
export function spendActions(world: World<Druids>, druid: Druid, actions: number): void {
  druid.actions -= actions;
  if (druid.actions === 0 && druid.form !== 'turtle') takeForm(world, druid, 'human');
}

/** Bridges are never owned. */
export function claim(world: World<Druids>, tile: Tile): void {
  if (world.terrainAt(tile) === 'land') world.layers.owner.set(tile, world.seat);
}
