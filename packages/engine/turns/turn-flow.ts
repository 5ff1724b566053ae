import { frozenJson, type Json } from '../json.js';
import type { State } from '../match/state.js';
import type { WorldWriter } from '../match/world-writer.js';
import type { CommandRule } from '../rules/command.js';
import type { Hooks } from '../rules/game.js';
import type { Slot, TurnOrder } from './turn-order.js';

/** Hooks that end every turn as it starts would otherwise hang the match. */
const MAX_EMPTY_TURNS = 10_000;

export function spendPoints(world: WorldWriter, { points: cost = 1 }: CommandRule): void {
  const holder = world.seats[world.seat];
  if (holder.points !== undefined) holder.points = cost === 'all' ? 0 : holder.points - cost;
}

/** Moves a match on from phase to phase and turn to turn, and ends it when one team is left. */
export class TurnFlow {
  private readonly order: TurnOrder;
  private readonly hooks: Hooks;

  constructor(
    private readonly state: State,
    private readonly world: WorldWriter,
  ) {
    this.order = state.game.turns;
    this.hooks = state.game.hooks;
  }

  begin(): void {
    this.hooks.setup?.(this.world);
    if (!this.isOver()) this.startTurn();
    this.proceed();
  }

  /** The seats that share this turn and are still in the match. */
  get seats(): number[] {
    const slot = this.slots[this.number('engine.slotsUsed') - 1] as Slot | undefined;
    return slot ? this.stillIn(slot) : [];
  }

  /** Acts on whatever the rules have brought about, until someone has to give a command. */
  proceed(): void {
    const { world } = this;
    for (let passed = 0; !this.isOver(); passed++) {
      if (passed > MAX_EMPTY_TURNS) throw new Error(`${MAX_EMPTY_TURNS} turns ended in a row with nobody to act.`);
      const ending = this.seats.length === 0 ? 'turn' : (world.ending ?? this.endingByPoints());
      if (!ending) return;
      world.ending = undefined;
      world.forbidUndo();
      const phases = this.order.phases ?? [];
      const nextPhase = phases[phases.indexOf(world.turn.phase ?? '') + 1];
      if (ending === 'phase' && nextPhase) {
        this.startPhase(nextPhase);
        continue;
      }
      this.forEachSeat(this.hooks.onTurnEnd);
      if (!this.isOver()) this.startTurn();
    }
    this.set('turn.active', []);
  }

  private endingByPoints(): 'phase' | undefined {
    // Sealed orders end their phase by being resolved.
    return !this.order.sealed && this.world.seats[this.seats[0]].points === 0 ? 'phase' : undefined;
  }

  private startTurn(): void {
    const { world } = this;
    world.ending = undefined;
    const slot = this.nextSlot();
    if (!slot) return world.finish({ winners: [] });
    const [firstPhase = null] = this.order.phases ?? [];
    this.set('turn.number', world.turn.number + 1);
    this.set('turn.actor', slot.actor ?? null);
    world.emit('turnStarted', { seats: this.seats, round: world.turn.round });
    this.startPhase(firstPhase, this.hooks.onTurnStart);
  }

  private startPhase(phase: string | null, turnHook?: Hooks['onTurnStart']): void {
    const { seats } = this;
    this.set('turn.phase', phase);
    this.set('turn.active', seats);
    if (this.order.points) for (const seat of seats) this.world.seats[seat].points = this.order.points;
    this.forEachSeat(turnHook);
    if (phase !== null && !this.world.ending) {
      this.world.emit('phaseStarted', { phase });
      this.forEachSeat(this.hooks.onPhaseStart);
    }
    // A hook may have put out one of several seats, or left it no points.
    const acting = this.seats.filter((seat) => !this.order.sealed || this.world.seats[seat].points !== 0);
    if (acting.length < seats.length) this.set('turn.active', acting);
    if (acting.length === 0) this.world.endPhase();
  }

  private nextSlot(): Slot | undefined {
    const isPlayable = (slot: Slot): boolean => this.stillIn(slot).length > 0;
    let position = this.number('engine.slotsUsed');
    while (position < this.slots.length && !isPlayable(this.slots[position])) position++;
    if (position >= this.slots.length) {
      const round = this.order.round(this.world).filter(isPlayable);
      this.set('engine.slots', round);
      this.set('turn.round', this.world.turn.round + 1);
      position = 0;
    }
    this.set('engine.slotsUsed', position + 1);
    return this.slots[position];
  }

  private stillIn({ seats, actor }: Slot): number[] {
    if (actor !== undefined && this.state.actors.get(actor)?.seat !== seats[0]) return [];
    return seats.filter((seat) => this.world.seats[seat]?.out === false);
  }

  /** Finishes the match if eliminations have decided it. */
  isOver(): boolean {
    const { seats } = this.world;
    const left = seats.find(({ out }) => !out);
    const isRival = ({ team }: { team: number }): boolean => team !== left?.team;
    if (!left || (seats.some(isRival) && seats.every((seat) => seat.out || !isRival(seat)))) {
      this.world.finish({ winners: seats.flatMap((seat, number) => (isRival(seat) ? [] : [number])) });
    }
    return this.world.outcome !== null;
  }

  /** Runs a hook for each seat of this turn, also for one whose actor has just been removed. */
  private forEachSeat(hook: Hooks['onTurnStart']): void {
    if (!hook) return;
    for (const seat of this.slots[this.number('engine.slotsUsed') - 1].seats) {
      if (this.world.seats[seat].out || this.world.outcome) continue;
      this.state.actingSeat = seat;
      hook(this.world);
    }
  }

  private get slots(): readonly Slot[] {
    return this.state.column('engine.slots').get(0) as unknown as readonly Slot[];
  }

  private number(name: string): number {
    return this.state.column(name).get(0) as number;
  }

  private set(name: string, value: Json | readonly Slot[]): void {
    this.state.write(this.state.column(name), 0, frozenJson(value));
  }
}
