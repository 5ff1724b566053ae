import type { Actor, ActorView, AnyActor } from '../actors/actor.js';
import type { Json } from '../json.js';
import { BoardReader } from '../match/board-reader.js';
import type { Cells } from '../match/handles.js';
import type { State } from '../match/state.js';
import { costsByMover, moverIndex } from '../playground/cost.js';
import type { MoveOptions, Mover, Playground, Tile } from '../playground/index.js';
import type { Pieces } from '../rules/pieces.js';
import { asKnownTo, isKnownTo, knownValue } from './last-seen.js';

function readOnly(read: Cells['read']): Cells {
  return {
    read,
    assign() {
      throw new Error('The world can only be changed from run() or a hook, not from a choice.');
    },
  };
}

/** Whatever is kept from the seat reads as its starting value, as it does on a mirror. */
function cellsKnownTo(state: State, seat: number): Cells {
  return readOnly((spec, index) => {
    if (!state.shows(spec, index, seat)) return spec.field.initial as Json;
    const column = state.columns[spec.id];
    return spec.scope === 'layer' || spec.scope === 'terrain'
      ? knownValue(state, column, index, seat)
      : column.get(index);
  });
}

/**
 * A match's own state, read as one seat knows it. Real time judges commands on it, since a mirror would have to follow
 * every tick.
 */
export class Lookout extends BoardReader {
  override readonly playground: Playground;
  /** The same actor is the same object, for as long as the match's own handle or the memory of it lasts. */
  private readonly handles = new WeakMap<object, Actor>();

  constructor(
    state: State,
    private readonly viewer: number,
  ) {
    super(state, cellsKnownTo(state, viewer));
    const real = state.playground;
    const search =
      <Second, Options extends MoveOptions, Result>(run: (from: Tile, second: Second, options?: Options) => Result) =>
      (from: Tile, second: Second, options?: Options): Result =>
        asKnownTo(state, viewer, () => run(from, second, options && this.avoidingKnown(from, options)));
    const known: Partial<Record<PropertyKey, unknown>> = {
      costAt: (tile: Tile, mover: Mover = 'walk') =>
        costsByMover(state.schema.terrainCosts.get(this.terrainAt(tile)) ?? Infinity)[moverIndex(mover)],
      occupantAt: (tile: Tile) => this.actorAt(tile)?.id ?? 0,
      findPath: search(real.findPath.bind(real)),
      reach: search(real.reach.bind(real)),
      connected: search(real.connected.bind(real)),
    } satisfies Partial<Playground>;
    this.playground = new Proxy(real, {
      get(playground, key): unknown {
        const member: unknown = Object.hasOwn(known, key) ? known[key] : Reflect.get(playground, key);
        return typeof member === 'function' ? member.bind(playground) : member;
      },
    });
  }

  override get seat(): number {
    return this.viewer;
  }

  override actor(id: number): Actor | undefined {
    const { data, viewer } = this;
    const real = data.actors.get(id);
    const source = real && data.showsActor(id, viewer) ? real : data.memory?.actorOf(viewer, id);
    if (!source) return undefined;
    let handle = this.handles.get(source);
    if (!handle) {
      const [cells, slot] = source === real ? [this.cells, data.actors.slotOf(id)] : [cellsOf(source), 0];
      this.handles.set(source, (handle = data.kindSchema(source.kind).createHandle(cells, slot, id) as Actor));
    }
    return handle;
  }

  override actorAt(tile: Tile): Actor | undefined {
    const remembered = this.data.memory?.coveredFor(this.viewer).get(this.indexOf(tile));
    const id = remembered ?? this.data.playground.occupantAt(tile);
    const actor = this.actor(id);
    return remembered === undefined && actor?.remembered ? undefined : actor;
  }

  override actors<K extends string>({ kind, seat }: { kind?: K; seat?: number } = {}): Actor<Pieces, K>[] {
    const { data, viewer } = this;
    const matches = (actor: ActorView): boolean =>
      (kind === undefined || actor.kind === kind) && (seat === undefined || actor.seat === seat);
    const seen = data.actors.living.filter((actor) => matches(actor) && data.showsActor(actor.id, viewer));
    return [...seen, ...(data.memory?.actorsOf(viewer).filter(matches) ?? [])]
      .sort((a, b) => a.id - b.id)
      .flatMap(({ id }) => this.actor(id) ?? []) as Actor<Pieces, K>[];
  }

  /** As on a mirror, which knows no sight but its own: others are taken to see what it does, unless that is concealed. */
  override sees(target: Tile | AnyActor, seat = this.viewer): boolean {
    if (!super.sees(target)) return false;
    const { concealed, actors } = this.data;
    return !('id' in target) || !concealed?.numbers[actors.slotOf(target.id)] || this.areAllies(seat, target.seat);
  }

  protected override eyesOf(): number {
    return this.viewer;
  }

  private avoidingKnown<Options extends MoveOptions>(from: Tile, options: Options): Options {
    const { data, viewer } = this;
    const { avoid } = options;
    if (!avoid) return options;
    const self = data.playground.occupantAt(from);
    const blocks = avoid === true ? (occupant: number) => occupant !== self : avoid;
    return { ...options, avoid: (occupant: number) => isKnownTo(data, viewer, occupant) && blocks(occupant) };
  }
}

function cellsOf(remembered: ActorView): Cells {
  return readOnly(({ key, field }) => (key === 'alive' ? true : ((remembered[key] ?? field.initial) as Json)));
}
