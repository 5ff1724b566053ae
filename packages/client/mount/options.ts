import type { Game, GameMap, Match, MatchOptions, Pieces } from 'tilewright/engine';
import type { RendererKind } from '../renderers/renderer.js';
import type { Look } from '../scene/look.js';
import type { HotSeatOptions } from '../session/hot-seat.js';
import type { Session } from '../session/session.js';

/** What `mountBoard` shows. With neither `match` nor `session`, it starts a match of its own. */
export interface MountOptions<D extends Pieces = Pieces, L extends Pieces = D>
  extends Pick<HotSeatOptions, 'bots' | 'seat' | 'worker'>, Pick<MatchOptions, 'seats'> {
  /** The game with its words and pictures. */
  readonly look?: Look<L>;
  /** In place of a look. A `match` brings its own. */
  readonly game?: Game<D>;
  /** In turns it is played hot-seat, in place. In real time a copy of it runs, with bots on the other seats. */
  readonly match?: Match<D>;
  /** Any session, such as one from `connect`. It stays open when the board is removed. */
  readonly session?: Session | Session<D>;
  /** The map of a new match, and the one whose art is drawn: a map, or the name of one of the game's. */
  readonly map?: GameMap | string;
  /** Default: the canvas in real time and for a large board, else the DOM. */
  readonly renderer?: RendererKind;
}

/** A board on a page. */
export interface MountedBoard<D extends Pieces = Pieces> {
  /** For the page to follow the match, or to send commands of its own. */
  readonly session: Session<D>;
  /** Takes the board off the page, and closes a session that `mountBoard` opened. */
  remove(): void;
}
