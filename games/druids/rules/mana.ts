import type { Board, World } from 'tilewright/engine';
import type { Druids } from './pieces.js';

/** An income under this is saved up to it, so that a seat can always afford a guardian in the end. */
const SAVINGS_CAP = 5;
const LEAST_BOUNTY = 5;

interface Holdings {
  land: number;
  relics: number;
}

/** What each seat owns. */
export function holdings(board: Board<Druids>): Holdings[] {
  const all = board.seats.map(() => ({ land: 0, relics: 0 }));
  for (const tile of board.tiles()) {
    const owner = board.layers.owner.get(tile);
    if (owner !== null) all[owner][board.terrainAt(tile) === 'relic' ? 'relics' : 'land']++;
  }
  return all;
}

export function incomeOf({ settings }: Board<Druids>, { land, relics }: Holdings): number {
  return land * settings.landMana + relics * settings.relicMana;
}

export function collectIncome(world: World<Druids>): void {
  const purse = world.seats[world.seat];
  const income = incomeOf(world, holdings(world)[world.seat]);
  purse.income = income;
  purse.earned += income;
  purse.mana = income < SAVINGS_CAP ? Math.min(SAVINGS_CAP, purse.mana + income) : purse.mana + income;
  world.emit('income', { seat: world.seat, mana: income });
}

export function loseUnspentMana(world: World<Druids>): void {
  const purse = world.seats[world.seat];
  purse.mana = purse.income < SAVINGS_CAP ? Math.min(SAVINGS_CAP, purse.mana) : 0;
}

export function collectBounty(world: World<Druids>, loser: number): void {
  const [purse, lost] = [world.seats[world.seat], world.seats[loser]];
  const mana = Math.max(LEAST_BOUNTY, Math.floor(lost.earned / 10) + lost.mana);
  purse.mana += mana;
  purse.earned += mana;
  world.emit('bounty', { seat: world.seat, loser, mana });
}
