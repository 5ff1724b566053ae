import { NEUTRAL, type Actor, type AnyActor } from '../actors/actor.js';
import { footprint } from '../actors/footprint.js';
import type { Json } from '../json.js';
import {
  createGrid,
  MAX_MAP_SIDE,
  type Path,
  type PathOptions,
  type Playground,
  type Tile,
  type TileLayer,
} from '../playground/index.js';
import type { ActorSpecs, Pieces } from '../rules/pieces.js';
import type { Board, Outcome, RouteOptions, Seat, Turn } from '../rules/world.js';
import { isInSight } from '../sight/field-of-view.js';
import { asKnownTo, isKnownTo } from '../sight/last-seen.js';
import type { Column } from './column.js';
import type { Cells } from './handles.js';
import type { State } from './state.js';
import { OBSERVER } from './viewer.js';

const SQUARES = /* @__PURE__ */ createGrid('square8');

/** The tiles of small boards, by their size. Matches share them, as rules and bots ask for them at every command. */
const TILE_LISTS = new Map<number, readonly Tile[]>();
const [MOST_KEPT_TILES, MOST_KEPT_LISTS] = [4096, 32];

/** A state as rules read it. */
export class BoardReader implements Board {
  readonly seats: readonly Seat[];
  readonly state: Record<string, Json>;
  readonly settings: Readonly<Record<string, Json>>;
  readonly layers: Readonly<Record<string, TileLayer<Json>>>;
  readonly turn: Turn;
  readonly playground: Playground;
  readonly kinds: ActorSpecs;
  protected readonly outcomeCell: Column;

  constructor(
    protected readonly data: State,
    protected readonly cells: Cells = data,
  ) {
    const { createRecord, columns } = data.schema;
    this.seats = Array.from({ length: data.seatCount }, (_, seat) => createRecord.seat(cells, seat) as Seat);
    this.state = createRecord.state(cells, 0) as Record<string, Json>;
    this.turn = createRecord.turn(cells, 0) as Turn;
    this.settings = data.settings;
    this.playground = data.playground;
    this.kinds = data.game.pieces.actors;
    this.outcomeCell = data.column('outcome');
    const layers = columns.filter(({ scope, key }) => scope === 'layer' && key in data.game.pieces.layers);
    this.layers = Object.fromEntries(
      layers.map((spec): [string, TileLayer<Json>] => [
        spec.key,
        {
          get: (tile) => cells.read(spec, this.lookedAt(tile)),
          set: (tile, value) => cells.assign(spec, this.indexOf(tile), value),
        },
      ]),
    );
  }

  get seat(): number {
    return this.data.actingSeat;
  }

  get outcome(): Outcome | null {
    return this.outcomeCell.get(0) as Outcome | null;
  }

