import { frozenJson, type Json } from '../json.js';
import type { Column } from '../match/column.js';
import type { State } from '../match/state.js';
import type { WorldWriter } from '../match/world-writer.js';
import type { CommandRule } from '../rules/command.js';
import type { Hooks } from '../rules/game.js';
import type { Slot, TurnOrder } from './turn-order.js';

/** Hooks that end every turn as it starts would otherwise hang the match. */
const MAX_EMPTY_TURNS = 10_000;
const NOBODY: readonly number[] = Object.freeze([]);

export function spendPoints(world: WorldWriter, { points: cost = 1 }: CommandRule): void {
  const holder = world.seats[world.seat];
  if (holder.points !== undefined) holder.points = cost === 'all' ? 0 : holder.points - cost;
}

function isSameRound(round: readonly Slot[], last: readonly Slot[]): boolean {
  const isSame = ({ seats, actor }: Slot, place: number): boolean =>
    actor === last[place].actor &&
    seats.length === last[place].seats.length &&
    seats.every((seat, at) => seat === last[place].seats[at]);
  return round.length === last.length && round.every(isSame);
}

/** Moves a match on from phase to phase and turn to turn, and ends it when one team is left. */
export class TurnFlow {
  private readonly order: TurnOrder;
  private readonly hooks: Hooks;
  private readonly out: Column;
  private readonly cells: Readonly<
    Record<'number' | 'round' | 'phase' | 'active' | 'actor' | 'slots' | 'slotsUsed', Column>
  >;

  constructor(
    private readonly state: State,
    private readonly world: WorldWriter,
  ) {
    this.order = state.game.turns;
    this.hooks = state.game.hooks;
    this.out = state.column('seat.out');
    const [number, round, phase, active, actor] = ['number', 'round', 'phase', 'active', 'actor'].map((key) =>
      state.column(`turn.${key}`),
    );
    this.cells = {
      number,
      round,
      phase,
      active,
      actor,
      slots: state.column('engine.slots'),
      slotsUsed: state.column('engine.slotsUsed'),
    };
  }

  begin(): void {
    this.hooks.setup?.(this.world);
    if (!this.isOver()) this.startTurn();
    this.proceed();
  }

  /** The seats that share this turn and are still in the match. */
  private get seats(): readonly number[] {
    const slot = this.slots[this.slotsUsed - 1] as Slot | undefined;
    return slot ? this.stillIn(slot) : NOBODY;
  }

  /** Acts on whatever the rules have brought about, until someone has to give a command. */
  proceed(): void {
    const { world } = this;
    for (let passed = 0; !this.isOver(); passed++) {
      if (passed > MAX_EMPTY_TURNS) throw new Error(`${MAX_EMPTY_TURNS} turns ended in a row with nobody to act.`);
      const ending = this.seats.length === 0 ? 'turn' : (world.ending ?? this.endingByPoints());
      if (!ending) return this.dropThoseOut();
      world.ending = undefined;
      world.forbidUndo();
      const { phases } = this.order;
      const nextPhase = phases?.[phases.indexOf(world.turn.phase ?? '') + 1];
      if (ending === 'phase' && nextPhase) {
        this.startPhase(nextPhase);
        continue;
      }
      this.forEachSeat(this.hooks.onTurnEnd);
      if (!this.isOver()) this.startTurn();
    }
    this.set(this.cells.active, NOBODY);
  }

  /** In real time, a seat that is out leaves a turn that goes on. */
  private dropThoseOut(): void {
    if (this.order.realTime && this.seats.length !== this.world.turn.active.length)
      this.set(this.cells.active, this.seats);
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
    this.set(this.cells.number, world.turn.number + 1);
    this.set(this.cells.actor, slot.actor ?? null);
    world.events.add({ type: 'turnStarted', seats: this.seats, round: world.turn.round });
    this.startPhase(firstPhase, this.hooks.onTurnStart);
  }

  private startPhase(phase: string | null, turnHook?: Hooks['onTurnStart']): void {
    const { seats } = this;
    this.set(this.cells.phase, phase);
    this.set(this.cells.active, seats);
    if (this.order.points) for (const seat of seats) this.world.seats[seat].points = this.order.points;
    this.forEachSeat(turnHook);
    if (this.world.teller && seats.length > 0) {
      this.state.actingSeat = seats[0];
      this.world.teller.proceed();
    }
    if (phase !== null && !this.world.ending && this.seats.length > 0) {
      this.world.events.add({ type: 'phaseStarted', phase });
      this.forEachSeat(this.hooks.onPhaseStart);
    }
    // A hook may have put out one of several seats, or left it no points.
    if (!this.order.sealed) return;
    const acting = this.seats.filter((seat) => this.world.seats[seat].points !== 0);
    this.set(this.cells.active, Object.freeze(acting));
    if (acting.length === 0) this.world.endPhase();
  }

  private nextSlot(): Slot | undefined {
    const isPlayable = (slot: Slot): boolean => this.stillIn(slot).length > 0;
    let position = this.slotsUsed;
    while (position < this.slots.length && !isPlayable(this.slots[position])) position++;
    if (position >= this.slots.length) {
      const round = this.order.round(this.world).filter(isPlayable);
      if (!isSameRound(round, this.slots)) this.set(this.cells.slots, frozenJson(round));
      this.set(this.cells.round, this.world.turn.round + 1);
      position = 0;
    }
    this.set(this.cells.slotsUsed, position + 1);
    return this.slots[position];
  }

  /** The slot's own list where all of it is in. Plain loops here, as V8's array methods are slow on frozen lists. */
  private stillIn({ seats, actor }: Slot): readonly number[] {
    if (actor !== undefined && this.state.actors.get(actor)?.seat !== seats[0]) return NOBODY;
    for (let place = 0; place < seats.length; place++) {
      if (!this.isIn(seats[place])) return Object.freeze(seats.filter((seat) => this.isIn(seat)));
    }
    return seats;
  }

  private isIn(seat: number): boolean {
    return this.out.get(seat) === false;
  }

  /** Finishes the match if eliminations have decided it. */
  isOver(): boolean {
    const { seatCount, team } = this.state;
    let last: Json | undefined;
    for (let seat = 0; seat < seatCount; seat++) {
      if (!this.isIn(seat)) continue;
      if (last !== undefined && last !== team.get(seat)) return this.world.outcome !== null;
      last = team.get(seat);
    }
    const winners = this.world.seats.flatMap((seat, number) => (seat.team === last ? [number] : []));
    // A match of one team is not won by having no rivals.
    if (winners.length < seatCount) this.world.finish({ winners });
    return this.world.outcome !== null;
  }

  /** Runs a hook for each seat of this turn, also for one whose actor has just been removed. */
  private forEachSeat(hook: Hooks['onTurnStart']): void {
    if (!hook) return;
    for (const seat of this.slots[this.slotsUsed - 1].seats) {
      if (this.world.seats[seat].out || this.world.outcome) continue;
      this.state.actingSeat = seat;
      hook(this.world);
    }
  }

  private get slots(): readonly Slot[] {
    return this.cells.slots.get(0) as unknown as readonly Slot[];
  }

  private get slotsUsed(): number {
    return this.cells.slotsUsed.get(0) as number;
  }

  private set(cell: Column, value: Json): void {
    this.state.write(cell, 0, value);
  }
}
