import type { JsonObject } from '../../../json.js';
import { MAX_MAP_LAYERS } from '../../../limits.js';
import type { Point } from '../../../playground/index.js';
import type { Colour, LayerLook } from '../../art/format.js';
import { compact, moved, unless, unlessEmpty, unlessZero } from '../compact.js';
import type { Part } from '../part.js';
import type { Warnings } from '../warnings.js';
import { opacityOf } from './objects.js';
import { colourOf, propertiesOf, warnOfClass } from './properties.js';

export interface FlatLayer {
  readonly part: Part;
  readonly type: 'tilelayer' | 'objectgroup' | 'imagelayer';
  readonly look: LayerLook;
  readonly notes: JsonObject;
}

const ZERO: Point = { x: 0, y: 0 };
/** An export adds a layer for each layer's loose tiles and for each data layer, and three more. */
const MOST_ADDED_LAYERS = 2 * MAX_MAP_LAYERS + 3;

function multiply(a: Colour | undefined, b: Colour | undefined): Colour | undefined {
  if (!a || !b) return a ?? b;
  const channel = (colour: Colour, at: number): number => parseInt(colour.slice(at, at + 2) || 'ff', 16);
  const channels = [1, 3, 5, 7].map((at) =>
    Math.round((channel(a, at) * channel(b, at)) / 255)
      .toString(16)
      .padStart(2, '0'),
  );
  return `#${channels.join('').replace(/ff$/, '')}`;
}

/** The layers from the bottom up, each with what its groups add to it. */
export function flattenLayers(map: Part, warnings: Warnings): FlatLayer[] {
  const flat: FlatLayer[] = [];
  let added = 0;

  function visit(part: Part, group: LayerLook): void {
    const type = part.oneOf('type', ['tilelayer', 'objectgroup', 'imagelayer', 'group']);
    const name = part.text('name', '');
    const { properties, notes } = propertiesOf(part);
    // Before layers had offsets, an image layer had a place.
    const [x, y] = ['x', 'y'].map((axis) =>
      part.number(`offset${axis}`, type === 'imagelayer' ? part.number(axis, 0) : 0),
    );
    const look = compact({
      name,
      class: part.text('class', '') || undefined,
      visible: unless(part.flag('visible', true) && group.visible !== false, true),
      opacity: unless(opacityOf(part) * (group.opacity ?? 1), 1),
      offset: unlessZero(moved({ x, y }, group.offset ?? ZERO)),
      tint: multiply(colourOf(part, 'tintcolor'), group.tint),
      properties: unlessEmpty({ ...group.properties, ...properties }),
    });
    if (part.number('parallaxx', 1) !== 1 || part.number('parallaxy', 1) !== 1)
      warnings.name('Parallax is left out of these layers', name);
    if (part.text('mode', 'normal') !== 'normal') warnings.name('The blend mode is left out of these layers', name);
    if (type === 'group') {
      warnings.name('These groups are flattened into their layers', name);
      warnOfClass(part, warnings);
      return part.children('layers').forEach((inner) => visit(inner, look));
    }
    if (notes.holds !== undefined && added < MOST_ADDED_LAYERS) added++;
    if (flat.push({ part, type, look, notes }) - added > MAX_MAP_LAYERS) {
      part.fail([], `is one too many: a map has at most ${MAX_MAP_LAYERS} layers (MAX_MAP_LAYERS).`);
    }
  }

  for (const part of map.children('layers')) visit(part, { name: '' });
  return flat;
}
