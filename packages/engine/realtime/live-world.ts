import type { Actor, AnyActor } from '../actors/actor.js';
import type { Trait } from '../actors/traits/trait.js';
import { frozenJson, isObject, show } from '../json.js';
import { MAX_QUEUED_ORDERS } from '../limits.js';
import type { Column } from '../match/column.js';
import type { State } from '../match/state.js';
import { WorldWriter } from '../match/world-writer.js';
import type { Tile } from '../playground/index.js';
import type { ActorSpec, Pieces } from '../rules/pieces.js';
import { suggest } from '../suggest.js';
import type { Contact, Motion, Space } from './api.js';
import { Bodies, TILE_BITS } from './bodies.js';
import { Charts } from './charts.js';
import { Contacts, type Touch } from './contacts.js';
import { FlowFields } from './flow-fields.js';
import { Helm } from './motion.js';
import { Movement } from './movement.js';
import type { Order, OrderRule } from './order.js';
import { orderRulesOf } from './order-rules.js';
import { HitboxSpace } from './space.js';
import { SpatialIndex } from './spatial-index.js';
import { middleOf, Walls } from './walls.js';
import { Wayfinder } from './wayfinder.js';

/** Stands for no actor, where a rule of the whole game failed. */
const NOBODY = -1;

/** Of a kind's traits, those that have something to do on a tick: with an order, and without one. */
interface Routine {
  readonly busy: readonly Trait[];
  readonly idle: readonly Trait[];
}

const routineOf = ({ traits = [] }: ActorSpec): Routine => ({
  busy: traits.filter((trait) => trait.tick),
  idle: traits.filter((trait) => trait.tick ?? trait.idle),
});

/** A world that ticks. */
export class LiveWorld extends WorldWriter {
  /** For a `Probe`. */
  readonly insides: Readonly<{ bodies: Bodies; charts: Charts; fields: FlowFields; walls: Walls }>;
  private readonly bodies: Bodies;
  private readonly index: SpatialIndex;
  private readonly fields: FlowFields;
  private readonly movement: Movement;
  private readonly contacts: Contacts;
  private readonly helm: Helm;
  private readonly hitboxes: HitboxSpace;
  private readonly orders: Column;
  /** By slot, since V8 is slow to read it from a frozen list. */
  private readonly firstOrders: (Order | undefined)[] = [];
  private readonly tickCell: Column;
  private readonly orderRules: ReadonlyMap<string, OrderRule>;
  /** By kind. */
  private readonly routines: readonly Routine[];
  /** Actors that come one after another mostly have the same order. */
  private lastRule: OrderRule | undefined;

  constructor(data: State, ticksPerSecond: number) {
    super(data);
    const bodies = (this.bodies = new Bodies(data, ticksPerSecond));
    const index = (this.index = new SpatialIndex(bodies));
    const charts = new Charts(bodies);
    const walls = new Walls(charts);
    this.fields = new FlowFields(bodies, charts);
    this.insides = { bodies, charts, fields: this.fields, walls };
    const wayfinder = new Wayfinder(bodies, charts, this.fields, walls);
    this.hitboxes = new HitboxSpace(bodies, index);
    this.helm = new Helm(bodies, charts, walls, wayfinder, this.hitboxes, this.events);
    this.movement = new Movement(bodies, charts, index, walls, wayfinder);
    this.contacts = new Contacts(bodies, index);
    this.orders = data.column('actor.orders');
    this.orders.observe((slot) => this.noteFirstOrder(slot));
    for (const slot of data.actors.livingSlots) this.noteFirstOrder(slot);
    this.tickCell = data.column('turn.tick');
    this.orderRules = orderRulesOf(data.game.orders, data.game.pieces);
    this.routines = Object.values(this.kinds).map(routineOf);
  }

  override get motion(): Motion {
    return this.helm;
  }

  override get space(): Space {
    return this.hitboxes;
  }

  override ticksIn(seconds: number): number {
    return Math.max(1, Math.round(seconds * this.bodies.ticksPerSecond));
  }

  override order(given: AnyActor, order: Order | null, { queue = false } = {}): void {
    const slot = this.data.actors.slotOf(this.living(given).id);
    const earlier = queue ? this.ordersOf(slot) : [];
    if (order) this.ruleFor(order);
    if (earlier.length >= MAX_QUEUED_ORDERS)
      throw new RangeError(`An actor can have at most ${MAX_QUEUED_ORDERS} orders (MAX_QUEUED_ORDERS).`);
    this.setOrders(slot, order ? [...earlier, frozenJson(order) as Order] : earlier);
  }

  override spawn<K extends string>(
    kind: K,
    at: Tile,
    options: Readonly<Record<string, unknown>> = {},
  ): Actor<Pieces, K> {
    const { offsetX, offsetY, step } = this.bodies.builds[this.data.kindSchema(kind).code];
    // Spawned on a mover, what passes over walls starts from its very centre.
    const { cx, cy } =
      step > 0 && this.kinds[kind].solid === false ? (at as Partial<AnyActor>) : ({} as Partial<AnyActor>);
    if (cx === undefined || cy === undefined || offsetX + offsetY > 0) {
      return super.spawn(kind, at, { ...options, cx: middleOf(at.x) + offsetX, cy: middleOf(at.y) + offsetY });
    }
    return super.spawn(kind, { x: cx >> TILE_BITS, y: cy >> TILE_BITS }, { ...options, cx, cy });
  }

