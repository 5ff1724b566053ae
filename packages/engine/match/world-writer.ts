import { NEUTRAL, type Actor, type AnyActor, type Sighted } from '../actors/actor.js';
import { footprint } from '../actors/footprint.js';
import { nextId } from '../actors/ids.js';
import { frozenJson, isList, show } from '../json.js';
import type { Tile } from '../playground/index.js';
import type { Motion, Space } from '../realtime/api.js';
import type { Order } from '../realtime/order.js';
import type { EngineEvent } from '../rules/events.js';
import type { Pieces } from '../rules/pieces.js';
import type { Board, Outcome, RouteOptions, Walk, World } from '../rules/world.js';
import { Lookout } from '../sight/lookout.js';
import { stretchesSeen } from '../sight/walk-reports.js';
import type { Story } from '../story/api.js';
import type { Teller } from '../story/teller.js';
import { BoardReader } from './board-reader.js';
import { EventLog } from './event-log.js';
import { Random, type RandomState } from './random.js';
import type { State } from './state.js';

function needsRealTime(name: string): never {
  throw new Error(`world.${name} needs a game whose turns are realTime().`);
}

/** A state as rules change it. */
export class WorldWriter extends BoardReader implements World {
  readonly random: Random;
  readonly events: EventLog;
  /** What a rule has asked to end. The turn flow acts on it when the rule returns. */
  ending: 'phase' | 'turn' | undefined;
  /** What sealed orders, or the rules of a tick, threw without ending the running command. */
  readonly failures: unknown[] = [];
  /** Only in a game with a story. */
  readonly teller: Teller | undefined;
  private readonly lookouts: (Lookout | undefined)[] = [];

  constructor(data: State) {
    super(data);
    this.events = new EventLog(data);
    this.teller = data.game.story?.createTeller(data, this);
    const generator = data.column('engine.random');
    this.random = new Random({
      get: () => generator.get(0) as RandomState,
      set: (state) => {
        data.demandWritable();
        data.learned = true;
        data.write(generator, 0, state);
      },
    });
  }

  setTerrain(tile: Tile, terrain: string): void {
    const { data } = this;
    data.assign(data.terrain.spec, this.indexOf(tile), terrain);
    this.doubtSight();
  }

  spawn<K extends string>(kind: K, at: Tile, options: Readonly<Record<string, unknown>> = {}): Actor<Pieces, K> {
    const { data } = this;
    this.demandRoom(kind, at);
    if (this.data.isSightBehind) this.lookRound();
    const seat = data.admitOwner(options.seat ?? this.seat);
    const id = nextId(data, seat);
    data.putActor(id, { ...options, seat, kind, x: at.x, y: at.y });
    data.actors.settle();
    data.fog?.spot(data.actors.slotOf(id));
    const actor = this.living({ id });
    this.announce('spawned', actor);
    return actor as Actor<Pieces, K>;
  }

  remove({ id }: AnyActor): void {
    this.data.demandWritable();
    // Two orders may well kill the same actor.
    const actor = this.data.actors.get(id);
    if (!actor) return;
    this.announce('removed', actor);
    this.data.dropActor(id);
    this.data.actors.settle();
  }

  walk(walker: AnyActor, to: Tile | readonly Tile[], options?: RouteOptions): Walk {
    const actor = this.living(walker);
    const path = this.pathTo(actor, to, options);
    if (!path) throw new Error(`The ${actor.kind} at ${actor.x},${actor.y} has no path to walk.`);
    // The path goes round all that its seat knows of, so only what is hidden can be in its way.
    const { mover } = this.kinds[actor.kind];
    const isBlocked = (at: Tile, step: number): boolean =>
      step > 0 &&
      (this.obstacleTo(actor.kind, at, actor.id) !== undefined ||
        footprint(this.kinds[actor.kind], at).some(
          (tile) => this.playground.costAt(tile, options?.mover ?? mover) === Infinity,
        ));
    const blocked = this.data.hidesActors ? path.tiles.findIndex(isBlocked) : -1;
    const tiles = blocked < 0 ? path.tiles : path.tiles.slice(0, blocked);
    if (tiles.length > 1) {
      const [previous, last] = tiles.slice(-2);
      actor.facing = this.playground.grid.facing(previous, last);
      this.teller?.noteWalk(actor, tiles);
      this.travel(actor, tiles, (seen) => ({ type: 'walked', actor: actor.id, path: seen }));
    }
    if (blocked < 0) return { tiles };
    return { tiles, stoppedBy: this.obstacleTo(actor.kind, path.tiles[blocked], actor.id) };
  }

