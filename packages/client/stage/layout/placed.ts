import type { Frame, StageImage } from '../assets/stage-image.js';
import type { Matrix, Point, Size } from '../geometry.js';
import type { Fill, Stroke } from '../nodes/fill.js';
import type { StageNode } from '../nodes/node.js';
import type { Shadow } from '../nodes/text.js';

/** What a backend paints in a node's box. */
export type Skin =
  | { kind: 'group' }
  | { kind: 'rectangle'; fill: Fill; stroke?: Stroke; radius: number }
  | { kind: 'polygon'; fill: Fill; stroke?: Stroke; points: readonly Point[] }
  | { kind: 'sprite'; image: StageImage; frame: Frame; cloth: StageImage | null; colour: string }
  | { kind: 'panel'; image: StageImage; slice: Point; border: Point }
  | {
      kind: 'text';
      lines: readonly string[];
      font: string;
      lineHeight: number;
      textAlign: 'left' | 'center' | 'right';
      colour: string;
      outline?: Stroke;
      shadow?: Shadow;
    };

export type SkinOf<Kind extends Skin['kind']> = Extract<Skin, { kind: Kind }>;

/** A visible node, laid out. */
export interface Placed extends Size {
  /** The same from one frame to the next. */
  readonly key: string;
  /** Null in the copies of a repeating image. */
  readonly node: StageNode | null;
  readonly skin: Skin;
  /** From its box to its parent's. */
  readonly local: Matrix;
  /** From its box to the host's pixels. */
  readonly matrix: Matrix;
  readonly takesPointer: boolean;
  readonly children: readonly Placed[];
}

export const flatten = (placed: Placed): Placed[] => [placed, ...placed.children.flatMap(flatten)];
