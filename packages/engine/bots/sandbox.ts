import type { Column } from '../match/column.js';
import { CommandRunner } from '../match/command-runner.js';
import { seedState, type Random } from '../match/random.js';
import { restoreState } from '../match/restore-state.js';
import type { State } from '../match/state.js';
import { UndoHistory } from '../match/undo-history.js';
import type { View } from '../match/view.js';
import { WorldWriter } from '../match/world-writer.js';
import { frozenJson } from '../json.js';
import type { Game } from '../rules/game.js';
import { Referee } from '../rules/referee.js';
import type { CommandJson } from '../rules/refusal.js';

/** Beyond any evaluation. */
export const WIN = 1e9;
/** What an evaluation counts against a budget, where a command counts 1. */
const EVALUATION_WORK = 2;

export interface Move {
  readonly seat: number;
  readonly command: CommandJson;
}

/**
 * A match made from one seat's view, in which commands are tried and then taken back by the journal. It knows no
 * secret: what the view leaves out has its starting value, or what the game's `imagine` gives it.
 */
export class Sandbox {
  /** Whose view it was made from. */
  readonly seat: number;
  readonly world: WorldWriter;
  /** Commands run and boards evaluated so far. */
  work = 0;
  /** Whether the last command drew on chance. */
  wasChancy = false;
  /** The first line of commands whose last one threw. */
  wayToThrow: readonly Move[] | undefined;
  private readonly played: (Move & { readonly mark: number })[] = [];
  private readonly state: State;
  private readonly generator: Column;
  private readonly referee: Referee;
  private readonly runner: CommandRunner;

  constructor(
    readonly game: Game,
    view: View,
    readonly random: Random,
  ) {
    if (game.turns.realTime) throw new Error(`"${game.name}" runs in real time, where its own bot() plays.`);
    if (view.seat === null || !view.turn.active.includes(view.seat))
      throw new Error('A bot needs the view of a seat that is to act.');
    const seat = (this.seat = view.seat);
    const state = (this.state = restoreState(game, view));
    const world = (this.world = new WorldWriter(state));
    this.referee = new Referee(game, world, (acting) => (state.actingSeat = acting));
    this.runner = new CommandRunner(state, world, this.referee, new UndoHistory(state));
    world.events.isMuted = !game.story;
    state.actingSeat = seat;
    state.writable = true;
    this.resumeRound();
    state.column('engine.lastId').set(0, game.schema.hasFog ? 0 : (view.actors.at(-1)?.id ?? 0));
    this.generator = state.column('engine.random');
    this.generator.set(0, seedState(random.next()));
    game.imagine?.(world, seat);
    state.writable = false;
    state.journal.length = 0;
  }

  /** Where `takeBack` returns to. */
  get mark(): number {
    return this.state.journal.length;
  }

  /** The seat that is to act, this one's first; undefined once the match is over. */
  get mover(): number | undefined {
    const { active } = this.world.turn;
    return active.includes(this.seat) ? this.seat : active[0];
  }

  /** Whether the match has ended, or this seat is out. */
  get isOver(): boolean {
    return this.world.outcome !== null || this.world.seats[this.seat].out;
  }

  /** Says whether it was legal, and ran without throwing. */
  play(command: CommandJson): boolean {
    const { state, world, generator, mark, mover = -1 } = this;
    const before = generator.get(0);
    this.work++;
    try {
      const { ok } = this.runner.run(mover, command, this.referee);
      if (world.failures.length > 0) throw world.failures[0];
      if (ok) this.played.push({ seat: mover, command, mark });
      return ok;
    } catch {
      this.wayToThrow ??= [...this.played, { seat: mover, command }].map(({ seat, command }) => ({ seat, command }));
      // The rules may fairly rely on what a view leaves out.
      this.takeBack(mark);
      return false;
    } finally {
      this.wasChancy = generator.get(0) !== before;
      state.writable = false;
      world.ending = undefined;
      world.abandon();
    }
  }

  /** Undoes all that was played since the mark. Chance is not wound back. */
  takeBack(mark: number): void {
    const { generator } = this;
    const drawn = generator.get(0);
    this.state.rollBack(mark);
    while ((this.played.at(-1)?.mark ?? -1) >= mark) this.played.pop();
    // Each try gets other luck.
    generator.set(0, drawn);
  }

  /** One of the mover's legal commands, drawn at random. */
  sample(): CommandJson | undefined {
    return this.referee.sample(this.mover ?? -1, this.random);
  }

  /** Says whether there was a command to play. */
  playAtRandom(): boolean {
    const command = this.sample();
    return command !== undefined && this.play(command);
  }

  /** All that the mover may do, unless that is more than `most`. */
  list(most: number): CommandJson[] | undefined {
    const commands: CommandJson[] = [];
    for (const command of this.referee.legalCommands(this.mover ?? -1))
      if (commands.push(command) > most) return undefined;
    return commands;
  }

  /** How good the board is for this seat: `WIN`, `-WIN`, or else the game's evaluation. */
  score(): number {
    const { world, seat, game } = this;
    const { outcome } = world;
    if (outcome) return outcome.winners.includes(seat) ? WIN : outcome.winners.length > 0 ? -WIN : 0;
    if (world.seats[seat].out) return -WIN;
    if (!game.evaluate) return 0;
    this.work += EVALUATION_WORK;
    this.state.actingSeat = seat;
    const score = game.evaluate(world, seat);
    if (Math.abs(score) < WIN) return score;
    throw new RangeError(
      `In the game "${game.name}", evaluate must give a number between -${WIN} and ${WIN}, not ${score}.`,
    );
  }

  /** A view says whose turn it is, but neither whose come next nor what others have sealed. */
  private resumeRound(): void {
    const { state, world, seat } = this;
    const { turns } = this.game;
    const slots = turns.round(world);
    const { actor } = world.turn;
    const place = slots.findIndex((slot) => (actor === null ? slot.seats.includes(seat) : slot.actor === actor));
    state.column('engine.slots').set(0, frozenJson(place < 0 ? [{ seats: [seat] }] : slots));
    state.column('engine.slotsUsed').set(0, Math.max(0, place) + 1);
    if (!turns.sealed) return;
    const rivals = world.seats.flatMap(({ out }, other) => (out || world.areAllies(seat, other) ? [] : [other]));
    for (const rival of rivals) world.seats[rival].points = turns.points;
    state.column('turn.active').set(0, frozenJson([...new Set([...world.turn.active, ...rivals])]));
  }
}
