import type { AnyReplay, Eyes, GameMap } from 'tilewright/engine';
import type { CutsceneFrame } from '#engine';

/** What `tilewright replay film` asks the app's page for. */
export interface FilmRequest {
  readonly game: string;
  readonly subject: { readonly replay: AnyReplay } | { readonly map: GameMap; readonly cutscene: string };
  readonly eyes: Eyes;
  readonly fps: number;
  readonly speed: number;
  /** A bare number counts commands in turns, ticks in real time, and frames in a cutscene. */
  readonly from?: { readonly amount: number; readonly isSeconds: boolean };
  readonly to?: FilmRequest['from'];
  /** For a replay. Default: the whole board, or a hero's area. */
  readonly camera?: CutsceneFrame['camera'];
  readonly isTransparent: boolean;
}

/** What that page offers as `window.tilewrightFilm`. */
export interface FilmCrew {
  /** Gives the length of the work, and its unit. */
  open(request: FilmRequest): Promise<{ readonly total: number; readonly unit: string }>;
  /** Draws the next frame, and gives how much of the work is done with it; null when there is none left. */
  next(): Promise<number | null>;
}
