import { apply, boundsOf, IDENTITY, invert, moved, multiply, pairOf, pointOn } from '../geometry.js';
import type { Box, Matrix, Point, Size } from '../geometry.js';
import { Group, Stack } from '../nodes/groups.js';
import type { StageNode } from '../nodes/node.js';
import { Sprite } from '../nodes/sprite.js';
import type { Placed } from './placed.js';
import { measure, type Measured, type Tools } from './measure.js';
import type { Camera, Screen } from './screen.js';

/** Of one repeating image, in each direction. */
const MAX_COPIES = 64;

interface Setting extends Tools {
  readonly screen: Screen;
  readonly camera: Camera;
}

interface Parent extends Size {
  readonly matrix: Matrix;
  readonly slots?: Measured['slots'];
  /** How far its groups have slid, in pixels. */
  readonly slid: Point;
  readonly listens: boolean;
}

/** Lays out a tree. The root's `local` leads to the host's pixels. */
export function layOut(root: StageNode, setting: Setting): Placed {
  const { scale, origin, view } = setting.screen;
  const matrix: Matrix = [scale, 0, 0, scale, origin.x, origin.y];
  const placed = place(root, { ...view, matrix, slid: { x: 0, y: 0 }, listens: false }, setting);
  return { ...placed, local: placed.matrix };
}

function place(node: StageNode, parent: Parent, setting: Setting): Placed {
  const { screen, camera } = setting;
  const { host, scale } = screen;
  const room = node.pin === 'parent' ? parent : { width: host.width / scale, height: host.height / scale };
  const slot = parent.slots?.get(node);
  const measured = slot?.measured ?? measure(node, room, setting);

  let space = parent.matrix;
  let at = slot?.at ?? pointOn(room, node.align ?? 'top-left');
  if (node.pin === 'world') {
    const unit = node.zooms ? camera.zoom : scale;
    space = moved([unit, 0, 0, unit, camera.x + node.x * camera.zoom, camera.y + node.y * camera.zoom], parent.slid);
    at = { x: 0, y: 0 };
  } else {
    if (node.pin === 'window') space = moved([scale, 0, 0, scale, 0, 0], parent.slid);
    at = { x: at.x + node.x, y: at.y + node.y };
  }
  const factor = pairOf(node.parallax);
  const slide = pointOn(host, node instanceof Group ? node.slide : 'top-left');
  const slid = { x: parent.slid.x + slide.x, y: parent.slid.y + slide.y };
  let matrix = multiply(space, transformOf(node, at, measured, slot !== undefined));
  matrix = moved(matrix, { x: camera.x * factor.x + slide.x, y: camera.y * factor.y + slide.y });
  const shown = { ...host, ...slid };
  if (node.keepInside !== undefined) matrix = pushedInside(matrix, measured, shown, node.keepInside * scale);

  const { skin, width, height, slots } = measured;
  const listens = parent.listens || node.listensTo();
  const background = node instanceof Stack ? node.background : undefined;
  const children = node.children
    .filter((child) => child.visible)
    .sort((a, b) => Number(b === background) - Number(a === background))
    .map((child) => place(child, { width, height, matrix, slots, slid, listens }, setting));
  const local = multiply(invert(parent.matrix), matrix);
  const takesPointer = listens && !(node instanceof Group);
  const placed = { key: String(node.id), node, skin, width, height, local, matrix, takesPointer, children };
  if (!(node instanceof Sprite) || node.repeat === 'none') return placed;
  return { ...placed, skin: { kind: 'group' }, children: [...copiesOf(placed, node.repeat, shown), ...children] };
}

function transformOf(node: StageNode, at: Point, size: Size, isArranged: boolean): Matrix {
  const grip = node.handle ?? node.align ?? 'top-left';
  const handle = pointOn(size, isArranged ? 'top-left' : grip);
  const pivot = pointOn(size, node.pivot ?? (isArranged ? 'center' : grip));
  const angle = (node.rotation * Math.PI) / 180;
  const [cos, sin, wide, tall] = [Math.cos(angle), Math.sin(angle), node.scale * node.scaleX, node.scale * node.scaleY];
  const [x, y] = [at.x + node.offset.x - handle.x + pivot.x, at.y + node.offset.y - handle.y + pivot.y];
  return multiply([cos * wide, sin * wide, -sin * tall, cos * tall, x, y], [1, 0, 0, 1, -pivot.x, -pivot.y]);
}

function boxOf(matrix: Matrix, size: Size): Box {
  const corners = ['top-left', 'top-right', 'bottom-left', 'bottom-right'] as const;
  return boundsOf(corners.map((corner) => apply(matrix, pointOn(size, corner))));
}

function pushedInside(matrix: Matrix, size: Size, shown: Box, margin: number): Matrix {
  const box = boxOf(matrix, size);
  const push = (axis: 'x' | 'y', side: keyof Size): number =>
    Math.max(shown[axis] + margin, Math.min(box[axis], shown[axis] + shown[side] - margin - box[side])) - box[axis];
  return moved(matrix, { x: push('x', 'width'), y: push('y', 'height') });
}

/** They lie on whole pixels, or seams would show between them. */
function copiesOf(original: Placed, repeat: Sprite['repeat'], shown: Box): Placed[] {
  const box = boxOf(original.matrix, original);
  const size = { width: Math.round(box.width), height: Math.round(box.height) };
  if (size.width === 0 || size.height === 0) return [];
  const startsOf = (axis: 'x' | 'y', side: keyof Size): number[] => {
    const start = Math.round(box[axis]);
    if (repeat !== axis && repeat !== 'both') return [start];
    const first = start + Math.floor((shown[axis] - start) / size[side]) * size[side];
    const length = Math.min(MAX_COPIES, Math.ceil((shown[axis] + shown[side] - first) / size[side]));
    return Array.from({ length }, (_, index) => first + index * size[side]);
  };
  const inverse = invert(original.matrix);
  return startsOf('y', 'height').flatMap((y, down) =>
    startsOf('x', 'width').map((x, across) => {
      const matrix = moved(IDENTITY, { x, y });
      const key = `${original.key}/${across},${down}`;
      return { ...original, ...size, key, node: null, matrix, local: multiply(inverse, matrix), children: [] };
    }),
  );
}
