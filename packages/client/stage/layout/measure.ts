import type { Library } from '../assets/library.js';
import { boundsOf, pairOf, type Point, type Size } from '../geometry.js';
import { Stack } from '../nodes/groups.js';
import type { Length, StageNode } from '../nodes/node.js';
import { Panel, Polygon, Rectangle } from '../nodes/shapes.js';
import { Sprite } from '../nodes/sprite.js';
import { TextNode } from '../nodes/text.js';
import type { Skin } from './placed.js';
import { firstPart, wrap } from './wrap.js';

export interface Tools {
  readonly library: Pick<Library, 'get'>;
  widthOf(line: string, font: string): number;
}

export interface Measured extends Size {
  readonly skin: Skin;
  /** The children that a row or column has arranged. */
  readonly slots?: ReadonlyMap<StageNode, { readonly at: Point; readonly measured: Measured }>;
}

const NOTHING: Skin = { kind: 'group' };
const MISSING: Skin = { kind: 'rectangle', fill: '#f0f8', stroke: { colour: '#f0f', width: 2 }, radius: 0 };
const SHARES = { start: 0, center: 0.5, end: 1, between: 0 };

const resolve = (length: Length | undefined, whole: number): number | undefined =>
  typeof length === 'string' ? (parseFloat(length) / 100) * whole : length;

/** @param room What percentages are of. */
export function measure(node: StageNode, room: Size, tools: Tools): Measured {
  const given = { width: resolve(node.width, room.width), height: resolve(node.height, room.height) };
  const sized = (skin: Skin, natural: Size): Measured => ({
    skin,
    width: Math.max(0, given.width ?? natural.width),
    height: Math.max(0, given.height ?? natural.height),
  });
  if (node instanceof Stack) return measureStack(node, given, room, tools);
  if (node instanceof Sprite) return measureSprite(node, given, tools);
  if (node instanceof TextNode) {
    const { colour, textAlign, outline, shadow } = node;
    const font = `${node.italic ? 'italic ' : ''}${node.weight} ${node.size}px ${node.font}`;
    const widthOf = (line: string): number => tools.widthOf(line, font);
    const lines = wrap(String(node.text), given.width ?? resolve(node.maxWidth, room.width) ?? Infinity, widthOf);
    const lineHeight = node.size * node.lineHeight;
    const natural = { width: Math.ceil(Math.max(...lines.map(widthOf))), height: lines.length * lineHeight };
    return sized(
      { kind: 'text', lines: firstPart(lines, node.shown), font, lineHeight, textAlign, colour, outline, shadow },
      natural,
    );
  }
  if (node instanceof Polygon) {
    const { fill, stroke, points } = node;
    const { x, y, width, height } = boundsOf([{ x: 0, y: 0 }, ...points]);
    return sized({ kind: 'polygon', fill, stroke, points }, { width: x + width, height: y + height });
  }
  if (node instanceof Panel) {
    const image = tools.library.get(node.image);
    if (!image?.element) return sized(image ? MISSING : NOTHING, room);
    return sized({ kind: 'panel', image, slice: pairOf(node.slice), border: pairOf(node.border ?? node.slice) }, room);
  }
  if (node instanceof Rectangle) {
    return sized({ kind: 'rectangle', fill: node.fill, stroke: node.stroke, radius: node.radius }, room);
  }
  return sized(NOTHING, node.pin === 'world' || node.parent instanceof Stack ? { width: 0, height: 0 } : room);
}

function measureSprite(node: Sprite, given: Partial<Size>, { library }: Tools): Measured {
  const image = library.get(node.image);
  const cloth = node.cloth ? library.get(node.cloth) : undefined;
  if (!image || cloth === null) return { skin: NOTHING, width: given.width ?? 0, height: given.height ?? 0 };
  const frame = node.frameOf(image);
  const aspect = frame.whole.width / frame.whole.height;
  const width = given.width ?? (given.height ?? frame.whole.height) * aspect;
  const skin: Skin = { kind: 'sprite', image, frame, cloth: cloth?.element ? cloth : null, colour: node.colour };
  return { skin: image.element ? skin : MISSING, width, height: given.height ?? width / aspect };
}

function measureStack(node: Stack, given: Partial<Size>, room: Size, tools: Tools): Measured {
  const [along, across] = node.direction === 'row' ? (['width', 'height'] as const) : (['height', 'width'] as const);
  const padding = pairOf(node.padding);
  const edges = { width: 2 * padding.x, height: 2 * padding.y };
  const inner = {
    width: (given.width ?? room.width) - edges.width,
    height: (given.height ?? room.height) - edges.height,
  };
  const children = node.children.filter(
    (child) => child.visible && child.pin === 'parent' && child !== node.background,
  );
  const sizes = children.map((child) => measure(child, inner, tools));
  const length = sizes.reduce((sum, size) => sum + size[along], node.gap * Math.max(0, sizes.length - 1));
  if (given[along] === undefined) inner[along] = length;
  if (given[across] === undefined) inner[across] = Math.max(0, ...sizes.map((size) => size[across]));

  const spare = inner[along] - length;
  const gap = node.gap + (node.justify === 'between' ? spare / Math.max(1, sizes.length - 1) : 0);
  let next = spare * SHARES[node.justify];
  const slots = children.map((child, index) => {
    const measured = sizes[index];
    const side = (inner[across] - measured[across]) * SHARES[node.items];
    const [x, y] = node.direction === 'row' ? [next, side] : [side, next];
    next += measured[along] + gap;
    return [child, { at: { x: padding.x + x, y: padding.y + y }, measured }] as const;
  });
  return {
    skin: NOTHING,
    width: inner.width + edges.width,
    height: inner.height + edges.height,
    slots: new Map(slots),
  };
}
