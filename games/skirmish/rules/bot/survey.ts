import {
  nearestTo,
  NEUTRAL,
  sizeOf,
  type ActorView,
  type CommandJson,
  type Price,
  type Random,
  type Tile,
  type View,
} from 'tilewright/engine';
import {
  BUILDINGS,
  isBuilding,
  isUnit,
  pieces,
  supplyOf,
  TICKS_PER_SECOND,
  type BuildingKind,
  type Skirmish,
} from '../pieces.js';

export type Seen = ActorView<Skirmish>;

export const tileOf = ({ x, y }: Tile): { x: number; y: number } => ({ x, y });
export const idsOf = (actors: readonly Seen[]): number[] => actors.map(({ id }) => id);
export const orderOf = (actor: Seen): string | undefined => actor.orders?.[0]?.type;

/** What the bot makes of its view, and what it has decided so far. It remembers nothing from one thought to the next. */
export class Survey {
  readonly commands: CommandJson[] = [];
  readonly own: readonly Seen[];
  readonly workers: readonly Seen[];
  readonly fighters: readonly Seen[];
  readonly buildings: readonly ActorView<Skirmish, BuildingKind>[];
  readonly mines: readonly Seen[];
  /** Units and buildings, seen or remembered. */
  readonly foes: readonly Seen[];
  /** What workers are on their way to build. */
  readonly planned: readonly { readonly kind: BuildingKind; readonly at: Tile }[];
  readonly home: Tile;
  readonly minutes: number;
  readonly supply: { used: number; most: number };
  /** Without what plans and decisions will take. */
  readonly purse: Record<string, number>;

  constructor(
    readonly view: View<Skirmish>,
    readonly random: Random,
  ) {
    const seat = view.seat ?? 0;
    const { gold = 0, wood = 0, team } = view.seats[seat];
    this.own = view.actors.filter((actor) => actor.seat === seat);
    this.workers = this.own.filter(({ kind }) => kind === 'worker');
    this.fighters = this.own.filter((actor) => isUnit(actor) && actor.kind !== 'worker');
    this.buildings = this.own.filter(isBuilding);
    this.mines = view.actors.filter(({ kind }) => kind === 'mine');
    this.foes = view.actors.filter(
      (actor) =>
        actor.seat !== NEUTRAL &&
        view.seats[actor.seat].team !== team &&
        !view.seats[actor.seat].out &&
        (isUnit(actor) || isBuilding(actor)),
    );
    this.planned = this.workers.flatMap(({ orders = [] }) =>
      orders.filter(({ type }) => type === 'build'),
    ) as unknown as Survey['planned'];
    const keeps = this.buildings.filter(({ kind }) => kind === 'keep');
    this.home = tileOf(
      nearestTo(this.buildings.find(({ kind }) => kind === 'barracks') ?? { x: 0, y: 0 }, keeps) ??
        this.own[0] ?? { x: 0, y: 0 },
    );
    this.minutes = (view.turn.tick ?? 0) / TICKS_PER_SECOND / 60;
    this.supply = supplyOf(this.own);
    this.purse = { gold, wood };
    for (const { kind } of this.planned) this.setAside(BUILDINGS[kind].price);
  }

  /** Built, begun or planned. */
  count(kind: BuildingKind): number {
    return [...this.buildings, ...this.planned].filter((each) => each.kind === kind).length;
  }

  /** Returns whether there was enough. It is set aside in any case, so that what matters less does not take it. */
  setAside(price: Price): boolean {
    for (const [resource, amount] of Object.entries(price)) this.purse[resource] -= amount;
    return Object.keys(price).every((resource) => this.purse[resource] >= 0);
  }

  terrainAt({ x, y }: Tile): string | undefined {
    return this.view.terrain[y]?.[x];
  }

  isWalkable(tile: Tile): boolean {
    return ['grass', 'road', 'marsh'].includes(this.terrainAt(tile) ?? '');
  }

  /** The tiles so many steps from one, on the board or off it. */
  ring({ x, y }: Tile, steps: number): Tile[] {
    const tiles: Tile[] = [];
    for (let along = -steps; along < steps; along++) {
      tiles.push(
        { x: x + along, y: y - steps },
        { x: x + steps, y: y + along },
        { x: x - along, y: y + steps },
        { x: x - steps, y: y - along },
      );
    }
    return tiles;
  }
}

export const sideOf = (kind: Seen['kind']): number => sizeOf(pieces.actors[kind]).width;
