import { capitalised, type HeroLook, type ItemLook } from 'tilewright/client';
import { areaAt, type CommandJson, type Tile, type View } from 'tilewright/engine';
import { GEM_POINTS, isCreature, isGround, sortOf, type ItemNote, type Quest } from '../rules/pieces.js';

const ICONS = ['wand', 'axe', 'key', 'shard', 'firewood', 'flint', 'gem', 'heart'];
const USUAL_HINTS = new Map([
  ['gem', `Worth ${GEM_POINTS} points.`],
  ['heart', 'Heals a wound.'],
]);

export function describeItem(type: string, { settings: { items } }: View<Quest>): ItemLook {
  const note: ItemNote = Object.hasOwn(items, type) ? items[type] : {};
  const sort = sortOf(type);
  const { label = capitalised(type), hint = USUAL_HINTS.get(sort), icon: glyph } = note;
  return { label, hint, glyph, icon: ICONS.includes(sort) ? sort : 'pouch' };
}

const told = (label: string, hint: string | undefined): string => (hint ? `${label}. ${hint}` : label);

/** A click on the last tile of a way out of the mage's area means the next area. */
function pastTheRim(view: View<Quest>, { x, y }: Tile): { x: number; y: number } {
  const mage = view.actors.find(({ kind, seat }) => kind === 'mage' && seat === view.seat);
  const area = areaAt(view, { x, y });
  if (!mage || !area || area !== areaAt(view, mage)) return { x, y };
  const outwards = (at: number, first: number, length: number): number =>
    at + +(at === first + length - 1) - +(at === first);
  const next = { x: outwards(x, area.x, area.width), y: outwards(y, area.y, area.height) };
  const isOpen = (tile: Tile): boolean => isGround(view.terrain[tile.y]?.[tile.x] ?? 'void');
  return isOpen({ x, y }) && isOpen(next) ? next : { x, y };
}

export const hero: HeroLook<Quest> = {
  kind: 'mage',
  walk: (direction) => ({ type: 'walk', direction: direction ?? 'none' }),
  face: (direction) => ({ type: 'face', direction }),
  aim: (direction) => ({ type: 'wield', direction }),
  point: (to, actor, view): CommandJson =>
    actor && actor.kind !== 'nest' ? { type: 'visit', target: actor.id } : { type: 'go', to: pastTheRim(view, to) },
  actions: {
    use: { label: 'Use', icon: 'use', keys: ['KeyE', 'Enter'], pad: ['x'], command: () => ({ type: 'use' }) },
    jump: { label: 'Jump', icon: 'jump', keys: ['Space'], pad: ['a'], command: () => ({ type: 'jump' }) },
  },
  items: {
    describe: describeItem,
    equip: (item) => ({ type: 'equip', item }),
    drop: (item) => ({ type: 'drop', item }),
  },
  hint(actor, view) {
    if (actor.kind === 'thing') return told(actor.label || capitalised(actor.type), actor.hint);
    if (actor.kind === 'nest') return 'Nest. Things keep crawling out of it.';
    if (isCreature(actor)) return `${capitalised(actor.kind)}. Every hit on it scores.`;
    const item = actor.kind === 'item' ? describeItem(actor.type, view) : undefined;
    return item && told(item.label, item.hint);
  },
};
