import type { Game } from 'tilewright/engine';
import type { Look } from './look.js';

/** As much of a look as it takes to speak of its game and its seats. */
export interface Billing extends Pick<Look, 'title' | 'tagline' | 'credit' | 'seatNames'> {
  readonly game: Pick<Game, 'name' | 'seats'> & {
    readonly turns: { readonly realTime?: { readonly ticksPerSecond: number } };
  };
}

/** What a map's card says. */
export interface MapCover {
  readonly title: string;
  readonly text?: string;
  readonly seats: number;
  /** The address of an image of 3 : 2. */
  readonly picture?: string;
}

/** Stands for a game on the home screen, so that its rules and art load only when they are needed. */
export interface Cover extends Billing {
  /** By name. Left out, they are read from the look. */
  readonly maps?: Readonly<Record<string, MapCover>>;
  load(): Promise<Look>;
}

export const isCover = (given: Look | Cover): given is Cover =>
  typeof given === 'object' && given !== null && 'load' in given;
