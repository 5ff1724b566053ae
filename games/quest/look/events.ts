// What is heard, shown and logged for each event.
import type { Look, Narrator } from 'tilewright/client';
import type { GameEvent } from 'tilewright/engine';
import { sortOf, type Quest } from '../rules/pieces.js';

const OPENINGS = ['door', 'gate', 'bars'];

function sortOfThing(id: number, { actor }: Narrator<Quest>): string | undefined {
  const thing = actor(id);
  return thing?.kind === 'thing' ? sortOf(thing.type) : undefined;
}

export const events: Look<Quest>['events'] = {
  leapt: { sound: 'jump' },
  acted: { sound: ({ deed }) => ({ cast: 'cast', swing: 'swing', use: 'switch' })[deed] },
  damaged: { sound: ({ actor }, narrator) => (narrator.actor(actor)?.kind === 'mage' ? 'hurt' : 'hit') },
  fell: { effect: 'death', sound: 'fall' },
  gained: { sound: ({ item }) => (sortOf(item) === 'gem' ? 'gem' : 'pickup') },
  lost: { sound: ({ item }) => (['gem', 'heart'].includes(sortOf(item)) ? undefined : 'drop') },
  equipped: { sound: 'equip' },
  said: { sound: 'message' },
  shrugged: { sound: 'locked' },
  removed: {
    effect: ({ actor }, narrator) => (sortOfThing(actor, narrator) === 'tree' ? 'chop' : undefined),
    sound({ actor }, narrator) {
      const sort = sortOfThing(actor, narrator);
      return sort === 'tree' ? 'chop' : OPENINGS.includes(sort ?? '') ? 'door' : 'pop';
    },
  },
  finished: { sound: ({ winners }) => (winners.length > 0 ? 'win' : 'lose') },
};

export function narrate(event: GameEvent<Quest>, { seat, actor }: Narrator<Quest>): string | undefined {
  if (event.type === 'fell') return `${seat(actor(event.actor)?.seat ?? 0)} falls, and wakes at the entrance.`;
  if (event.type === 'gained' && ['gem', 'heart'].includes(sortOf(event.item))) return '';
  return ['spawned', 'removed', 'placed'].includes(event.type) ? '' : undefined;
}
