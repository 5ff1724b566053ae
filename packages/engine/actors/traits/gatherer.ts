import type { Tile } from '../../playground/index.js';
import { defineOrder, type Order, type OrderResult } from '../../realtime/order.js';
import { field, hidden, integer, secret } from '../../rules/fields.js';
import type { Pieces } from '../../rules/pieces.js';
import type { Board, World } from '../../rules/world.js';
import type { Actor, Sighted } from '../actor.js';
import { demandEach, traitOf, unknownName, type Having, type Trait } from './trait.js';

/** Actors of a kind, which hold it in a field of the resource's name and are removed when that is used up. */
interface Deposit {
  readonly kind: string;
}

/** Tiles of a terrain. The layer counts the loads taken from each, and after the last it becomes `leaves`. */
interface Growth {
  readonly terrain: string;
  readonly layer: string;
  readonly loads: number;
  readonly leaves: string;
}

/** What a `gatherer` collects, how much it carries, and the kinds that it delivers to. */
export interface GathererConfig {
  /** By resource, which is also the name of the seats' field that it is added to. `seconds` is the work for one load. */
  readonly resources: Readonly<Record<string, (Deposit | Growth) & { readonly seconds: number }>>;
  /** The size of a load. */
  readonly capacity: number;
  /** The kinds that loads are brought to. */
  readonly depots: readonly string[];
}

/** When a source is used up, the next is looked for this many tiles round it. */
const SEARCH_RADIUS = 6;
const SECONDS_PER_STROKE = 0.7;

const fields = {
  carrying: /* @__PURE__ */ field<string | null>(null),
  load: /* @__PURE__ */ secret(/* @__PURE__ */ integer(0)),
};
const ownFields = {
  /** Ticks of work on the next load. */
  toil: /* @__PURE__ */ hidden(/* @__PURE__ */ integer(0)),
  /** The id of the depot that it is on its way to. */
  depot: /* @__PURE__ */ hidden(/* @__PURE__ */ integer(0)),
};
type Worker = Having<typeof fields & typeof ownFields>;

interface Job {
  readonly resource: string;
  readonly at: Tile;
  /** The id of a deposit. */
  readonly source?: number;
}

/** The order to gather what is on a tile, if the actor can. On a seat's board it goes by what that seat knows. */
export function gatherAt<D extends Pieces>(
  given: Board<D>,
  actor: Pick<Sighted, 'kind'>,
  { x, y }: Tile,
): Order | undefined {
  const board = given as unknown as Board;
  const deposit = board.actorAt({ x, y });
  for (const [resource, from] of Object.entries(traitOf<GathererConfig>(board, actor, 'gatherer')?.resources ?? {})) {
    if ('kind' in from && deposit?.kind === from.kind)
      return gatherOrder({ resource, at: { x, y }, source: deposit.id });
    if ('terrain' in from && board.terrainAt({ x, y }) === from.terrain) return gatherOrder({ resource, at: { x, y } });
  }
  return undefined;
}

function bringHome(world: World, worker: Worker, { depots }: GathererConfig): OrderResult {
  const isDepot = (actor: Actor): boolean =>
    depots.includes(actor.kind) && actor.seat === worker.seat && !world.isDormant(actor);
  let depot = world.actor(worker.depot);
  if (!depot || !isDepot(depot)) {
    const all = depots.flatMap((kind) => world.actors({ kind, seat: worker.seat })).filter(isDepot);
    [depot] = all.sort((a, b) => world.space.gap(worker, a) - world.space.gap(worker, b));
    if (!depot) return true;
    worker.depot = depot.id;
  }
  const progress = world.motion.approach(worker, depot);
  const { carrying: resource, load: amount, seat } = worker;
  if (progress !== 'arrived' || !resource) return progress === 'blocked';
  world.seats[seat][resource] = Number(world.seats[seat][resource]) + amount;
  world.emit('delivered', { seat, actor: worker.id, resource, amount });
  Object.assign(worker, { carrying: null, load: 0, depot: 0 });
  // Gathering has no end of its own, so an order queued after it would wait for ever.
  return (worker.orders?.length ?? 0) > 1;
}

