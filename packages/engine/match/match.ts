import { show } from '../json.js';
import { messageOf } from '../message-of.js';
import type { LiveWorld } from '../realtime/live-world.js';
import { RESTART_TURN, UNDO } from '../rules/command.js';
import type { Game } from '../rules/game.js';
import type { Pieces } from '../rules/pieces.js';
import { Referee } from '../rules/referee.js';
import { refusal, type CommandJson, type Refusal } from '../rules/refusal.js';
import type { Outcome, Turn } from '../rules/world.js';
import { Fog } from '../sight/fog.js';
import { Memory } from '../sight/memory.js';
import { patchBuilder } from './build-patch.js';
import { buildSnapshot, buildView } from './build-view.js';
import { CommandRunner, type Ran } from './command-runner.js';
import { hashJson } from './hash.js';
import { Mirror } from './mirror.js';
import type { Random } from './random.js';
import { writePatch } from './restore-state.js';
import { SAVE_FORMAT, type Save } from './save-format.js';
import type { MapOutline, State } from './state.js';
import { UndoHistory } from './undo-history.js';
import type { Change, Patch, Step, View } from './view.js';
import { ALL, OBSERVER, type Eyes } from './viewer.js';
import { Watchers } from './watchers.js';
import { WorldWriter } from './world-writer.js';

/** `failures` holds what sealed orders threw, if this command had them resolved and any did. */
export type SubmitResult = { readonly ok: true; readonly failures?: readonly unknown[] } | Refusal;

export interface Insides {
  readonly state: State;
  readonly live: LiveWorld | undefined;
  readonly watchers: Watchers;
}

const NO_SEAT = -1;
const TICK = { type: 'tick' };

/** A game being played. Made by `createMatch` or `loadMatch`. */
export class Match<D extends Pieces = Pieces> {
  private readonly world: WorldWriter;
  /** The same world, in real time. */
  private readonly live: LiveWorld | undefined;
  private readonly referee: Referee;
  private readonly runner: CommandRunner;
  private readonly history: UndoHistory;
  private readonly watchers = new Watchers();
  /** In a game with secrets, each seat's commands are judged on its own view. */
  private readonly mirrors = new Map<number, Mirror>();
  private readonly lookouts: (Referee | undefined)[] = [];

  /** Goes on from a saved undo history, or else starts the match once `layOut` has put the map's actors on it. */
  constructor(
    readonly game: Game<D>,
    private readonly state: State,
    start: { undo: readonly Patch[] } | { layOut: (world: WorldWriter) => void },
  ) {
    if (game.schema.hasFog) state.memory = new Memory(state, (state.fog = new Fog(state)));
    this.live = game.turns.realTime?.createWorld(state);
    this.world = this.live ?? new WorldWriter(state);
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

  /** Its name, grid and size; the terrain is in a view. */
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

  /** How many ticks have passed; always 0 in turns. */
  get tick(): number {
    return this.world.turn.tick ?? 0;
  }

  /** Null until the match is over. */
  get outcome(): Outcome | null {
    return this.world.outcome;
  }

  /** @internal For a `Probe`. */
  get insides(): Insides {
    return { state: this.state, live: this.live, watchers: this.watchers };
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

  /**
   * One tick of a match in real time; nothing once it is over. A rule that throws is taken back and listed in
   * `failures`, and the rest of the tick goes on.
   */
  step(): { readonly failures?: readonly unknown[] } {
    const { state, live } = this;
    if (!live) throw new Error(`"${this.game.name}" is played in turns, so it has no ticks.`);
    if (state.writable) throw new Error('A rule cannot run a tick.');
    if (this.outcome) return {};
    const mark = state.journal.length;
    try {
      this.runner.tick(() => live.advance());
    } finally {
      state.writable = false;
    }
    const failures = live.failures.splice(0);
    this.publish(mark, NO_SEAT, undefined);
    return failures.length > 0 ? { failures } : {};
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

  /** What a seat may see; with null, what a spectator may; with `'observer'`, that without the fog. */
  view(eyes: Eyes = null): View<D> {
    return buildView(this.state, this.admitEyes(eyes)) as unknown as View<D>;
  }

  /** Calls the listener after each command and tick with what it changed in a view. Returns a function that stops it. */
  watch(eyes: Eyes, listener: (change: Change<D>) => void): () => void {
    return this.watchers.add(this.admitEyes(eyes), ({ patch, events }) => listener({ patch, events } as Change<D>));
  }

  /** Calls the listener after each command with all that it did. Returns a function that stops it. */
  record(listener: (step: Step<D>) => void): () => void {
    return this.watchers.add(ALL, (step) => listener(step as unknown as Step<D>));
  }

  /** @internal Does a recorded step again from its patch. No rule runs, so it works however the rules have changed. */
  redo(step: Step): void {
    if (this.live) throw new Error('A match in real time is played again by its commands and ticks.');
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
      world.abandon();
      return { ...refusal('ruleFailed', `The rules failed: ${messageOf(cause)}`), cause };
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
  private publish(mark: number, seat: number, command: CommandJson | undefined): void {
    const { events } = this.world;
    if (this.watchers.size + this.mirrors.size > 0) {
      const patchFor = patchBuilder(this.state, mark);
      const { audiences } = events;
      for (const [viewer, mirror] of this.mirrors) mirror.apply(patchFor(viewer));
      this.watchers.queue(!command, (viewer) => ({
        seat,
        command: command ?? TICK,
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
    if (this.live) return (this.lookouts[seat] ??= new Referee(this.game, this.live.knownTo(seat), () => undefined));
    let mirror = this.mirrors.get(seat);
    if (!mirror) this.mirrors.set(seat, (mirror = new Mirror(this.game, buildView(this.state, seat))));
    return mirror.referee;
  }

  private admitEyes(eyes: Eyes): Eyes {
    if (eyes === OBSERVER) return this.game.schema.hasFog ? eyes : null;
    if (eyes === null || (Number.isInteger(eyes) && eyes >= 0 && eyes < this.seatCount)) return eyes;
    throw new RangeError(`There is no seat ${show(eyes)} in a match of ${this.seatCount}.`);
  }
}
