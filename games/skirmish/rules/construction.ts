import {
  anyTile,
  command,
  defineOrder,
  toggle,
  footprint,
  fullHealthOf,
  heal,
  option,
  ownActor,
  ownActors,
  pay,
  refusePrice,
  type Board,
  type Command,
  type OrderResult,
  type Reason,
  type Tile,
  type World,
} from 'tilewright/engine';
import { refuseLongQueue } from './refuse-long-queue.js';
import { BUILDING_KINDS, BUILDINGS, isBuilding, type Building, type BuildingKind, type Skirmish } from './pieces.js';

/** A new site has this share of its building's health. */
const SITE_HEALTH = 0.1;
const TICKS_PER_STROKE = 14;
/** Each stroke of repair takes one wood. */
const HEALTH_PER_STROKE = 14;
/** No building stands so near a mine that workers cannot get round it. */
const MINE_CLEARANCE = 1;

function refuseSite(board: Board<Skirmish>, kind: BuildingKind, at: Tile): Reason {
  const tiles = footprint(board.kinds[kind], at);
  if (!tiles.every((tile) => board.playground.contains(tile))) return `A ${kind} would stick out of the map there.`;
  const occupant = tiles.map((tile) => board.actorAt(tile)).find(Boolean);
  if (occupant) return `A ${occupant.kind} is in the way.`;
  const ground = tiles
    .map((tile) => board.terrainAt(tile))
    .find((terrain) => terrain !== 'grass' && terrain !== 'road');
  if (ground) return `Nothing can be built on ${ground}.`;
  const around = tiles.flatMap((tile) => board.playground.ring(tile, MINE_CLEARANCE));
  return around.some((tile) => board.actorAt(tile)?.kind === 'mine') && 'That is too close to a mine.';
}

function workOn(world: World<Skirmish>, site: Building): void {
  const needed = world.ticksIn(BUILDINGS[site.kind].seconds);
  const gainBy = (work: number): number =>
    Math.ceil(((fullHealthOf(world, site) ?? 0) * (1 - SITE_HEALTH) * work) / needed);
  heal(world, site, gainBy(site.work + 1) - gainBy(site.work));
  site.built = Math.min(100, Math.floor((100 * ++site.work) / needed));
  if (site.built === 100) world.emit('completed', { seat: site.seat, actor: site.id, kind: site.kind });
}

/** Works on a site until it is built, or on a building until it is whole. */
export const repairOrder = defineOrder<Skirmish, { target: number; isSite: boolean }>(
  'repair',
  (world, worker, { target, isSite }) => {
    const building = world.actor(target);
    if (!building || !isBuilding(building) || !world.areAllies(worker.seat, building.seat)) return true;
    if (building.built === 100 && (isSite || building.health === fullHealthOf(world, building))) return true;
    const progress = world.motion.approach(worker, building);
    if (progress !== 'arrived') return progress === 'blocked';

    const isStroke = ((world.turn.tick ?? 0) + worker.id) % TICKS_PER_STROKE === 0;
    if (isStroke) world.emit('acted', { actor: worker.id, deed: 'build' });
    if (building.built < 100) workOn(world, building);
    else if (isStroke) {
      const reason = refusePrice(world, worker.seat, { wood: 1 });
      if (reason) return stall(world, worker.seat, building, 'There is no wood left for repairs.');
      pay(world, worker.seat, { wood: 1 });
      heal(world, building, HEALTH_PER_STROKE);
    }
    return false;
  },
);

function stall(world: World<Skirmish>, seat: number, at: Tile, reason: string): true {
  world.emit('stalled', { seat, at, reason });
  return true;
}

/** The price is paid when the first worker gets there, since only then is the ground known to be free. */
export const buildOrder = defineOrder<Skirmish, { kind: BuildingKind; at: Tile }>(
  'build',
  (world, worker, { kind, at }): OrderResult => {
    const { seat } = worker;
    const begun = world.actorAt(at);
    if (begun?.kind === kind && begun.seat === seat && begun.x === at.x && begun.y === at.y) {
      return repairOrder({ target: begun.id, isSite: true });
    }
    const progress = world.motion.approach(worker, { id: 0, kind, seat, ...at, remembered: true });
    if (progress === 'moving') return false;
    const reason =
      (progress === 'blocked' && 'The worker cannot get there.') ||
      refuseSite(world, kind, at) ||
      refusePrice(world, seat, BUILDINGS[kind].price);
    if (reason) return stall(world, seat, at, reason);
    pay(world, seat, BUILDINGS[kind].price);
    const site = world.spawn(kind, at, {
      seat,
      built: 0,
      health: Math.floor((fullHealthOf(world, { kind }) ?? 0) * SITE_HEALTH),
    });
    return repairOrder({ target: site.id, isSite: true });
  },
);

export const build: Command<Skirmish> = command({
  choose: {
    actors: ownActors('worker'),
    kind: option(BUILDING_KINDS, { refuse: (board, kind) => refusePrice(board, board.seat, BUILDINGS[kind].price) }),
    at: anyTile(),
    queue: toggle(),
  },
  refuse: (board, chosen) => refuseSite(board, chosen.kind, chosen.at) || refuseLongQueue(board, chosen),
  run(world, { actors, kind, at, queue }) {
    for (const worker of actors) world.order(worker, buildOrder({ kind, at }), { queue });
  },
});

export const repair: Command<Skirmish> = command({
  choose: {
    actors: ownActors('worker'),
    target: ownActor(BUILDING_KINDS, {
      refuse: (board, building) =>
        building.built === 100 &&
        building.health === fullHealthOf(board, building) &&
        `That ${building.kind} is whole.`,
    }),
    queue: toggle(),
  },
  refuse: refuseLongQueue,
  run(world, { actors, target, queue }) {
    for (const worker of actors)
      world.order(worker, repairOrder({ target: target.id, isSite: target.built < 100 }), { queue });
  },
});

export const abandon: Command<Skirmish> = command({
  choose: {
    site: ownActor(BUILDING_KINDS, { refuse: (_board, { built }) => built === 100 && 'Only a site can be given up.' }),
  },
  run(world, { site }) {
    // By what is left of it, or a site under attack would cost nothing.
    const due = (fullHealthOf(world, site) ?? 1) * (SITE_HEALTH + ((1 - SITE_HEALTH) * site.built) / 100);
    pay(world, site.seat, BUILDINGS[site.kind].price, -Math.min(1, site.health / Math.floor(due)));
    world.remove(site);
  },
});