  override prepare(): void {
    this.fields.open();
  }

  override settle(mark: number): void {
    super.settle(mark);
    this.fields.close();
  }

  override abandon(): void {
    super.abandon();
    this.fields.abandon();
  }

  /** One tick: each actor's traits and first order, the move, the contacts, and the game's `onTick`. */
  advance(): void {
    const { data } = this;
    const { onTick } = data.game.hooks;
    const tick = (this.tickCell.get(0) as number) + 1;
    data.write(this.tickCell, 0, tick);
    this.fields.startTick(tick);
    this.index.refreshSeats();
    // A copy, as actors come and go meanwhile. No slot is used again before the tick is over.
    for (const slot of data.actors.livingSlots.slice()) this.attempt(slot, this.act, slot);
    this.movement.run(tick);
    for (const touch of this.contacts.find(this.movement.longest)) this.attempt(NOBODY, this.report, touch);
    data.actingSeat = 0;
    this.teller?.proceed();
    if (onTick) this.attempt(NOBODY, onTick, this);
  }

  protected override moveTo(actor: Actor, to: Tile): void {
    const { data, bodies } = this;
    const slot = data.actors.slotOf(actor.id);
    super.moveTo(actor, to);
    data.write(bodies.columns.cx, slot, middleOf(to.x) + bodies.buildOf(slot).offsetX);
    data.write(bodies.columns.cy, slot, middleOf(to.y) + bodies.buildOf(slot).offsetY);
    data.write(bodies.columns.planAt, slot, 0);
  }

  private readonly act = (slot: number): void => {
    const { data } = this;
    const actor = data.actors.inSlot(slot);
    const isIdle = !this.firstOrders[slot];
    const routine = this.routines[data.kind.numbers[slot]];
    const traits = isIdle ? routine.idle : routine.busy;
    if (!actor || (isIdle && traits.length === 0) || this.isDormant(actor)) return;
    data.actingSeat = Math.max(0, data.owner.numbers[slot]);
    for (let place = 0; place < traits.length && data.alive.numbers[slot]; place++) {
      traits[place].tick?.(this, actor);
      if (isIdle && data.alive.numbers[slot]) traits[place].idle?.(this, actor);
    }
    const order = this.firstOrders[slot];
    if (!order || !data.alive.numbers[slot]) return;
    const result = this.ruleFor(order).carryOut(this, actor, order);
    if (!result || !data.alive.numbers[slot] || this.firstOrders[slot] !== order) return;
    if (result !== true) this.ruleFor(result);
    this.setOrders(slot, [...(result === true ? [] : [frozenJson(result) as Order]), ...this.ordersOf(slot).slice(1)]);
  };

  private readonly report = ({ phase, id, otherId }: Touch): void => {
    const { data } = this;
    const [actor, other] = [data.actors.get(id), data.actors.get(otherId)];
    if (!actor || (!other && phase !== 'leave')) return;
    const contact = { phase, actor, other, otherId } as Contact;
    data.actingSeat = Math.max(0, actor.seat);
    data.game.hooks.onContact?.(this, contact);
    for (const trait of this.kinds[actor.kind].traits ?? []) {
      if (actor.alive && (phase === 'leave' || other?.alive)) trait.contact?.(this, contact);
    }
  };

  /** A rule that throws is taken back alone; its actor loses its orders, so that it does not fail for ever. */
  private attempt<T>(slot: number, rule: (argument: T) => void, argument: T): void {
    const { data, events, ending } = this;
    const mark = data.journal.length;
    const told = events.length;
    try {
      rule(argument);
    } catch (error) {
      this.takeBack(mark, told, ending);
      this.failures.push(error);
      if (slot !== NOBODY) this.setOrders(slot, []);
    }
  }

  private ordersOf(slot: number): readonly Order[] {
    return this.orders.get(slot) as readonly Order[];
  }

  private noteFirstOrder(slot: number): void {
    while (this.firstOrders.length < this.orders.size) this.firstOrders.push(undefined);
    this.firstOrders[slot] = this.ordersOf(slot)[0];
  }

  private setOrders(slot: number, orders: readonly Order[]): void {
    const actor = this.data.actors.inSlot(slot);
    const first = this.firstOrders[slot];
    if (actor && (first !== orders[0] || !first)) this.helm.stop(actor);
    if (first || orders.length > 0) this.data.write(this.orders, slot, Object.freeze(orders));
  }

  private ruleFor(order: Order): OrderRule {
    const rule = this.lastRule?.type === order.type ? this.lastRule : this.orderRules.get(order.type);
    if (rule) return (this.lastRule = rule);
    const type = isObject(order) ? order.type : order;
    const advice = suggest(String(type), [...this.orderRules.keys()]);
    throw new Error(`There is no order ${show(type)}; a game's own must be listed in its orders. ${advice}`);
  }
}