  place(placed: AnyActor, to: Tile): void {
    const actor = this.living(placed);
    this.demandRoom(actor.kind, to, actor.id);
    this.travel(actor, [actor, to], ([from, destination]) => ({
      type: 'placed',
      actor: actor.id,
      from,
      to: destination,
    }));
  }

  face(facing: AnyActor, towards: Tile): void {
    const actor = this.living(facing);
    if (actor.x !== towards.x || actor.y !== towards.y) actor.facing = this.playground.grid.facing(actor, towards);
  }

  emit(type: string, payload: unknown): void {
    this.data.demandWritable();
    if (this.data.isSightBehind) this.lookRound();
    this.events.emit(type, payload);
  }

  endPhase(): void {
    this.data.demandWritable();
    this.ending ??= 'phase';
  }

  endTurn(): void {
    this.data.demandWritable();
    this.ending = 'turn';
  }

  eliminate(seat: number): void {
    this.demandSeats([seat]);
    if (this.seats[seat].out) return;
    this.data.write(this.data.column('seat.out'), seat, true);
    this.events.add({ type: 'eliminated', seat });
  }

  finish({ winners }: Outcome): void {
    this.demandSeats(winners);
    if (this.outcome) return;
    const { game, seatNumbers } = this.data;
    const wins = (seat: number): boolean =>
      game.seats.together ? winners.includes(seat) : winners.some((winner) => this.areAllies(winner, seat));
    const outcome = { winners: seatNumbers.filter(wins) };
    this.data.write(this.outcomeCell, 0, frozenJson(outcome));
    this.events.add({ type: 'finished', ...outcome });
    this.forbidUndo();
  }

  forbidUndo(): void {
    this.data.demandWritable();
    this.data.final = true;
  }

  /** Called before each command and tick. */
  prepare(): void {}

  /** Lets the fog follow what the running command has done since the journal was `mark` long. */
  settle(mark: number): void {
    this.data.isSightBehind = false;
    this.data.fog?.look();
    this.data.memory?.update(mark);
  }

  /** Takes back one rule that threw, given how long the journal and the events were before it, and what was to end. */
  takeBack(mark: number, told: number, ending: WorldWriter['ending']): void {
    this.ending = ending;
    this.data.rollBack(mark);
    this.events.truncate(told);
    // It may have looked round.
    this.data.memory?.forgetGlimpses();
    this.doubtSight();
  }

  /** Drops whatever is kept beside the journal of a command that has been rolled back. */
  abandon(): void {
    this.data.isSightBehind = false;
    this.events.clear();
    if (this.failures.length > 0) this.failures.length = 0;
    this.teller?.abandon();
    this.data.memory?.forgetGlimpses();
  }

  get story(): Story {
    if (!this.teller) throw new Error('world.story needs a game with story: story().');
    return this.teller;
  }

  get motion(): Motion {
    return needsRealTime('motion');
  }

  get space(): Space {
    return needsRealTime('space');
  }

  order(_actor: AnyActor, _order: Order | null, _options?: { queue?: boolean }): void {
    needsRealTime('order');
  }

  ticksIn(_seconds: number): number {
    return needsRealTime('ticksIn');
  }

  isDormant(actor: AnyActor): boolean {
    return this.data.game.hooks.isDormant?.(this, actor as Actor) ?? false;
  }

