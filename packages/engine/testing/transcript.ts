import { NEUTRAL } from '../actors/actor.js';
import { isList, isObject } from '../json.js';
import type { Match } from '../match/match.js';
import { OBSERVER, type Eyes } from '../match/viewer.js';
import type { GameEvent, Pieces } from '../rules/pieces.js';
import type { CommandJson } from '../rules/refusal.js';

/** Keys of events that hold an actor's id. */
const ACTOR_KEYS = /^(actor|attacker|victim|target)$/;

function inBrief(value: unknown): string {
  if (isList(value)) return `[${value.map(inBrief).join(' ')}]`;
  if (isObject(value) && Object.keys(value).join() === 'x,y') return `${String(value.x)},${String(value.y)}`;
  return typeof value === 'string' && /^\w+$/.test(value) ? value : JSON.stringify(value);
}

/**
 * Notes a match from now on. The function that it gives returns what has happened since it was last called: each command,
 * and under it its events. With `eyes` it is the events alone, as that seat or a spectator is told them.
 * An actor is named by its kind and seat, as in `scout0`, and further ones of those `scout0b`, `scout0c` and so on.
 */
export function transcriptOf<D extends Pieces>(match: Match<D>, eyes?: Eyes): () => string {
  const lines: string[] = [];
  const names = new Map<unknown, string>();
  const counts = new Map<string, number>();
  const meet = ({ id, kind, seat }: { id: number; kind: string; seat: number }): void => {
    if (names.has(id)) return;
    const stem = kind + (seat === NEUTRAL ? '' : seat);
    const count = counts.get(stem) ?? 0;
    counts.set(stem, count + 1);
    names.set(id, stem + (count === 0 ? '' : count < 26 ? String.fromCharCode(97 + count) : `_${count + 1}`));
  };
  const inReadingOrder = match.save().actors.toSorted((a, b) => a.y - b.y || a.x - b.x);
  for (const actor of inReadingOrder) meet(actor);

  const describe = ({ type, ...rest }: GameEvent | CommandJson, isActor: (key: string) => boolean): string => {
    const named = (id: unknown): unknown => (isList(id) ? id.map(named) : (names.get(id) ?? id));
    return [
      type,
      ...Object.entries(rest).map(([key, value]) => `${key}=${inBrief(isActor(key) ? named(value) : value)}`),
    ].join(' ');
  };
  const note = (events: readonly GameEvent<D>[], indent: string): void => {
    for (const event of events as readonly GameEvent[]) {
      if (event.type === 'spawned' && 'kind' in event && 'seat' in event) meet({ ...event, id: event.actor });
      lines.push(indent + describe(event, (key) => ACTOR_KEYS.test(key)));
    }
  };
  if (eyes !== undefined) match.watch(eyes, ({ events }) => note(events, ''));
  else {
    let isTick = true;
    match.record(({ seat, command, events }) => {
      const choices = match.game.commands.get(command.type)?.choices ?? [];
      lines.push(
        `${seat}: ${describe(command, (key) => choices.some(({ name, rule }) => name === key && rule.picks.startsWith('actor')))}`,
      );
      note(events, '  ');
      isTick = false;
    });
    // Ticks are not recorded, only watched.
    match.watch(OBSERVER, ({ events }) => {
      if (isTick) note(events, `tick ${match.tick}: `);
      isTick = true;
    });
  }
  return () => lines.splice(0).join('\n');
}
