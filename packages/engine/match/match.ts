import { show } from '../json.js';
import { RESTART_TURN, UNDO } from '../rules/command.js';
import type { Game } from '../rules/game.js';
import type { Pieces } from '../rules/pieces.js';
import { Referee } from '../rules/referee.js';
import { refusal, type CommandJson, type Refusal } from '../rules/refusal.js';
import type { Outcome, Turn } from '../rules/world.js';
import { patchBuilder } from './build-patch.js';
import { buildSnapshot, buildView } from './build-view.js';
import { CommandRunner, type Ran } from './command-runner.js';
import { hashJson } from './hash.js';
import { Mirror } from './mirror.js';
import type { Random } from './random.js';
import { writePatch } from './restore-state.js';
import { SAVE_FORMAT, type Save } from './save-format.js';
import { ALL, type MapOutline, type State } from './state.js';
import { UndoHistory } from './undo-history.js';
import type { Change, Patch, Step, View } from './view.js';
import { Watchers } from './watchers.js';
import { WorldWriter } from './world-writer.js';

/** `failures` holds what sealed orders threw, if this command had them resolved and any did. */
export type SubmitResult = { readonly ok: true; readonly failures?: readonly unknown[] } | Refusal;

/** A game being played. Made by `createMatch` or `loadMatch`. */
export class Match<D extends Pieces = Pieces> {
  private readonly world: WorldWriter;
  private readonly referee: Referee;
  private readonly runner: CommandRunner;
  private readonly history: UndoHistory;
  private readonly watchers = new Watchers();
  /** In a game with secrets, each seat's commands are judged on its own view. */
  private readonly mirrors = new Map<number, Mirror>();

  /** Goes on from a saved undo history, or else starts the match once `layOut` has put the map's actors on it. */
  constructor(
    readonly game: Game<D>,
    private readonly state: State,
    start: { undo: readonly Patch[] } | { layOut: (world: WorldWriter) => void },
  ) {
    this.world = new WorldWriter(state);
    this.referee = new Referee(game, this.world, (seat) => (state.actingSeat = seat));
    this.history = new UndoHistory(state);
    this.runner = new CommandRunner(state, this.world, this.referee, this.history);
    if ('undo' in start) {
      this.history.load(start.undo);
      return;
    }
    this.runner.begin(start.layOut);
    state.writable = false;
    this.world.events.clear();
    this.history.close(0);
  }

  get map(): MapOutline {
    return this.state.map;
  }

  get seatCount(): number {
    return this.state.seatCount;
  }

  /** The seats that may give a command now. */
  get activeSeats(): number[] {
    return [...this.world.turn.active];
  }

  /** Whose turn it is, and how far the match has come. */
  get turn(): Turn {
    return this.world.turn;
  }

  get outcome(): Outcome | null {
    return this.world.outcome;
  }

  /** Listed as they are asked for, so finish reading before the next command. Undo is not among them. */
  legalCommands(seat: number): Iterable<CommandJson> {
    const list = (): Iterator<CommandJson> => this.refereeFor(seat).legalCommands(seat);
    return { [Symbol.iterator]: list };
  }

  /** A random legal command, found without listing them all. */
  sampleCommand(seat: number, random: Random): CommandJson | undefined {
    return this.refereeFor(seat).sample(seat, random);
  }

  /** Runs a command, which may be any value from anywhere. A refusal changes nothing. */
  submit(seat: number, command: unknown): SubmitResult {
    return this.transact(seat, () => this.runner.run(seat, command, this.refereeFor(seat)));
  }

  /** Tells the rules that the seat's clock has run out. The engine keeps no clock; whoever hosts the match does. */
  timeOut(seat: number, inARow = 1): SubmitResult {
    return this.transact(seat, () => this.runner.timeOut(seat, inARow));
  }

