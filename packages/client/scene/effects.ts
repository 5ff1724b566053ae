import { SUBTILES, type EngineEvent, type GameEvent, type Tile } from 'tilewright/engine';
import type { Look, Narrator } from './look.js';
import type { Effect } from './scene.js';

/** For a burst: the tile, with its fractions, whose middle is an actor's centre. */
export function spotOf({ x, y, cx, cy }: Tile & { readonly cx?: number; readonly cy?: number }): Tile {
  return cx === undefined || cy === undefined ? { x, y } : { x: cx / SUBTILES - 0.5, y: cy / SUBTILES - 0.5 };
}

/** Where an event happens, if it says so by an `actor` or an `at`. */
function placeOf(event: GameEvent, narrator: Narrator): Tile | undefined {
  const { actor, at } = event as { actor?: unknown; at?: Partial<Tile> | null };
  const place = (typeof actor === 'number' ? narrator.actor(actor) : undefined) ?? at;
  return typeof place?.x === 'number' && typeof place.y === 'number' ? spotOf(place as Tile) : undefined;
}

export function effectsOf(look: Look, event: GameEvent, narrator: Narrator): readonly Effect[] {
  const listed = look.events?.[event.type];
  const [burst, sound] = [listed?.effect, listed?.sound].map((name) =>
    typeof name === 'function' ? name(event as never, narrator) : name,
  );
  const at = listed && placeOf(event, narrator);
  const shown: readonly Effect[] =
    look.effects?.(event, narrator) ??
    (burst && at ? [{ kind: 'burst', name: burst, at }] : usualEffects(look, event, narrator));
  return sound ? [{ kind: 'sound', name: sound, at }, ...shown] : shown;
}

function usualEffects(look: Look, given: GameEvent, narrator: Narrator): readonly Effect[] {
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
      return [{ kind: 'flinch', actor: event.actor }, ...burst('hit', event.actor)];
    case 'leapt':
      return [{ kind: 'jump', actor: event.actor, ticks: event.ticks }];
    case 'gained':
      return event.from === null ? [] : [{ kind: 'collect', actor: event.from }];
    case 'acted':
      return [{ kind: 'act', actor: event.actor }];
    case 'landed':
      return [{ kind: 'burst', name: 'impact', at: event.at }];
    default:
      return [];
  }
}
