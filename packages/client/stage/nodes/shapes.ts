import type { ImageSource } from '../assets/library.js';
import type { Point } from '../geometry.js';
import { build, type NodeOptions } from './build.js';
import type { Fill, Stroke } from './fill.js';
import { StageNode } from './node.js';

/** A node of a filled box, whose corners may be round. */
export class Rectangle extends StageNode {
  fill: Fill = 'transparent';
  /** Lies inside the edge. */
  stroke: Stroke | undefined = undefined;
  radius = 0;
}

/** The node that `polygon()` makes. */
export class Polygon extends StageNode {
  /** Its box reaches from 0,0 to the furthest of them. */
  points: readonly Point[] = [];
  fill: Fill = 'transparent';
  stroke: Stroke | undefined = undefined;
}

/** An image whose corners keep their size while its edges and middle stretch. */
export class Panel extends StageNode {
  image: ImageSource = '';
  /** The size of the corners in the image's pixels. */
  slice: number | Point = 0;
  /** Their size on the stage. Default: as `slice`. */
  border: number | Point | undefined = undefined;
}

/** Without a size, it fills its parent. */
export function rectangle(options: NodeOptions<Rectangle> = {}, children?: readonly StageNode[]): Rectangle {
  return build(new Rectangle(), options, children);
}

/** A node of a closed shape through three or more points. */
export function polygon(
  options: NodeOptions<Polygon> & Pick<Polygon, 'points'>,
  children?: readonly StageNode[],
): Polygon {
  if (!(options.points?.length >= 3)) throw new Error('A polygon needs three "points" or more.');
  return build(new Polygon(), options, children);
}

/** A node that stretches an image in nine slices, so that its corners keep their size. */
export function panel(
  options: NodeOptions<Panel> & Pick<Panel, 'image' | 'slice'>,
  children?: readonly StageNode[],
): Panel {
  if (!options.image) throw new Error('A panel needs an "image".');
  return build(new Panel(), options, children);
}
