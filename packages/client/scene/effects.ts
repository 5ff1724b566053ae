import { SUBTILES, type EngineEvent, type GameEvent, type Tile } from 'tilewright/engine';
import type { Look, Narrator } from './look.js';
import type { Effect } from './scene.js';

/** For a burst: the tile, with its fractions, whose middle is an actor's centre. */
export function spotOf({ x, y, cx, cy }: Tile & { readonly cx?: number; readonly cy?: number }): Tile {
  return cx === undefined || cy === undefined ? { x, y } : { x: cx / SUBTILES - 0.5, y: cy / SUBTILES - 0.5 };
}

export function effectsOf(look: Look, given: GameEvent, narrator: Narrator): readonly Effect[] {
  const own = look.effects?.(given, narrator);
  if (own) return own;
  const event = given as EngineEvent;
  const burst = (name: string, id: number, tile?: Tile): Effect[] => {
    const at = narrator.actor(id) ?? tile;
    return at ? [{ kind: 'burst', name, at: spotOf(at) }] : [];
  };
  switch (event.type) {
    case 'walked':
      return [{ kind: 'walk', actor: event.actor, path: event.path }];
    case 'placed':
      return [{ kind: 'leap', actor: event.actor, to: event.to }];
    case 'removed':
      return look.game.turns.realTime
        ? burst('death', event.actor, event.at)
        : [{ kind: 'vanish', actor: event.actor }];
    case 'spawned':
      return look.game.turns.realTime
        ? burst('spawn', event.actor, event.at)
        : [{ kind: 'burst', name: 'spawn', at: event.at }];
    case 'damaged':
      return burst('hit', event.actor);
    case 'acted':
      return [{ kind: 'act', actor: event.actor }];
    case 'landed':
      return [{ kind: 'burst', name: 'impact', at: event.at }];
    default:
      return [];
  }
}
