import { NEUTRAL, type Actor, type AnyActor } from '../actors/actor.js';
import { frozenJson, own, show } from '../json.js';
import { MAX_TRIGGER_ROUNDS } from '../limits.js';
import type { GameMap } from '../maps/format.js';
import type { State } from '../match/state.js';
import type { WorldWriter } from '../match/world-writer.js';
import { messageOf } from '../message-of.js';
import type { Tile } from '../playground/index.js';
import type { Story } from './api.js';
import { Firing, regionOf } from './firing.js';
import { isIn, type FlagValue, type Trigger, type When } from './format.js';
import { nameOf, storyOf } from './read-story.js';
import { goesOff, hasHero, isForEachHero, readingOf, type Named } from './readings.js';
import { Overwork, Work } from './work.js';

type Readings = Readonly<Record<string, FlagValue | undefined>>;

type Walks = ReadonlyMap<number, readonly Tile[]>;

const NO_WALKS: Walks = new Map();
const MOST_NAMED = 12;

interface Due {
  readonly index: number;
  readonly hero: Actor | undefined;
}

/** What holds from the start has not happened. */
const needsChange = (when: When): boolean => 'flag' in when || 'gain' in when || 'gone' in when;

/** Runs a map's triggers. */
export class Teller implements Story {
  private isOpening = false;
  private isAttempting = false;
  private work = new Work();
  /** In this go: how often each trigger has run, and the one at hand. */
  private readonly runs = new Map<number, number>();
  private busyWith = 0;
  /** In turns: the tiles that each actor has walked over in the running command. */
  private readonly walked = new Map<number, Tile[]>();

  constructor(
    private readonly state: State,
    private readonly world: WorldWriter,
    private readonly heroKinds: readonly string[] | undefined,
  ) {}

  setFlag(name: string, value: FlagValue): void {
    this.world.state.flags = { ...storyOf(this.world).flags, [name]: value };
  }

  addScore(seat: number, points: number): void {
    const holder = this.world.seats[seat];
    if (!holder) throw new RangeError(`There is no seat ${show(seat)}.`);
    holder.score = Number(holder.score) + points;
    this.world.emit('scored', { seat, points });
  }

  say(text: string, { to, by }: { to?: number; by?: AnyActor } = {}): void {
    const { world } = this;
    // Nobody is listening yet.
    if (this.isOpening && to === undefined) world.state.opening = [...storyOf(world).opening, text];
    world.emit('said', { text, ...this.addressed(to, by) });
  }

  play(name: string, { to, hero }: { to?: number; hero?: AnyActor } = {}): void {
    const { world } = this;
    const cutscene = own(this.state.column('engine.cutscenes').get(0) as unknown as GameMap['cutscenes'], name);
    if (!cutscene) throw new Error(`The map has no cutscene ${show(name)}.`);
    if (this.isAttempting) this.work.charge(JSON.stringify(cutscene).length);
    const { seat, actor } = this.addressed(to, hero);
    const showing = { name, cutscene, hero: actor };
    if (!this.isOpening) world.emit('cutscene', { ...showing, seat });
    else if (to === undefined) world.state.openingCutscenes = frozenJson([...storyOf(world).openingCutscenes, showing]);
  }

  use({ id }: AnyActor, { target, item }: { target?: AnyActor; item?: string | null }): boolean {
    // No view holds the triggers.
    this.state.learned = true;
    const matching = (isMeant: (when: When) => boolean): number[] =>
      this.live().filter((index) => isMeant(this.triggers[index].when));
    const isOn = (when: When, tool: string | null | undefined): boolean =>
      target !== undefined && 'use' in when && when.use === nameOf(target) && when.with === tool;
    const exact = matching((when) => (target ? isOn(when, item ?? null) : 'useItem' in when && when.useItem === item));
    const due = exact.length > 0 ? exact : matching((when) => isOn(when, undefined));
    const hero = this.world.actor(id);
    const heroes = this.heroes();
    let hasActed = false;
    this.attempt(() => {
      // All decide first, so that one trigger can switch a thing on and the next switch it off.
      const verdicts = due.map((index) => this.isMet({ index, hero }, heroes));
      hasActed = due.map((index, place) => this.fire({ index, hero }, heroes, verdicts[place])).includes(true);
    });
    return hasActed;
  }

