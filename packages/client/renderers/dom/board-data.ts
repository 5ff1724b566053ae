// What a stylesheet may want to know of the whole match, and of an actor.
import {
  areaAt,
  FACINGS,
  itemsOf,
  storyOf,
  traitOf,
  type ActorSpecs,
  type ActorView,
  type View,
} from 'tilewright/engine';
import { setData } from './elements.js';

export type Pose = 'idle' | 'walking' | 'jumping' | 'acting' | 'hit';

/** For `[data-holds~='brass-key']`. */
const asTokens = (names: readonly string[]): string => names.map((name) => name.replace(/\s+/g, '-')).join(' ');

export function describeBoard(board: HTMLElement, view: View, kinds: ActorSpecs): void {
  setData(board, 'active', view.turn.active.join(' '));
  setData(board, 'phase', view.turn.phase);
  const { areas, flags } = storyOf(view);
  const holders = Object.keys(kinds).filter((kind) => traitOf({ kinds }, { kind }, 'inventory'));
  const isHero = ({ seat, kind }: ActorView): boolean =>
    seat === (view.seat ?? 0) && (holders.length === 0 || holders.includes(kind));
  const hero = areas.length + holders.length > 0 ? view.actors.find(isHero) : undefined;
  setData(board, 'area', hero && areaAt(view, hero)?.name);
  setData(board, 'holds', hero && asTokens(Object.keys(itemsOf(hero))));
  setData(board, 'equipped', hero?.equipped);
  setData(board, 'flags', asTokens(Object.keys(flags).filter((name) => flags[name])) || undefined);
}

export function describeHoldings(element: HTMLElement, actor: ActorView): void {
  if ('items' in actor) setData(element, 'holds', asTokens(Object.keys(itemsOf(actor))));
}

export function showFacing({ classList }: HTMLElement, facing: string): void {
  for (const each of FACINGS) classList.toggle(`is-facing-${each}`, each === facing);
}
