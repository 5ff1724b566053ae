// It knows no map: it takes what lies about, tries each thing with what that wants, and otherwise roams.
import {
  areaAt,
  countOf,
  itemsOf,
  nearestTo,
  straightDistance,
  type ActorView,
  type CommandJson,
  type Random,
  type View,
} from 'tilewright/engine';
import { WAND_RANGE } from './deeds.js';
import { isCreature, MAGE_HEALTH, sortOf, type Quest } from './pieces.js';
import { Ways } from './ways.js';

/** In tiles: a creature this near is dealt with first. */
const DANGER = 3;
/** It looks so many tiles round itself. */
const HORIZON = 48;

type Seen = ActorView<Quest>;
type Self = ActorView<Quest, 'mage'>;

function visit(mage: Self, target: Seen, item?: string): CommandJson[] {
  const change = item !== undefined && item !== mage.equipped && countOf(mage, item) > 0;
  return [...(change ? [{ type: 'equip', item }] : []), { type: 'visit', target: target.id }];
}

function waysFor({ map, terrain, actors }: View<Quest>, mage: Self): Ways {
  const taken = new Set(
    actors.filter(({ kind }) => kind === 'thing' || kind === 'nest').map(({ x, y }) => y * map.width + x),
  );
  return new Ways(
    { ...map, terrainAt: ({ x, y }) => terrain[y][x], isTaken: ({ x, y }) => taken.has(y * map.width + x) },
    mage,
    HORIZON,
  );
}

export function autoplay(view: View<Quest>, random: Random): CommandJson[] {
  const mage = view.actors.find((actor): actor is Self => actor.kind === 'mage' && actor.seat === view.seat);
  if (!mage || mage.isJumping) return [];
  const held = Object.keys(itemsOf(mage));
  const weapon = ['wand', 'axe'].flatMap((sort) => held.filter((type) => sortOf(type) === sort)).at(0);
  const creatures = view.actors.filter((actor) => isCreature(actor) && areaAt(view, actor) === areaAt(view, mage));
  const foe = nearestTo(mage, creatures);
  // Not always, or a nest could hold it up for ever.
  if (foe && straightDistance(mage, foe) < (weapon ? DANGER : 1.5) && random.chance(0.7))
    return visit(mage, foe, weapon);
  if (mage.orders?.length) return [];

  const ways = waysFor(view, mage);
  const inReach = view.actors.filter((actor) => ways.leadTo(actor));
  const isWanted = (actor: Seen): boolean =>
    actor.kind === 'item' && (sortOf(actor.type) !== 'heart' || mage.health < MAGE_HEALTH);
  const things = inReach.filter((actor) => actor.kind === 'thing');
  const ready = things.filter(({ wants }) => wants === 'hand' || countOf(mage, wants) > 0);
  const item = nearestTo(mage, inReach.filter(isWanted));
  if (item) return visit(mage, item);
  if (ready.length > 0 && random.chance(0.97)) {
    const thing = random.pick(ready);
    return visit(mage, thing, thing.wants);
  }
  if (foe && straightDistance(mage, foe) < 2 * WAND_RANGE && random.chance(0.9)) return visit(mage, foe, weapon);
  if (things.length > 0 && random.chance(0.5))
    return visit(mage, random.pick(things), random.pick([...held, undefined]));
  const { x, y } = random.pick(ways.tiles);
  return [{ type: 'go', to: { x, y } }];
}