  tiles(): Tile[] {
    const { width, height } = this.playground;
    const key = width * (MAX_MAP_SIDE + 1) + height;
    // A copy of the list, so that a rule that sorts it changes no later answer.
    const kept = TILE_LISTS.get(key);
    if (kept) return kept.slice();
    const tiles: Tile[] = [];
    for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) tiles.push({ x, y });
    if (tiles.length > MOST_KEPT_TILES) return tiles;
    if (TILE_LISTS.size >= MOST_KEPT_LISTS) TILE_LISTS.clear();
    TILE_LISTS.set(
      key,
      tiles.map(({ x, y }) => Object.freeze({ x, y })),
    );
    return this.tiles();
  }

  terrainAt(tile: Tile): string {
    return this.cells.read(this.data.terrain.spec, this.lookedAt(tile)) as string;
  }

  actor(id: number): Actor | undefined {
    return this.lookedUp(this.data.actors.get(id));
  }

  actorAt(tile: Tile): Actor | undefined {
    const actor = this.data.actors.get(this.playground.occupantAt(tile));
    // A tile that is in sight and empty is no secret, unless someone may be concealed on it.
    return actor || this.data.concealed || !this.data.showsTile(tile, this.seat) ? this.lookedUp(actor) : undefined;
  }

  actorsAt({ x, y }: Tile): Actor[] {
    const covers = (actor: Actor): boolean =>
      footprint(this.kinds[actor.kind], actor).some((tile) => tile.x === x && tile.y === y);
    return this.actors().filter(covers);
  }

  actors<K extends string>({ kind, seat }: { kind?: K; seat?: number } = {}): Actor<Pieces, K>[] {
    if (seat === undefined || !this.areAllies(this.seat, seat)) this.lookedUp(undefined);
    if (kind === undefined && seat === undefined) return this.data.actors.living.slice() as Actor<Pieces, K>[];
    const matches = (actor: Actor): boolean =>
      (kind === undefined || actor.kind === kind) && (seat === undefined || actor.seat === seat);
    return this.data.actors.living.filter(matches) as Actor<Pieces, K>[];
  }

  areAllies(seat: number, other: number): boolean {
    return this.data.areAllies(seat, other);
  }

  sees(target: Tile | AnyActor, seat = this.seat): boolean {
    const { data } = this;
    const eyes = this.eyesOf(seat);
    if (!('id' in target)) return data.showsTile(target, eyes);
    return (
      !target.remembered && data.actors.has(target.id) && data.showsActor(target.id, eyes === NEUTRAL ? OBSERVER : eyes)
    );
  }

  hasLineOfSight(a: Tile, b: Tile): boolean {
    const { playground, data } = this;
    const isOpaque = (tile: Tile): boolean =>
      playground.contains(tile) && data.game.pieces.terrain[this.terrainAt(tile)].opaque === true;
    return isInSight(data.game.turns.realTime ? SQUARES : playground.grid, a, b, isOpaque);
  }

  fits(kind: string, at: Tile): boolean {
    const { spec } = this.data.kindSchema(kind);
    return footprint(spec, at).every((tile) => {
      if (!this.playground.contains(tile)) return false;
      this.lookedAt(tile);
      return this.playground.costAt(tile, spec.mover) < Infinity && (spec.solid === false || !this.actorAt(tile));
    });
  }

  pathTo(actor: AnyActor, to: Tile | readonly Tile[], options?: RouteOptions): Path | null {
    const { data } = this;
    const from = { x: actor.x, y: actor.y };
    const eyes = this.eyesOf(actor.seat);
    return asKnownTo(data, eyes, () => data.playground.findPath(from, to, this.moveOptions(actor, eyes, options)));
  }

  reach(actor: AnyActor, budget = this.kinds[actor.kind].pace ?? 1): (Tile & { cost: number })[] {
    const { data } = this;
    const from = { x: actor.x, y: actor.y };
    const eyes = this.eyesOf(actor.seat);
    return asKnownTo(data, eyes, () => data.playground.reach(from, budget, this.moveOptions(actor, eyes)));
  }

  protected indexOf(tile: Tile): number {
    const { x, y } = tile;
    const { width, height } = this.playground;
    if (x >>> 0 === x && y >>> 0 === y && x < width && y < height) return y * width + x;
    throw new RangeError(`The tile ${x},${y} is not on the board.`);
  }

  /** What a rule reads of a tile out of sight may be news to its seat. */
  protected lookedAt(tile: Tile): number {
    const { data } = this;
    if (data.schema.hasFog && !data.learned && !data.showsTile(tile, this.seat)) data.learned = true;
    return this.indexOf(tile);
  }

  /** Whose knowledge answers a question about a seat. That of another team may be news to the acting one. */
  protected eyesOf(seat: number): number {
    const { data } = this;
    if (!data.learned && data.hidesActors && !data.areAllies(this.seat, seat)) data.learned = true;
    return seat;
  }

  /** Only actors that the mover's seat can see are in its way, so its preview and its walk find the same path. */
  private moveOptions({ id, kind }: AnyActor, seat: number, route?: RouteOptions): PathOptions {
    const { mover, size, solid = true } = this.kinds[kind];
    const avoid = solid && ((occupant: number) => occupant !== id && isKnownTo(this.data, seat, occupant));
    return {
      mover: route?.mover ?? mover,
      size,
      avoid,
      within: route?.within,
      nearest: route?.nearest,
      maxCost: route?.maxCost,
    };
  }

  /** Where actors can be hidden, finding none tells a rule as much as finding one, and neither can be undone. */
  private lookedUp(actor: Actor | undefined): Actor | undefined {
    const { data } = this;
    if (data.hidesActors && !data.learned && !(actor && this.sees(actor))) data.learned = true;
    return actor;
  }
}
