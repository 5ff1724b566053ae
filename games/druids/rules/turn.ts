import { command, type Command, type World } from 'tilewright/engine';
import { takeForm } from './druid.js';
import { collectBounty, collectIncome, loseUnspentMana } from './mana.js';
import { ANIMAL_ACTIONS, DRUIDS, type Druids } from './pieces.js';

export const endTurn: Command<Druids> = command({ run: (world) => world.endTurn() });

function disown(world: World<Druids>, isLost: (owner: number) => boolean): void {
  for (const tile of world.tiles()) {
    const owner = world.layers.owner.get(tile);
    if (owner !== null && isLost(owner)) world.layers.owner.set(tile, null);
  }
}

/** A map may be played by fewer seats than it has room for. */
export function setup(world: World<Druids>): void {
  disown(world, (owner) => owner >= world.seats.length);
  afterCommand(world);
}

export function onTurnStart(world: World<Druids>): void {
  collectIncome(world);
  for (const druid of world.actors({ seat: world.seat })) {
    if (druid.form === 'turtle') takeForm(world, druid, 'human');
    // Only a map can have put another animal here, and it keeps its form for its first turn.
    const { form } = druid;
    druid.actions = form === 'human' || form === 'turtle' ? DRUIDS[druid.kind].actions : ANIMAL_ACTIONS[form];
  }
}

export function onTurnEnd(world: World<Druids>): void {
  loseUnspentMana(world);
  for (const druid of world.actors({ seat: world.seat })) {
    if (druid.form !== 'turtle') takeForm(world, druid, 'human');
    druid.actions = 0;
    druid.waiting = false;
  }
}

/** Puts out every seat that has no land. */
export function afterCommand(world: World<Druids>): void {
  const isLanded = (seat: number): boolean =>
    world.tiles().some((tile) => world.layers.owner.get(tile) === seat && world.terrainAt(tile) !== 'relic');
  world.seats.forEach(({ out }, seat) => {
    if (out || isLanded(seat)) return;
    world.eliminate(seat);
    if (seat !== world.seat && world.turn.number > 0) collectBounty(world, seat);
    clearAway(world, seat);
  });
}

/** Nobody gains by a resignation. */
export function onResign(world: World<Druids>): void {
  clearAway(world, world.seat);
}

function clearAway(world: World<Druids>, seat: number): void {
  world.seats[seat].mana = 0;
  for (const druid of world.actors({ seat })) world.remove(druid);
  disown(world, (owner) => owner === seat);
}