  /** Takes back the seat's last command. The same as submitting `{ type: 'undo' }`. */
  undo(seat: number): SubmitResult {
    return this.submit(seat, { type: UNDO });
  }

  /** Takes back all that can be. The same as submitting `{ type: 'restartTurn' }`. */
  restartTurn(seat: number): SubmitResult {
    return this.submit(seat, { type: RESTART_TURN });
  }

  /** What a seat may see; with null, what a spectator may. */
  view(seat: number | null = null): View<D> {
    this.demandViewer(seat);
    return buildView(this.state, seat) as unknown as View<D>;
  }

  /** Calls the listener after each command with what it changed in a seat's view. Returns a function that stops it. */
  watch(seat: number | null, listener: (change: Change<D>) => void): () => void {
    this.demandViewer(seat);
    return this.watchers.add(seat, ({ patch, events }) => listener({ patch, events } as Change<D>));
  }

  /** Calls the listener after each command with all that it did. Returns a function that stops it. */
  record(listener: (step: Step<D>) => void): () => void {
    return this.watchers.add(ALL, (step) => listener(step as unknown as Step<D>));
  }

  /** Does a recorded step again from its patch. No rule runs, so it works however the rules have changed. */
  redo(step: Step): void {
    const mark = this.state.journal.length;
    try {
      writePatch(this.state, step.patch);
    } catch (error) {
      this.state.rollBack(mark);
      throw error;
    }
    this.world.events.restore(step);
    this.publish(mark, step.seat, step.command);
  }

  /** Covers the whole state, with the random generator. */
  hash(): string {
    return hashJson(buildSnapshot(this.state));
  }

  /** Plain JSON for `loadMatch`. It holds every secret. */
  save(): Save {
    const { version } = this.game;
    return { format: SAVE_FORMAT, version, ...buildSnapshot(this.state), undo: this.history.save() };
  }

  private transact(seat: number, run: () => Ran): SubmitResult {
    const { state, world } = this;
    if (state.writable) throw new Error('A rule cannot submit a command.');
    const mark = state.journal.length;
    let ran: Ran;
    try {
      ran = run();
    } catch (cause) {
      state.rollBack(mark);
      world.events.clear();
      world.failures.length = 0;
      const message = cause instanceof Error ? cause.message : String(cause);
      return { ...refusal('ruleFailed', `The rules failed: ${message}`), cause };
    } finally {
      state.writable = false;
      world.ending = undefined;
    }
    if (!ran.ok) return ran;
    const result =
      world.failures.length > 0 ? ({ ok: true, failures: world.failures.splice(0) } as const) : ({ ok: true } as const);
    this.publish(mark, seat, ran.command);
    return result;
  }

  /** Listeners are called last, so that one that throws or submits finds the match in order. */
  private publish(mark: number, seat: number, command: CommandJson): void {
    const { events } = this.world;
    if (this.watchers.size + this.mirrors.size > 0) {
      const patchFor = patchBuilder(this.state, mark);
      const { audiences } = events;
      for (const [viewer, mirror] of this.mirrors) mirror.apply(patchFor(viewer));
      this.watchers.queue((viewer) => ({
        seat,
        command,
        patch: patchFor(viewer),
        events: events.shownTo(viewer),
        audiences,
      }));
    }
    events.clear();
    this.history.close(mark);
    this.watchers.deliver();
  }

  private refereeFor(seat: number): Referee {
    if (!this.game.schema.hasSecrets || this.referee.refuseSeat(seat)) return this.referee;
    let mirror = this.mirrors.get(seat);
    if (!mirror) this.mirrors.set(seat, (mirror = new Mirror(this.game, buildView(this.state, seat))));
    return mirror.referee;
  }

  private demandViewer(seat: number | null): void {
    if (seat !== null && !(Number.isInteger(seat) && seat >= 0 && seat < this.seatCount)) {
      throw new RangeError(`There is no seat ${show(seat)} in a match of ${this.seatCount}.`);
    }
  }
}