  /** Before the game's `setup`, once the map's actors are placed. */
  layOut({ areas = [], triggers = [], cutscenes = {} }: GameMap): void {
    this.isOpening = true;
    this.world.state.areas = frozenJson(areas);
    this.keep('triggers', triggers);
    this.keep('cutscenes', cutscenes);
    this.attempt(() => void this.look(NO_WALKS, needsChange));
  }

  opened(): void {
    this.isOpening = false;
  }

  noteWalk({ id }: AnyActor, tiles: readonly Tile[]): void {
    this.walked.set(id, [...(this.walked.get(id) ?? []), ...tiles.slice(1)]);
  }

  /** After a rollback. */
  abandon(): void {
    this.walked.clear();
  }

  /** Runs every trigger that is due, and those that they set off in turn. */
  proceed(): void {
    const walked = new Map(this.walked);
    // A second time without those that the first has retired.
    if (!this.attempt(() => this.runRounds(walked))) this.attempt(() => this.runRounds(walked));
    this.walked.clear();
  }

  /** Whose team is told, and an actor's id if they may know of it. */
  private addressed(
    to: number | undefined,
    actor: AnyActor | undefined,
  ): { seat: number | null; actor: number | null } {
    const mayName = actor && (to === undefined ? !this.state.hidesActors : this.world.sees(actor, to));
    // Where all play together, there is nobody to keep it from.
    return { seat: this.state.game.seats.together ? null : (to ?? null), actor: mayName ? actor.id : null };
  }

  /** Returns the triggers of a loop, if there is one. */
  private runRounds(walked: Walks): number[] | undefined {
    const looping = new Set<number>();
    for (let round = 1; round <= MAX_TRIGGER_ROUNDS; round++) {
      const due = this.world.outcome ? [] : this.look(round === 1 ? walked : NO_WALKS);
      if (due.length === 0) return undefined;
      this.work.charge(this.state.actors.living.length);
      const heroes = this.heroes();
      for (const each of due) this.fire(each, heroes);
      if (round > MAX_TRIGGER_ROUNDS / 2) for (const { index } of due) looping.add(index);
    }
    return [...looping];
  }

  /** Takes back what loops or is too much work, and retires the triggers to blame. Returns whether it stands. */
  private attempt(run: () => number[] | undefined): boolean {
    const { state, world, runs } = this;
    const [mark, told, ending] = [state.journal.length, world.events.length, world.ending];
    this.work = new Work();
    runs.clear();
    let blamed;
    let reason = `A loop of triggers was stopped after ${MAX_TRIGGER_ROUNDS} rounds (MAX_TRIGGER_ROUNDS)`;
    try {
      this.isAttempting = true;
      blamed = run();
    } catch (error) {
      if (!(error instanceof Overwork)) throw error;
      const repeated = [...runs].flatMap(([index, count]) => (count > 1 ? index : []));
      blamed = [...new Set([...repeated, this.busyWith])];
      reason = 'Triggers were stopped for doing too much at once (MAX_TRIGGER_WORK)';
    } finally {
      this.isAttempting = false;
    }
    if (!blamed) return true;
    world.takeBack(mark, told, ending);
    this.keep('retired', [...this.retired, ...blamed.sort((a, b) => a - b)]);
    const names = blamed.slice(0, MOST_NAMED).map((index) => this.labelOf(index));
    this.fail(`${reason}: ${names.join(', ')}${blamed.length > MOST_NAMED ? ' and more' : ''}.`);
    return false;
  }

  private get triggers(): readonly Trigger[] {
    return this.state.column('engine.triggers').get(0) as unknown as readonly Trigger[];
  }

  private get retired(): readonly number[] {
    return this.state.column('engine.retired').get(0) as readonly number[];
  }

  private live(): number[] {
    const retired = new Set(this.retired);
    return this.triggers.flatMap((_, index) => (retired.has(index) ? [] : index));
  }

  private heroes(): Actor[] {
    return this.world.actors().filter(({ kind, seat }) => seat !== NEUTRAL && (this.heroKinds?.includes(kind) ?? true));
  }

