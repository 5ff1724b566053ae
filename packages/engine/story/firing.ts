import { NEUTRAL, type Actor } from '../actors/actor.js';
import { countOf, give, hasInventory, itemsOf, take } from '../actors/traits/inventory.js';
import { show } from '../json.js';
import type { Tile } from '../playground/index.js';
import type { World } from '../rules/world.js';
import { isIn, type Condition, type Deed, type Region } from './format.js';
import { flagOf, nameOf, storyOf, teamScore } from './read-story.js';
import { DEED_WORK, TILE_WORK, type Work } from './work.js';

/** A spawn on a tile that is taken goes to a free one within so many steps. */
const FARTHEST_SPAWN = 3;

const NOWHERE = { x: 0, y: 0, width: 0, height: 0 };

/** An area that the map does not have holds no tile. */
export function regionOf(world: World, given: string | Region): Region {
  return typeof given === 'string' ? (storyOf(world).areas.find(({ name }) => name === given) ?? NOWHERE) : given;
}

export const bestScore = (world: World): number => Math.max(...world.seats.map((_, seat) => teamScore(world, seat)));

/** One run of a trigger: its conditions and its deeds. Without a hero who set it off, they concern every hero. */
export class Firing {
  /** Where what it has removed stood, so that something else can take its place. */
  private readonly vacated = new Map<string, Tile>();

  constructor(
    private readonly world: World,
    private readonly heroes: readonly Actor[],
    private readonly hero: Actor | undefined,
    private readonly work: Work,
  ) {}

  holds(condition: Condition): boolean {
    const { world, hero } = this;
    this.work.charge(1);
    if ('not' in condition) return !this.holds(condition.not);
    if ('any' in condition) return condition.any.some((each) => this.holds(each));
    if ('exists' in condition) return this.named(condition.exists).length > 0;
    if ('score' in condition) return (hero ? teamScore(world, hero.seat) : bestScore(world)) >= condition.score;
    if ('in' in condition) return this.party().some((each) => isIn(each, regionOf(world, condition.in)));
    if ('has' in condition) {
      const held = this.party(condition.team).reduce((sum, each) => sum + countOf(each, condition.has), 0);
      return held >= (condition.count ?? 1);
    }
    const value = flagOf(world, condition.flag);
    if (condition.atLeast !== undefined) return Number(value) >= condition.atLeast;
    return condition.is === undefined ? Boolean(value) : value === condition.is;
  }

  carryOut(deed: Deed): void {
    const { world, hero } = this;
    const { story } = world;
    this.work.charge(DEED_WORK + ('set' in deed ? 2 * Object.keys(storyOf(world).flags).length : 0));
    if ('give' in deed) for (const each of this.party().filter(hasInventory)) give(world, each, deed.give, deed.count);
    else if ('take' in deed) this.take(deed.take, deed.count ?? 1, deed.team);
    else if ('set' in deed)
      story.setFlag(
        deed.set,
        deed.add === undefined ? (deed.to ?? true) : (Number(flagOf(world, deed.set)) || 0) + deed.add,
      );
    else if ('change' in deed) for (const actor of this.named(deed.change)) Object.assign(actor, deed.fields);
    else if ('spawn' in deed) this.spawn(deed);
    else if ('remove' in deed) this.remove(deed.remove);
    else if ('terrain' in deed) this.lay(deed.terrain, regionOf(world, deed.at));
    else if ('play' in deed) story.play(deed.play, { to: deed.all ? undefined : hero?.seat, hero });
    else if ('score' in deed) story.addScore(hero?.seat ?? world.seat, deed.score);
    else if ('end' in deed) this.end(deed.end === 'win', deed.text ?? '');
    else {
      const by = deed.by === undefined ? undefined : this.named(deed.by).at(0);
      story.say(deed.say, { to: deed.all ? undefined : hero?.seat, by });
    }
  }

  private named(name: string): Actor[] {
    const actors = this.world.actors();
    this.work.charge(actors.length);
    return actors.filter((actor) => nameOf(actor) === name);
  }

  /** The hero comes first. */
  private party(withTeam = false): Actor[] {
    const { world, hero } = this;
    const others = this.heroes.filter(
      (each) => !hero || (withTeam && each !== hero && world.areAllies(hero.seat, each.seat)),
    );
    const party = [...(hero ? [hero] : []), ...others].filter(({ alive }) => alive);
    this.work.charge(party.reduce((sum, each) => sum + 2 * Object.keys(itemsOf(each)).length, this.heroes.length));
    return party;
  }

  private take(item: string, count: number, fromTeam: boolean | undefined): void {
    let left = count;
    for (const each of this.party(fromTeam)) if (left > 0) left -= take(this.world, each, item, left);
  }

  private remove(name: string): void {
    for (const actor of this.named(name)) {
      this.vacated.set(name, { x: actor.x, y: actor.y });
      this.world.remove(actor);
    }
  }

  private spawn({ spawn: kind, at = this.hero, name, seat = NEUTRAL, fields }: Extract<Deed, { spawn: string }>): void {
    const { world } = this;
    if (seat >= world.seats.length) return;
    const place = typeof at === 'string' ? (this.named(at).at(0) ?? this.vacated.get(at)) : at;
    if (!place) throw new Error(at ? `No actor is named ${show(at)} now.` : `With no hero, a ${kind} needs an "at".`);
    // Dearer as the match fills, so that a flood of spawns ends.
    this.work.charge(world.actors().length);
    const isFree = (tile: Tile): boolean => world.fits(kind, tile) && !world.actorAt(tile);
    const tile = this.tilesNear(place, kind).find(isFree);
    if (!tile) throw new Error(`There is no room for a ${kind} near ${place.x},${place.y}.`);
    world.spawn(kind, tile, { ...fields, seat, ...(name !== undefined && { name }) } as object);
  }

  /** The nearest first, and none behind a wall. */
  private tilesNear({ x, y }: Tile, kind: string): Tile[] {
    const { playground, kinds } = this.world;
    const isOpen = (tile: Tile): boolean => playground.costAt(tile, kinds[kind].mover) < Infinity;
    const found = [{ x, y, steps: 0 }];
    for (const from of found) {
      for (const next of from.steps < FARTHEST_SPAWN ? playground.neighbours(from) : []) {
        const isNew = !found.some((tile) => tile.x === next.x && tile.y === next.y);
        const hasCorner =
          playground.grid.neighbours(from).length === 8 &&
          next.x !== from.x &&
          next.y !== from.y &&
          ![
            { ...next, x: from.x },
            { ...next, y: from.y },
          ].some(isOpen);
        if (isNew && isOpen(next) && !hasCorner) found.push({ ...next, steps: from.steps + 1 });
      }
    }
    this.work.charge(found.length * TILE_WORK);
    return found;
  }

  private lay(terrain: string, { x: left, y: top, width = 1, height = 1 }: Region): void {
    this.work.charge(width * height * TILE_WORK);
    for (let y = top; y < top + height; y++)
      for (let x = left; x < left + width; x++) this.world.setTerrain({ x, y }, terrain);
  }

  /** With no hero, a win goes to the best score, and a loss is everyone's. */
  private end(isWin: boolean, text: string): void {
    const { world, hero } = this;
    if (world.outcome) return;
    const isWinner = (seat: number): boolean =>
      hero ? world.areAllies(hero.seat, seat) === isWin : isWin && teamScore(world, seat) === bestScore(world);
    world.state.ending = text;
    world.finish({ winners: world.seats.map((_, seat) => seat).filter(isWinner) });
  }
}
