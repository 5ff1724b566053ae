import { build, type NodeOptions } from './build.js';
import type { Stroke } from './fill.js';
import { StageNode, type Length } from './node.js';

/** A coloured copy behind text, moved by `x` and `y`. */
export interface Shadow {
  colour: string;
  x?: number;
  y?: number;
  blur?: number;
}

/** The node that `text()` makes. */
export class TextNode extends StageNode {
  /** Never read as markup. */
  text = '';
  colour = '#fff';
  size = 16;
  font = 'system-ui, sans-serif';
  weight: number | 'normal' | 'bold' = 'normal';
  italic = false;
  /** Times the size. */
  lineHeight = 1.25;
  textAlign: 'left' | 'center' | 'right' = 'left';
  /** It wraps here, or at its `width`. */
  maxWidth: Length | undefined = undefined;
  outline: Stroke | undefined = undefined;
  shadow: Shadow | undefined = undefined;
  /** The share of its characters that shows. It keeps the size and the lines of the whole. */
  shown = 1;
  /** A screen reader reads out its changes. */
  announce = false;
}

/** A node of words, from options or from the text alone. */
export function text(options: NodeOptions<TextNode> | string): TextNode {
  return build(new TextNode(), typeof options === 'string' ? { text: options } : options);
}
