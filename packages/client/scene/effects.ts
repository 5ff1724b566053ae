import type { EngineEvent, GameEvent } from 'tilewright/engine';
import type { Look } from './look.js';
import type { Effect } from './scene.js';

export function effectsOf(look: Look, given: GameEvent): readonly Effect[] {
  const own = look.effects?.(given);
  if (own) return own;
  const event = given as EngineEvent;
  if (event.type === 'walked') return [{ kind: 'walk', actor: event.actor, path: event.path }];
  if (event.type === 'placed') return [{ kind: 'leap', actor: event.actor, to: event.to }];
  if (event.type === 'removed') return [{ kind: 'vanish', actor: event.actor }];
  if (event.type === 'spawned') return [{ kind: 'burst', name: 'spawn', at: event.at }];
  return [];
}
