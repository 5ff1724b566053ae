import type { AnyActor } from '../actors/actor.js';
import type { FlagValue } from './format.js';

/** What rules can do to a game's story. To read it, use `storyOf`, `flagOf`, `areaAt` and `teamScore`. */
export interface Story {
  setFlag(name: string, value: FlagValue): void;
  addScore(seat: number, points: number): void;
  /** To everyone, or to the team of the seat `to`. */
  say(text: string, options?: { readonly to?: number; readonly by?: AnyActor }): void;
  /** Shows one of the map's cutscenes to everyone, or to the team of the seat `to`. */
  play(name: string, options?: { readonly to?: number; readonly hero?: AnyActor }): void;
  /** Runs the triggers for using a thing, an item, or an item on a thing. Returns whether any did anything. */
  use(hero: AnyActor, what: { readonly target?: AnyActor; readonly item?: string | null }): boolean;
}
