// What the log and the selection say, and what the board plays for each event.
import { spotOf, type Effect, type Look, type Narrator } from 'tilewright/client';
import { fullHealthOf, type ActorView, type GameEvent } from 'tilewright/engine';
import { isBuilding, pieces, type Skirmish } from '../rules/pieces.js';

const DOINGS: Readonly<Record<string, string>> = {
  move: 'moving',
  attack: 'attacking',
  attackMove: 'advancing',
  patrol: 'on patrol',
  hold: 'holding',
  gather: 'gathering',
  build: 'off to build',
  repair: 'building',
};

export function detailsOf(actor: ActorView<Skirmish>): string {
  if (actor.kind === 'mine') return `${actor.gold} gold left`;
  const health = 'health' in actor && `${actor.health}/${fullHealthOf({ kinds: pieces.actors }, actor)}`;
  const site = isBuilding(actor) && actor.built < 100 && `${actor.built}% built`;
  const doing = !isBuilding(actor) && actor.orders && (DOINGS[actor.orders[0]?.type] ?? 'idle');
  return [health, site, doing, actor.remembered && 'when last seen'].filter(Boolean).join(', ');
}

export function narrate(event: GameEvent<Skirmish>, { seat }: Narrator<Skirmish>): string | undefined {
  if (event.type === 'completed') return `${seat(event.seat)}'s ${event.kind} is built.`;
  if (event.type === 'removed' && event.kind === 'mine') return 'A mine has run dry.';
  return event.type === 'spawned' || (event.type === 'removed' && !isBuilding(event)) ? '' : undefined;
}

const WORK_SOUNDS: Readonly<Record<string, string | undefined>> = { gold: 'mine', wood: 'chop' };
const WEAPON_SOUNDS: Readonly<Record<string, string | undefined>> = {
  archer: 'arrow',
  tower: 'arrow',
  catapult: 'launch',
};

export const events: Look<Skirmish>['events'] = {
  acted: {
    sound: ({ actor, deed }, narrator) =>
      deed === 'attack'
        ? (WEAPON_SOUNDS[narrator.actor(actor)?.kind ?? ''] ?? 'sword')
        : (WORK_SOUNDS[deed] ?? 'hammer'),
  },
  landed: { sound: 'impact' },
  delivered: { sound: ({ resource }) => (resource === 'gold' ? 'coins' : undefined) },
  trained: { sound: 'trained' },
  completed: { sound: 'built' },
  removed: { sound: (event) => (isBuilding(event) || event.kind === 'mine' ? 'collapse' : 'death') },
  finished: { sound: ({ winners }, { ownSeat }) => (ownSeat === null || winners.includes(ownSeat) ? 'win' : 'lose') },
};

export function effects(event: GameEvent<Skirmish>, { actor }: Narrator<Skirmish>): Effect[] | undefined {
  const burst = (name: string, id: number): Effect[] =>
    [actor(id)].flatMap((at) => (at ? { kind: 'burst', name, at: spotOf(at) } : []));
  if (event.type === 'delivered') return burst(event.resource, event.actor);
  return event.type === 'removed' && (isBuilding(event) || event.kind === 'mine')
    ? burst('collapse', event.actor)
    : undefined;
}
