import { isObject, show } from '../json.js';
import { RESTART_TURN, UNDO } from '../rules/command.js';
import type { Game } from '../rules/game.js';
import type { Pieces } from '../rules/pieces.js';
import { readChoices, Referee, toJson, type Accepted } from '../rules/referee.js';
import { refusal, type CommandJson, type Refusal } from '../rules/refusal.js';
import type { Outcome } from '../rules/world.js';
import { resolveOrders, sealOrder } from '../turns/sealed-orders.js';
import { TurnFlow } from '../turns/turn-flow.js';
import { patchBuilder } from './build-patch.js';
import { buildSnapshot, buildView } from './build-view.js';
import { hashJson } from './hash.js';
import { Mirror } from './perspective.js';
import type { Random } from './random.js';
import { writePatch } from './restore-state.js';
import { SAVE_FORMAT, type Save } from './save-format.js';
import { ALL, type State } from './state.js';
import { UndoHistory } from './undo-history.js';
import type { Change, Patch, Step, View } from './view.js';
import { Watchers } from './watchers.js';
import { WorldWriter } from './world-writer.js';

export type SubmitResult = { readonly ok: true } | Refusal;

/** A game being played. Made by `createMatch` or `loadMatch`. */
export class Match<D extends Pieces = Pieces> {
  private readonly world: WorldWriter;
  private readonly referee: Referee;
  private readonly flow: TurnFlow;
  private readonly history: UndoHistory;
  private readonly watchers = new Watchers();
  /** In a game with secrets, each seat's commands are judged on its own view. */
  private readonly mirrors = new Map<number, Mirror>();

  /** Goes on from a saved undo history, or else starts the match once `layOut` has put the map's actors on it. */
  constructor(
    readonly game: Game<D>,
    private readonly state: State,
    start: { undo: readonly Patch[] } | { layOut(world: WorldWriter): void },
  ) {
    this.world = new WorldWriter(state);
    this.referee = new Referee(game, this.world, (seat) => (state.actingSeat = seat));
    this.flow = new TurnFlow(state, this.world);
    this.history = new UndoHistory(state);
    if ('undo' in start) {
      this.history.load(start.undo);
      return;
    }
    state.writable = true;
    start.layOut(this.world);
    this.flow.begin();
    state.writable = false;
    this.world.events.clear();
    this.history.close(0);
  }

  get seatCount(): number {
    return this.state.seatCount;
  }

  /** The seats that may give a command now. */
  get activeSeats(): number[] {
    return [...this.world.turn.active];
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
    const { state, world } = this;
    if (state.writable) throw new Error('A rule cannot submit a command.');
    const mark = state.journal.length;
    let accepted: CommandJson;
    try {
      const verdict = this.run(seat, command);
      if (!verdict.ok) return verdict;
      accepted = verdict.command;
    } catch (cause) {
      state.rollBack(mark);
      world.events.clear();
      const message = cause instanceof Error ? cause.message : String(cause);
      return { ...refusal('ruleFailed', `The rules failed: ${message}`), cause };
    } finally {
      state.writable = false;
      world.ending = undefined;
    }
    this.publish(mark, seat, accepted);
    return { ok: true };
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
  redo({ seat, command, patch }: Omit<Step, 'events'>): void {
    const mark = this.state.journal.length;
    try {
      writePatch(this.state, patch);
    } catch (error) {
      this.state.rollBack(mark);
      throw error;
    }
    this.publish(mark, seat, command);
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

  private run(seat: number, given: unknown): { ok: true; command: CommandJson } | Refusal {
    if (isObject(given) && (given.type === UNDO || given.type === RESTART_TURN)) {
      return this.referee.refuseSeat(seat) ?? this.takeBack(seat, given.type);
    }
    const referee = this.refereeFor(seat);
    const verdict = referee.judge(seat, given);
    if (!verdict.ok) return verdict;
    const command = toJson(verdict);
    const chosen = referee === this.referee ? verdict.chosen : readChoices(this.world, verdict.rule, command);
    this.play(seat, { ...verdict, chosen }, command);
    return { ok: true, command };
  }

  private play(seat: number, { rule, chosen }: Accepted, command: CommandJson): void {
    const { state, world, flow } = this;
    state.actingSeat = seat;
    state.final = false;
    state.writable = true;
    flow.spendPoints(seat, rule);
    if (!this.game.turns.sealed) rule.run(world, chosen);
    else if (sealOrder(state, world, seat, command)) resolveOrders(state, world, this.referee);
    else return;
    this.game.hooks.afterCommand?.(world);
    flow.proceed();
    this.history.count();
  }

  private takeBack(seat: number, type: string): { ok: true; command: CommandJson } | Refusal {
    if (this.history.steps === 0) return refusal('illegal', 'There is nothing that can be undone.');
    const steps = type === UNDO ? 1 : this.history.steps;
    this.history.takeBack(steps);
    this.world.events.add('undone', { seat, steps });
    return { ok: true, command: { type } };
  }

  /** Listeners are called last, so that one that throws or submits finds the match in order. */
  private publish(mark: number, seat: number, command: CommandJson): void {
    const { events } = this.world;
    if (this.watchers.size + this.mirrors.size > 0) {
      const patchFor = patchBuilder(this.state, mark);
      for (const [viewer, mirror] of this.mirrors) mirror.apply(patchFor(viewer));
      this.watchers.queue((viewer) => ({ seat, command, patch: patchFor(viewer), events: events.shownTo(viewer) }));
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
