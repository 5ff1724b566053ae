// What a cutscene shows at one moment. It is plain data, the same for a screen of any size.
import type { ActorView } from '../actors/actor.js';
import type { JsonObject } from '../json.js';
import type { Point } from '../playground/index.js';
import type { ACTOR_FIELDS, CAMERA_FIELDS, ValuesOf } from './fields.js';
import type { PropType } from './format.js';

/**
 * Something drawn over the board. On the screen, `x` and `y` are hundredths of its width and height, and sizes hundredths
 * of its shorter side; on the board all are in tiles. What is left out is as for a prop of that type.
 */
export interface Shape extends Partial<Point> {
  readonly type: Exclude<PropType, 'actor'> | 'bubble';
  readonly on?: 'screen' | 'board';
  readonly size?: number;
  readonly width?: number;
  readonly height?: number;
  readonly radius?: number;
  readonly scale?: number;
  readonly rotation?: number;
  readonly opacity?: number;
  readonly colour?: string;
  readonly text?: string;
  readonly font?: 'sans' | 'serif' | 'mono';
  /** The share of a text or a line that is there yet. */
  readonly shown?: number;
  /** True keeps a text's lines flush left, so that they stay put while it is typed. */
  readonly isTyped?: boolean;
  readonly image?: string;
  /** From its place, in the unit of its sizes. */
  readonly points?: readonly Point[];
  /** What a screen reader says of it, if not its text. */
  readonly label?: string;
}

/** How an actor stands in a frame of a cutscene. A whole `x` and `y` is the middle of that tile. */
export interface Stance extends ValuesOf<typeof ACTOR_FIELDS> {
  /** As the view has it. A prop's is made up, and has only its kind and seat. */
  readonly actor: ActorView;
  /** Those of its own fields that the cutscene changes. */
  readonly fields: JsonObject;
}

/** All that a cutscene shows at one moment. */
export interface CutsceneFrame {
  readonly number: number;
  readonly scene: number;
  readonly showsBoard: boolean;
  /** Its middle, and how many tiles span the screen's shorter side. */
  readonly camera: ValuesOf<typeof CAMERA_FIELDS>;
  /** Of the actors that the scene names. */
  readonly stances: readonly Stance[];
  /** From the bottom up. A key stays with its shape from frame to frame. */
  readonly shapes: readonly (Shape & { readonly key: string })[];
}