  lastSeen(id: number, seat: number): Sighted | undefined {
    const actor = this.data.actors.get(id);
    if (actor && this.sees(actor, seat)) return actor;
    return this.eyesOf(seat) === NEUTRAL ? undefined : this.data.memory?.actorOf(seat, id);
  }

  knownTo(seat: number): Board {
    this.demandSeat(seat);
    if (this.data.schema.hasSecrets && !this.areAllies(this.seat, seat)) this.data.learned = true;
    return (this.lookouts[seat] ??= new Lookout(this.data, seat));
  }

  /** Under fog the actor looks round on each tile, and others are told only of the stretches that they see. */
  private travel(actor: Actor, way: readonly Tile[], report: (tiles: Tile[]) => EngineEvent): void {
    const { data } = this;
    const { fog } = data;
    const tiles = way.map(({ x, y }) => ({ x, y }));
    if (!fog) {
      this.moveTo(actor, tiles[tiles.length - 1]);
      return this.events.add(report(tiles));
    }
    for (const tile of tiles.slice(1)) {
      this.moveTo(actor, tile);
      this.lookRound();
    }
    for (const [seen, audience] of stretchesSeen(data, fog, actor, tiles)) this.events.add(report(seen), audience);
  }

  /** In real time sight is at most a tick behind, and in `setup` nobody is to see a board that is half made. */
  private doubtSight(): void {
    const { data } = this;
    if (data.fog && !data.game.turns.realTime && this.turn.number > 0) data.isSightBehind = true;
  }

  /** In the middle of a command, so that an event goes to those who see it now. */
  private lookRound(): void {
    const { fog, journal, memory } = this.data;
    const mark = journal.length;
    this.data.isSightBehind = false;
    fog?.look();
    memory?.noteGlimpses(mark);
  }

  protected living({ id }: { id: number }): Actor {
    this.data.demandWritable();
    const actor = this.data.actors.get(id);
    if (!actor) throw new Error(`The actor ${id} has been removed.`);
    return actor;
  }

  protected moveTo({ id }: Actor, { x, y }: Tile): void {
    const { data } = this;
    const slot = data.actors.slotOf(id);
    data.write(data.x, slot, x);
    data.write(data.y, slot, y);
    data.actors.settle();
  }

  private announce(type: 'spawned' | 'removed', { id, kind, seat, x, y }: Actor): void {
    if (this.kinds[kind].silent) return;
    if (this.data.isSightBehind) this.lookRound();
    this.events.add({ type, actor: id, kind, seat, at: { x, y } });
  }

  private obstacleTo(kind: string, at: Tile, self?: number): Actor | undefined {
    const { spec } = this.data.kindSchema(kind);
    if (spec.solid === false) return undefined;
    // Finding a tile free tells as much as finding it taken, so with undo a player could scout for nothing.
    if (this.data.concealed) this.forbidUndo();
    let obstacle = 0;
    for (const tile of footprint(spec, at)) {
      this.lookedAt(tile);
      const occupant = this.playground.occupantAt(tile);
      if (occupant !== self) obstacle ||= occupant;
    }
    return obstacle === 0 ? undefined : this.data.actors.get(obstacle);
  }

  private demandRoom(kind: string, at: Tile, self?: number): void {
    this.data.demandWritable();
    for (const tile of footprint(this.data.kindSchema(kind).spec, at)) this.indexOf(tile);
    const obstacle = this.obstacleTo(kind, at, self);
    if (obstacle) throw new Error(`A ${kind} cannot stand at ${at.x},${at.y}: a ${obstacle.kind} is there.`);
  }

  private demandSeats(seats: readonly number[]): void {
    this.data.demandWritable();
    if (!isList(seats)) throw new TypeError(`Expected a list of seats, not ${show(seats)}.`);
    for (const seat of seats) this.demandSeat(seat);
  }

  private demandSeat(seat: number): void {
    if (!Number.isInteger(seat) || !this.seats[seat]) throw new RangeError(`There is no seat ${show(seat)}.`);
  }
}
