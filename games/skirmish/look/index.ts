import { defineLook } from 'tilewright/client';
import { fullHealthOf, type ActorView } from 'tilewright/engine';
import { skirmish } from '../rules/index.js';
import { isBuilding, isUnit, pieces, supplyOf, type Skirmish } from '../rules/pieces.js';
import { skirmishArt } from './art.js';
import { commands } from './commands.js';
import { help } from './help.js';
import { music, sounds } from './sounds.js';
import { detailsOf, effects, events, narrate } from './events.js';

type Seen = ActorView<Skirmish>;

const queueOf = (actor: Seen): readonly string[] => ('queue' in actor && actor.queue) || [];

export const skirmishLook = defineLook({
  game: skirmish,
  tagline: 'Gather, build and fight in real time, under fog. The last with a building standing wins.',
  help,
  commands,
  inContext: ['attack', 'repair', 'gather', 'move', 'rally'],
  art: {
    ...skirmishArt,
    marks: { gather: '#ffd45e', build: '#6cc4ff', rally: '#ffffff' },
    health: (actor) =>
      'health' in actor ? actor.health / (fullHealthOf({ kinds: pieces.actors }, actor) ?? 1) : undefined,
    progress(actor) {
      if (isBuilding(actor) && actor.built < 100) return actor.built / 100;
      return queueOf(actor).length > 0 && 'progress' in actor ? (actor.progress ?? 0) / 100 : undefined;
    },
  },
  stocks(board) {
    const { gold, wood } = board.seats[board.seat];
    const { used, most } = supplyOf(board.actors({ seat: board.seat }));
    return [
      { name: 'gold', value: gold },
      { name: 'wood', value: wood },
      { name: 'supply', value: used, most },
    ];
  },
  musters: [
    {
      label: 'Next idle worker',
      icon: 'worker',
      key: '.',
      isOneByOne: true,
      whenNone: 'Every worker is busy.',
      matches: ({ kind, orders }) => kind === 'worker' && orders?.length === 0,
    },
    {
      label: 'Whole army',
      icon: 'army',
      key: ',',
      whenNone: 'You have no fighters yet. Train them in a barracks.',
      matches: (actor) => isUnit(actor) && actor.kind !== 'worker',
    },
  ],
  queueOf: (actor) =>
    queueOf(actor).map((kind, place) => ({
      icon: kind,
      label: `Cancel ${kind} ${place + 1}`,
      cancel: { type: 'cancel', building: actor.id, place },
    })),
  detailsOf,
  narrate,
  effects,
  events,
  sounds,
  music,
  warn: (event) => (event.type === 'stalled' ? event.reason : undefined),
});
