import { sizeOf } from '../../../actors/footprint.js';
import { own } from '../../../json.js';
import type { Game } from '../../../rules/game.js';
import type { ActorSpec } from '../../../rules/pieces.js';
import { isArea, isTrigger } from '../../../story/check-shapes.js';
import type { Deed, Region } from '../../../story/format.js';
import { costOf } from '../../fit-actors.js';
import type { GameMap, MapActor } from '../../format.js';
import { decodeRows, mapSize } from '../../rows.js';
import { Cells, type Regions } from '../cells.js';
import { canMove } from '../kinds.js';

/** Without a game, terrain is judged by its name. */
export const isNamedLikeWall = (terrain: string): boolean =>
  /^(wall|rock|cliff|mountain|obstacle|blocked|solid)s?$|[ _-]wall$/i.test(terrain);

/** Where the seats can ever get to, hoping for the best: every door is opened, and every bridge is laid. */
export class Reach {
  readonly cells: Cells;
  /** For each cell, its place in `terrainNames`. */
  readonly terrain: Uint16Array;
  readonly terrainNames: readonly string[];
  readonly deeds: readonly Deed[];
  /** The actors that are on the board, with their places in the map's list. */
  readonly actors: readonly (readonly [index: number, actor: MapActor])[];
  readonly regions: Regions;
  private readonly directions: readonly number[];

  constructor(
    readonly map: GameMap,
    readonly game: Game | undefined,
  ) {
    this.cells = new Cells(map.grid, mapSize(map));
    this.terrain = decodeRows(map.terrain, map.legend);
    this.terrainNames = Object.values(map.legend);
    this.deeds = (map.triggers ?? []).filter(isTrigger).flatMap((trigger) => [...trigger.do, ...(trigger.else ?? [])]);
    this.actors = [...(map.actors ?? []).entries()].filter(([, { x, y }]) => this.cells.at(x, y) >= 0);
    this.directions = !game || game.movement?.corners === 'cut' ? this.cells.around : this.cells.sides;
    const isOpen = this.openCells();
    this.regions = this.cells.regions(isOpen, this.directions, this.jump());
  }

  specOf({ kind }: MapActor): ActorSpec {
    return own(this.game?.pieces.actors, kind) ?? {};
  }

  canMove(actor: MapActor): boolean {
    return !this.game || canMove(this.game, this.specOf(actor));
  }

  /** The part of a region, or of a named area, that is on the board. */
  boxOf(given: string | Region): Required<Region> | undefined {
    const region =
      typeof given === 'string' ? this.map.areas?.find((area) => area.name === given && isArea(area)) : given;
    if (!region) return undefined;
    const { x, y, width = 1, height = 1 } = region;
    const box = { x, y, width: Math.min(width, this.cells.width - x), height: Math.min(height, this.cells.height - y) };
    return box.width > 0 && box.height > 0 ? box : undefined;
  }

  cellsOf(actor: MapActor): number[] {
    return this.cells.box({ x: actor.x, y: actor.y, ...sizeOf(this.specOf(actor)) }).filter((cell) => cell >= 0);
  }

  /** The regions that these cells lie in; for closed ones, those beside them. */
  regionsAt(cells: readonly number[]): number[] {
    const { labels } = this.regions;
    const near = cells.flatMap((cell) => (labels[cell] ? cell : this.cells.grown([cell], 1, this.directions)));
    return [...new Set(near.map((cell) => labels[cell]))].filter((label) => label > 0);
  }

  private openCells(): Uint8Array {
    const { game, cells } = this;
    const passable = game?.mapRecipe?.passable ?? [];
    const movers = new Set(
      this.actors.flatMap(([, actor]) => (actor.seat === undefined ? [] : (this.specOf(actor).mover ?? 'walk'))),
    );
    const canEnter = (name: string): boolean =>
      game
        ? passable.includes(name) || [...movers].some((mover) => costOf(game, name, mover) < Infinity)
        : !isNamedLikeWall(name);
    const byEntry = Uint8Array.from(this.terrainNames, (name) => Number(canEnter(name)));
    const isOpen = new Uint8Array(cells.count);
    for (let cell = 0; cell < cells.count; cell++) isOpen[cell] = byEntry[this.terrain[cell]];

    for (const deed of this.deeds) {
      const box = 'terrain' in deed && canEnter(deed.terrain) && this.boxOf(deed.at);
      if (!box) continue;
      for (let y = box.y; y < box.y + box.height; y++)
        isOpen.fill(1, cells.at(box.x, y), cells.at(box.x, y) + box.width);
    }
    const removed = new Set<unknown>(this.deeds.flatMap((deed) => ('remove' in deed ? deed.remove : [])));
    for (const [, actor] of this.actors) {
      const { solid = true, fields = {} } = this.specOf(actor);
      const mayGo =
        this.canMove(actor) || 'health' in fields || removed.has(actor.name) || passable.includes(actor.kind);
      if (solid && !mayGo && actor.seat === undefined) for (const cell of this.cellsOf(actor)) isOpen[cell] = 0;
    }
    return isOpen;
  }

  private jump(): ((closed: number, direction: number) => number) | undefined {
    const jumps = this.game?.mapRecipe?.jumps;
    if (!jumps) return undefined;
    return (closed, direction) => {
      let cell = closed;
      for (
        let tiles = 0;
        tiles < jumps.tiles && cell >= 0 && this.terrainNames[this.terrain[cell]] === jumps.over;
        tiles++
      ) {
        cell = this.cells.next(cell, direction);
      }
      return cell;
    };
  }
}
