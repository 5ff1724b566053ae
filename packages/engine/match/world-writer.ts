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

  constructor(store: State) {
    super(store);
    this.events = new EventLog(store);
    this.teller = store.game.story?.createTeller(store, this);
    const generator = store.column('engine.random');
    this.random = new Random({
      get: () => generator.get(0) as RandomState,
      set: (state) => {
        store.demandWritable();
        store.learned = true;
        store.write(generator, 0, state);
      },
    });
  }

  setTerrain(tile: Tile, terrain: string): void {
    this.store.assign(this.store.terrain.spec, this.indexOf(tile), terrain);
  }

  spawn<K extends string>(kind: K, at: Tile, options: Readonly<Record<string, unknown>> = {}): Actor<Pieces, K> {
    const { store } = this;
    this.demandRoom(kind, at);
    const seat = store.admitOwner(options.seat ?? this.seat);
    const id = nextId(store, seat);
    store.putActor(id, { ...options, seat, kind, x: at.x, y: at.y });
    store.actors.settle();
    store.fog?.spot(store.actors.slotOf(id));
    const actor = this.living({ id });
    this.announce('spawned', actor);
    return actor as Actor<Pieces, K>;
  }

  remove({ id }: AnyActor): void {
    this.store.demandWritable();
    // Two orders may well kill the same actor.
    const actor = this.store.actors.get(id);
    if (!actor) return;
    this.announce('removed', actor);
    this.store.dropActor(id);
    this.store.actors.settle();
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
    const blocked = this.store.hidesActors ? path.tiles.findIndex(isBlocked) : -1;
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
    this.store.demandWritable();
    this.events.emit(type, payload);
  }

  endPhase(): void {
    this.store.demandWritable();
    this.ending ??= 'phase';
  }

  endTurn(): void {
    this.store.demandWritable();
    this.ending = 'turn';
  }

  eliminate(seat: number): void {
    this.demandSeats([seat]);
    if (this.seats[seat].out) return;
    this.store.write(this.store.column('seat.out'), seat, true);
    this.events.add({ type: 'eliminated', seat });
  }

  finish({ winners }: Outcome): void {
    this.demandSeats(winners);
    if (this.outcome) return;
    const outcome = { winners: [...new Set(winners)].sort((a, b) => a - b) };
    this.store.write(this.outcomeCell, 0, frozenJson(outcome));
    this.events.add({ type: 'finished', ...outcome });
    this.forbidUndo();
  }

  forbidUndo(): void {
    this.store.demandWritable();
    this.store.final = true;
  }

  /** Called before each command and tick. */
  prepare(): void {}

  /** Lets the fog follow what the running command has done since the journal was `mark` long. */
  settle(mark: number): void {
    this.store.fog?.look();
    this.store.memory?.update(mark);
  }

  /** Drops whatever is kept beside the journal of a command that has been rolled back. */
  abandon(): void {
    this.events.clear();
    if (this.failures.length > 0) this.failures.length = 0;
    this.teller?.abandon();
    this.store.memory?.forgetGlimpses();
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
    return this.store.game.hooks.isDormant?.(actor as Actor) ?? false;
  }

  lastSeen(id: number, seat: number): Sighted | undefined {
    const actor = this.store.actors.get(id);
    return actor && this.sees(actor, seat)
      ? actor
      : seat === NEUTRAL
        ? undefined
        : this.store.memory?.actorOf(seat, id);
  }

  knownTo(seat: number): Board {
    this.demandSeat(seat);
    return (this.lookouts[seat] ??= new Lookout(this.store, seat));
  }

  /** Under fog the actor looks round on each tile, and others are told only of the stretches that they see. */
  private travel(actor: Actor, way: readonly Tile[], report: (tiles: Tile[]) => EngineEvent): void {
    const { store } = this;
    const { fog } = store;
    const tiles = way.map(({ x, y }) => ({ x, y }));
    if (!fog) {
      this.moveTo(actor, tiles[tiles.length - 1]);
      return this.events.add(report(tiles));
    }
    for (const tile of tiles.slice(1)) {
      this.moveTo(actor, tile);
      const mark = store.journal.length;
      fog.look();
      store.memory?.noteGlimpses(mark);
    }
    for (const [seen, audience] of stretchesSeen(store, fog, actor, tiles)) this.events.add(report(seen), audience);
  }

  protected living({ id }: { id: number }): Actor {
    this.store.demandWritable();
    const actor = this.store.actors.get(id);
    if (!actor) throw new Error(`The actor ${id} has been removed.`);
    return actor;
  }

  protected moveTo({ id }: Actor, { x, y }: Tile): void {
    const { store } = this;
    const slot = store.actors.slotOf(id);
    store.write(store.x, slot, x);
    store.write(store.y, slot, y);
    store.actors.settle();
  }

  private announce(type: 'spawned' | 'removed', { id, kind, seat, x, y }: Actor): void {
    if (!this.kinds[kind].silent) this.events.add({ type, actor: id, kind, seat, at: { x, y } });
  }

  private obstacleTo(kind: string, at: Tile, self?: number): Actor | undefined {
    const { spec } = this.store.kindSchema(kind);
    if (spec.solid === false) return undefined;
    // Finding a tile free tells as much as finding it taken, so with undo a player could scout for nothing.
    if (this.store.concealed) this.forbidUndo();
    let obstacle = 0;
    for (const tile of footprint(spec, at)) {
      this.lookedAt(tile);
      const occupant = this.playground.occupantAt(tile);
      if (occupant !== self) obstacle ||= occupant;
    }
    return obstacle === 0 ? undefined : this.store.actors.get(obstacle);
  }

  private demandRoom(kind: string, at: Tile, self?: number): void {
    this.store.demandWritable();
    for (const tile of footprint(this.store.kindSchema(kind).spec, at)) this.indexOf(tile);
    const obstacle = this.obstacleTo(kind, at, self);
    if (obstacle) throw new Error(`A ${kind} cannot stand at ${at.x},${at.y}: a ${obstacle.kind} is there.`);
  }

  private demandSeats(seats: readonly number[]): void {
    this.store.demandWritable();
    if (!isList(seats)) throw new TypeError(`Expected a list of seats, not ${show(seats)}.`);
    for (const seat of seats) this.demandSeat(seat);
  }

  private demandSeat(seat: number): void {
    if (!Number.isInteger(seat) || !this.seats[seat]) throw new RangeError(`There is no seat ${show(seat)}.`);
  }
}
