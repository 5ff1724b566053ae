import { show } from '../../../json.js';
import { isArea, isTrigger } from '../../../story/check-shapes.js';
import type { Region } from '../../../story/format.js';
import { MAX_PROBLEMS, type MapProblem } from '../../problems.js';
import type { Reach } from './reach.js';

const OUT_OF_REACH = 'cannot be reached from any start.';

/** Warns of what players must get to, and cannot. */
class Goals {
  private readonly reached: ReadonlySet<number>;

  constructor(private readonly reach: Reach) {
    this.reached = new Set(
      reach.actors.flatMap(([, actor]) => (actor.seat === undefined ? [] : reach.regionsAt(reach.cellsOf(actor)))),
    );
  }

  warnings(): MapProblem[] {
    return this.reached.size > 0
      ? [...this.ofActors(), ...this.ofAreas(), ...this.ofTriggers(), ...this.ofTerrain()]
      : [];
  }

  private canTouch(cells: readonly number[]): boolean {
    return this.reach.regionsAt(cells).some((region) => this.reached.has(region));
  }

  private canEnter({ x, y, width = 1, height = 1 }: Region): boolean {
    const { cells, regions } = this.reach;
    for (let row = y; row < y + height; row++) {
      for (let column = x; column < x + width; column++)
        if (this.reached.has(regions.labels[cells.at(column, row)])) return true;
    }
    return false;
  }

  /** What flies or swims may well come to the players. */
  private ofActors(): MapProblem[] {
    const { reach } = this;
    return reach.actors
      .filter(
        ([, actor]) =>
          actor.seat === undefined &&
          (reach.specOf(actor).mover ?? 'walk') === 'walk' &&
          !this.canTouch(reach.cellsOf(actor)),
      )
      .map(([index, { kind, name = kind, x, y }]) => ({
        path: ['actors', index],
        message: `is ${show(name)} at ${x},${y}, which ${OUT_OF_REACH}`,
      }));
  }

  private ofAreas(): MapProblem[] {
    return (this.reach.map.areas ?? []).flatMap((area, index) => {
      const box = isArea(area) && area.entrance && this.reach.boxOf(area.entrance);
      return box && !this.canEnter(box)
        ? [{ path: ['areas', index, 'entrance'], message: `is at ${box.x},${box.y}, which ${OUT_OF_REACH}` }]
        : [];
    });
  }

  private ofTriggers(): MapProblem[] {
    const { reach } = this;
    const spawned = new Set(reach.deeds.map((deed) => 'spawn' in deed && deed.name));
    return (reach.map.triggers ?? []).flatMap((trigger, index) => {
      if (!isTrigger(trigger)) return [];
      const { when } = trigger;
      const warn = (what: string, { x, y }: Region): MapProblem[] => [
        {
          path: ['triggers', index, 'when'],
          message: `waits for ${what} at ${x},${y}, which ${OUT_OF_REACH}`,
          tile: { x, y },
        },
      ];
      if ('enter' in when) {
        const box = reach.boxOf(when.enter);
        return box && !this.canEnter(box)
          ? warn(typeof when.enter === 'string' ? show(when.enter) : 'a place', box)
          : [];
      }
      const name = 'touch' in when ? when.touch : 'use' in when ? when.use : undefined;
      if (name === undefined || spawned.has(name)) return [];
      const named = reach.actors.filter(([, actor]) => actor.name === name).map(([, actor]) => actor);
      return named.length > 0 && !named.some((actor) => this.canTouch(reach.cellsOf(actor)))
        ? warn(show(name), named[0])
        : [];
    });
  }

  /** One for each closed-off part of the map that has goal terrain. */
  private ofTerrain(): MapProblem[] {
    const { game, cells, terrain, terrainNames, regions } = this.reach;
    const goal = game?.mapRecipe?.goal;
    const isGoal = terrainNames.map((name) =>
      goal === undefined ? /^(goal|exit|finish)$/i.test(name) : name === goal,
    );
    const warnings: MapProblem[] = [];
    const seen = new Set(this.reached);
    for (let cell = 0; cell < cells.count && warnings.length <= MAX_PROBLEMS; cell++) {
      if (!isGoal[terrain[cell]] || seen.has(regions.labels[cell]) || this.canTouch([cell])) continue;
      if (regions.labels[cell] > 0) seen.add(regions.labels[cell]);
      const tile = cells.tileOf(cell);
      warnings.push({
        path: ['terrain', tile.y],
        tile,
        message: `has ${show(terrainNames[terrain[cell]])} at ${tile.x},${tile.y}, which ${OUT_OF_REACH}`,
      });
    }
    return warnings;
  }
}

export const goalWarnings = (reach: Reach): MapProblem[] => new Goals(reach).warnings();