/** Another tile round a centre that, as far as its seat knows, has the growth and can be stood beside: the worker's nearest. */
function nextGrowth(world: World, worker: Worker, job: Job, { terrain }: Growth, centre: Tile): OrderResult {
  const { playground } = world;
  const known = world.knownTo(worker.seat);
  const isOpen = (tile: Tile): boolean => known.fits(worker.kind, tile);
  const isFit = (tile: Tile): boolean =>
    (tile.x !== job.at.x || tile.y !== job.at.y) &&
    known.terrainAt(tile) === terrain &&
    playground.neighbours(tile).some(isOpen);
  const gaps = playground
    .within(centre, SEARCH_RADIUS)
    .filter(isFit)
    .map((at) => ({ at, gap: world.space.gap(worker, at) }));
  const [nearest] = gaps.sort((a, b) => a.gap - b.gap);
  return nearest ? gatherOrder({ resource: job.resource, at: nearest.at }) : true;
}

/** Takes what it can of a load from the source, and returns how much. */
function take(world: World, job: Job, from: Deposit | Growth, capacity: number): number {
  if ('terrain' in from) {
    const taken = Number(world.layers[from.layer].get(job.at)) + 1;
    world.layers[from.layer].set(job.at, taken < from.loads ? taken : 0);
    if (taken >= from.loads) world.setTerrain(job.at, from.leaves);
    return capacity;
  }
  const deposit = world.actor(job.source ?? 0);
  const amount = Math.min(capacity, Number(deposit?.[job.resource] ?? 0));
  if (deposit && (deposit[job.resource] = Number(deposit[job.resource]) - amount) === 0) world.remove(deposit);
  return amount;
}

/** Fetch load after load, and go on with a growth nearby when one is used up. */
export const gatherOrder = /* @__PURE__ */ defineOrder<Pieces, Job>('gather', (world, actor, job): OrderResult => {
  const worker = actor as Worker;
  const config = traitOf<GathererConfig>(world, actor, 'gatherer');
  const from = config?.resources[job.resource];
  if (!config || !from) return true;
  if (worker.carrying) return bringHome(world, worker, config);

  const source = 'kind' in from ? world.lastSeen(job.source ?? 0, worker.seat) : job.at;
  if (!source) return true;
  const progress = world.motion.approach(worker, source);
  if ('terrain' in from) {
    const isGone = world.sees(job.at, worker.seat) && world.terrainAt(job.at) !== from.terrain;
    if (isGone || progress === 'blocked') return nextGrowth(world, worker, job, from, isGone ? job.at : worker);
  }
  if (progress !== 'arrived') return progress === 'blocked';
  if (worker.toil % world.ticksIn(SECONDS_PER_STROKE) === 0)
    world.emit('acted', { actor: worker.id, deed: job.resource });
  if (++worker.toil < world.ticksIn(from.seconds)) return false;
  Object.assign(worker, { toil: 0, load: take(world, job, from, config.capacity), carrying: job.resource });
  return false;
});

/** Can take the order to gather. */
export function gatherer(config: GathererConfig): Trait<typeof fields, GathererConfig> {
  demandEach(
    config.resources,
    'resources',
    '{ kind, seconds } or { terrain, layer, loads, leaves, seconds }',
    (from) =>
      Number(from.seconds) > 0 &&
      ('kind' in from || ['terrain', 'layer', 'loads', 'leaves'].every((key) => key in from)),
  );
  const sources = Object.values(config.resources);
  return {
    name: 'gatherer',
    config,
    fields,
    ownFields,
    orders: [gatherOrder],
    check: (_spec, { actors, terrain, layers, seatState }) =>
      unknownName(
        [...config.depots, ...sources.map((from) => ('kind' in from ? from.kind : undefined))],
        actors,
        'kind of actor',
      ) ??
      unknownName(
        sources.flatMap((from) => ('terrain' in from ? [from.terrain, from.leaves] : [])),
        terrain,
        'terrain',
      ) ??
      unknownName(
        sources.map((from) => ('layer' in from ? from.layer : undefined)),
        layers,
        'layer',
      ) ??
      unknownName(Object.keys(config.resources), seatState, 'field of seatState'),
  };
}