  /** Takes new readings, and returns the triggers that they set off. */
  private look(walked: Walks, isWatched: (when: When) => boolean = () => true): Due[] {
    const { world, triggers } = this;
    if (triggers.length === 0) return [];
    const before = this.state.column('engine.readings').get(0) as Readings;
    const { learned } = this.state;
    const now: Record<string, FlagValue> = {};
    const [heroes, named] = [this.heroes(), this.directory()];
    const due: Due[] = [];
    for (const index of this.live()) {
      const { when } = triggers[index];
      this.busyWith = index;
      for (const hero of !isWatched(when) ? [] : isForEachHero(when) ? heroes : [undefined]) {
        const key = hero ? `${index} ${hero.id}` : `${index} all`;
        const reading = readingOf(world, when, hero, named);
        const way = hero && 'enter' in when ? walked.get(hero.id) : undefined;
        this.work.charge(1 + (way?.length ?? 0) + ('touch' in when ? named(when.touch).length : 0));
        const hasPassed = 'enter' in when && way?.some((tile) => isIn(tile, regionOf(world, when.enter)));
        if (goesOff(when, before[key] ?? false, hasPassed || reading)) due.push({ index, hero });
        if (reading) now[key] = reading;
      }
    }
    // The seat has learned nothing from a look that sets nothing off.
    this.state.learned = learned;
    if (Object.keys({ ...before, ...now }).some((key) => before[key] !== now[key])) this.keep('readings', now);
    return due;
  }

  private directory(): Named {
    const byName = new Map<string | null, Actor[]>();
    for (const actor of this.world.actors()) {
      const name = nameOf(actor);
      if (name !== null && !byName.get(name)?.push(actor)) byName.set(name, [actor]);
    }
    return (name) => byName.get(name) ?? [];
  }

  private isMet({ index, hero }: Due, heroes: readonly Actor[]): boolean {
    this.busyWith = index;
    const firing = new Firing(this.world, heroes, hero, this.work);
    return this.triggers[index].if?.every((condition) => firing.holds(condition)) ?? true;
  }

  /** One that throws is taken back alone. Returns whether it did anything. */
  private fire(due: Due, heroes: readonly Actor[], verdict?: boolean): boolean {
    const { state, world } = this;
    const { index, hero } = due;
    if (this.retired.includes(index) || world.outcome) return false;
    this.busyWith = index;
    this.runs.set(index, (this.runs.get(index) ?? 0) + 1);
    const trigger = this.triggers[index];
    const [mark, told, ending] = [state.journal.length, world.events.length, world.ending];
    try {
      const isMet = verdict ?? this.isMet(due, heroes);
      const deeds = isMet ? trigger.do : (trigger.else ?? []);
      if (deeds.length > 0) world.forbidUndo();
      if (isMet && trigger.once) this.keep('retired', [...this.retired, index]);
      const firing = new Firing(world, heroes, hero, this.work);
      for (const deed of deeds) firing.carryOut(deed);
      return deeds.length > 0;
    } catch (error) {
      if (error instanceof Overwork) throw error;
      world.takeBack(mark, told, ending);
      // A player may try again and fare better; a timer would only fail for ever.
      if (!hasHero(trigger.when)) this.keep('retired', [...this.retired, index]);
      const news = `The trigger ${this.labelOf(index)} failed`;
      const reason = `${news}: ${messageOf(error)}`;
      const { schema, game } = this.state;
      // Everyone is told, and the cause may name what a rival cannot see.
      this.fail(reason, schema.hasSecrets && !game.seats.together ? `${news}.` : reason);
      return true;
    }
  }

  private fail(reason: string, told = reason): void {
    this.world.failures.push(new Error(reason));
    this.world.emit('triggerFailed', { reason: told });
  }

  private labelOf(index: number): string {
    const { name } = this.triggers[index];
    return name === undefined ? `triggers[${index}]` : show(name);
  }

  private keep(key: 'triggers' | 'cutscenes' | 'readings' | 'retired', value: unknown): void {
    this.state.write(this.state.column(`engine.${key}`), 0, frozenJson(value));
  }
}
