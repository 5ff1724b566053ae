// What is heard, shown and logged for each event.
import type { Effect, Look, Narrator } from 'tilewright/client';
import type { GameEvent } from 'tilewright/engine';
import { shapeName } from '../rules/druid.js';
import type { Druids, Form, Spell } from '../rules/pieces.js';

const SPELL_DEEDS: Readonly<Record<Spell, string>> = {
  alterLand: 'alters the land',
  alterObstacle: 'alters an obstacle',
  stealLand: 'steals land',
  bridge: 'builds a bridge',
};

export const events: Look<Druids>['events'] = {
  walked: { sound: 'step' },
  attacked: { sound: ({ ranged }) => (ranged ? 'arrow' : 'strike') },
  spawned: { sound: 'recruit' },
  removed: { sound: 'vanish' },
  shifted: { sound: 'shift' },
  spellCast: { sound: 'magic' },
  relicTaken: { sound: 'magic' },
  turnStarted: { sound: 'turn' },
  finished: { sound: 'win' },
};

export function narrate(event: GameEvent<Druids>, { seat, actor }: Narrator<Druids>): string | undefined {
  const druid = (id: number, form?: Form): string => {
    const found = actor(id);
    return found ? `${seat(found.seat)}'s ${shapeName({ kind: found.kind, form: form ?? found.form })}` : 'A druid';
  };
  switch (event.type) {
    case 'income':
      return `${seat(event.seat)} draws ${event.mana} mana.`;
    case 'spawned':
      return `${seat(event.seat)} recruits a ${event.kind}.`;
    case 'walked':
      return `${druid(event.actor)} takes ${event.path.length === 2 ? 'a step' : `${event.path.length - 1} steps`}.`;
    case 'placed':
      return actor(event.actor)?.form === 'eagle' ? `${druid(event.actor)} lands.` : '';
    case 'attacked':
      return `${druid(event.attacker)} ${event.ranged ? 'shoots' : 'strikes'}.`;
    case 'removed':
      return `${actor(event.actor) ? druid(event.actor) : `${seat(event.seat)}'s ${event.kind}`} falls.`;
    case 'shifted':
      // A log that is retold after a reload knows the druid only as it is now.
      return event.form === 'human'
        ? ''
        : `${druid(event.actor, 'human')} becomes ${event.form === 'eagle' ? 'an' : 'a'} ${event.form}.`;
    case 'relicTaken':
      return `${druid(event.actor)} takes a relic.`;
    case 'spellCast':
      return `${seat(event.seat)} ${SPELL_DEEDS[event.spell]}.`;
    case 'bounty':
      return `${seat(event.seat)} gains a bounty of ${event.mana} mana.`;
    default:
      return undefined;
  }
}

export function effects(event: GameEvent<Druids>): Effect[] | undefined {
  switch (event.type) {
    case 'attacked': {
      const hit = { kind: 'burst', name: 'hit', at: event.at } as const;
      return event.ranged ? [{ kind: 'missile', name: 'arrow', from: event.from, to: event.at }, hit] : [hit];
    }
    case 'shifted':
    case 'relicTaken':
    case 'spellCast':
      return [{ kind: 'burst', name: event.type, at: event.at }];
    default:
      return undefined;
  }
}
