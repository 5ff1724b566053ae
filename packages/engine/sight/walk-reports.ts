import type { AnyActor } from '../actors/actor.js';
import type { State } from '../match/state.js';
import { bitOf, OBSERVER } from '../match/viewer.js';
import type { Tile } from '../playground/index.js';
import type { Fog } from './fog.js';

/** The stretches of a path that can be told, each with its audience: all of it to allies, and to others what they saw. */
export function stretchesSeen(state: State, fog: Fog, actor: AnyActor, path: readonly Tile[]): [Tile[], number][] {
  const allies = fog.allies[actor.seat] ?? 0;
  if (!state.showsActor(actor.id, OBSERVER)) return [[[...path], allies]];
  const { code } = state.kindSchema(actor.kind);
  const onlookers = path.map(({ x, y }) => fog.onlookersOf(code, x, y));
  const audiences = new Map([[`0 ${path.length}`, allies | bitOf(OBSERVER)]]);
  for (let seat = 0; seat < state.seatCount; seat++) {
    const bit = bitOf(seat) & ~allies;
    for (let start = 0, end = 0; bit !== 0 && start < path.length; start = ++end) {
      while (onlookers[end] & bit) end++;
      if (end - start > 1) audiences.set(`${start} ${end}`, bit | (audiences.get(`${start} ${end}`) ?? 0));
    }
  }
  return [...audiences].map(([stretch, audience]) => [path.slice(...stretch.split(' ').map(Number)), audience]);
}
