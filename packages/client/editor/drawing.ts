import {
  mapSize,
  MAX_ACTORS,
  type Game,
  type GameMap,
  type Json,
  type MapActor,
  type Size,
  type Tile,
} from 'tilewright/engine';
import { own, type Symmetry } from '#engine';
import { writeCells, type Cell, type Sheet } from './layers.js';
import { mirrorsFor, type Mirror } from './mirrors.js';
import { plainGround, sizeOfActor } from './pieces.js';
import { isWithin, tilesOf } from './shapes.js';

const blankOf = (game: Game, { type }: Sheet): Json =>
  type === 'terrain' ? plainGround(game) : type === 'art' ? 0 : null;

/** The edits of one map, each done in every mirror too. Each gives a new map, or the same if nothing changes. */
export class Drawing {
  readonly size: Size;
  readonly mirrors: readonly Mirror[];

  constructor(
    readonly game: Game,
    readonly map: GameMap,
    private readonly symmetry?: Symmetry,
  ) {
    this.size = mapSize(map);
    this.mirrors = mirrorsFor(game, map, symmetry);
  }

  /** For a further edit. */
  on(map: GameMap): Drawing {
    return map === this.map ? this : new Drawing(this.game, map, this.symmetry);
  }

  paint(sheet: Sheet, cells: readonly Cell[]): GameMap {
    const inside = cells.filter((cell) => isWithin(cell, this.size));
    const images = this.mirrors.flatMap((mirror) => inside.flatMap((cell) => mirror.cell(sheet, cell) ?? []));
    // Where a stroke crosses the axis, what was drawn wins over its image.
    return writeCells(this.map, sheet, [...images, ...inside]);
  }

  erase(layer: Sheet | { readonly type: 'actors' }, tiles: readonly Tile[]): GameMap {
    if (layer.type !== 'actors') {
      const value = blankOf(this.game, layer);
      return this.paint(
        layer,
        tiles.map(({ x, y }) => ({ x, y, value })),
      );
    }
    const inside = tiles.filter((tile) => isWithin(tile, this.size));
    const images = this.mirrors.flatMap((mirror) => inside.flatMap((tile) => mirror.tile(tile) ?? []));
    const hit = new Set([...inside, ...images].map((tile) => this.indexOf(tile)));
    return this.keep((actor) => !this.footprintOf(actor).some((index) => hit.has(index)));
  }

  /** Leaves out those that would stick out of the map, or lie on another of their own sort: solid or not. */
  place(actors: readonly MapActor[]): GameMap {
    const all = [...(this.map.actors ?? [])];
    const keysOf = (actor: MapActor): number[] => {
      const isSolid = own(this.game.pieces.actors, actor.kind)?.solid !== false;
      return this.footprintOf(actor).map((index) => (isSolid ? index : ~index));
    };
    const taken = new Set(all.flatMap(keysOf));
    for (const actor of actors.filter((each) => this.fits(each)).flatMap((each) => [each, ...this.imagesOf(each)])) {
      const keys = keysOf(actor);
      if (all.length >= MAX_ACTORS || keys.some((key) => taken.has(key))) continue;
      for (const key of keys) taken.add(key);
      all.push(actor);
    }
    return all.length === (this.map.actors?.length ?? 0) ? this.map : { ...this.map, actors: all };
  }

  /** The place in the list of the topmost actor on a tile, or -1. */
  actorAt(tile: Tile): number {
    return (this.map.actors ?? []).findLastIndex((actor) =>
      isWithin(tile, { x: actor.x, y: actor.y, ...sizeOfActor(this.game, actor) }),
    );
  }

  /** Replaces an actor. Its mirror images move and change with it, but keep their names. */
  change(index: number, changed: MapActor): GameMap {
    if (!this.fits(changed)) return this.map;
    const actors = [...(this.map.actors ?? [])];
    for (const mirror of this.mirrors) {
      const [twin, image] = [this.twinOf(index, mirror), mirror.actor(changed)];
      if (twin < 0 || !image) continue;
      const { name } = actors[twin];
      const { name: _, ...unnamed } = image;
      actors[twin] = name === undefined ? unnamed : { ...unnamed, name };
    }
    return { ...this.map, actors: actors.with(index, changed) };
  }

  remove(index: number): GameMap {
    const gone = [index, ...this.mirrors.map((mirror) => this.twinOf(index, mirror))];
    return this.keep((_, at) => !gone.includes(at));
  }

  private twinOf(index: number, mirror: Mirror): number {
    const actors = this.map.actors ?? [];
    const image = mirror.actor(actors[index]);
    return actors.findIndex(
      ({ kind, x, y }, at) => at !== index && kind === image?.kind && x === image.x && y === image.y,
    );
  }

  private imagesOf(actor: MapActor): MapActor[] {
    return this.mirrors.flatMap((mirror) => mirror.actor(actor) ?? []);
  }

  private keep(isKept: (actor: MapActor, index: number) => boolean): GameMap {
    const actors = this.map.actors?.filter(isKept);
    return actors?.length === this.map.actors?.length ? this.map : { ...this.map, actors };
  }

  private fits(actor: MapActor): boolean {
    const { width, height } = sizeOfActor(this.game, actor);
    const far = { x: actor.x + width - 1, y: actor.y + height - 1 };
    const hasSeat = (actor.seat ?? 0) < (this.map.seats ?? Infinity);
    return hasSeat && isWithin(actor, this.size) && isWithin(far, this.size);
  }

  private footprintOf(actor: MapActor): number[] {
    return tilesOf({ x: actor.x, y: actor.y, ...sizeOfActor(this.game, actor) }).map((tile) => this.indexOf(tile));
  }

  private indexOf({ x, y }: Tile): number {
    return y * this.size.width + x;
  }
}
