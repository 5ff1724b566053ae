import type { ArtObject } from '../../art/format.js';
import { compact, unless, unlessEmpty } from '../compact.js';
import type { Part } from '../part.js';
import type { Warnings } from '../warnings.js';
import { classOf, propertiesOf } from './properties.js';

export const opacityOf = (part: Part, key = 'opacity'): number => Math.min(1, Math.max(0, part.number(key, 1)));

function shapeOf(part: Part, warnings: Warnings): Pick<ArtObject, 'shape' | 'points' | 'text'> | undefined {
  const line = (['polygon', 'polyline'] as const).find((key) => part.has(key));
  if (line)
    return { shape: line, points: part.children(line).flatMap((point) => [point.number('x'), point.number('y')]) };
  if (part.has('text')) {
    const text = part.child('text');
    for (const key of Object.keys(text.value))
      if (key !== 'text') warnings.name('These styles of text are left out', key);
    return { shape: 'text', text: text.text('text', '') };
  }
  const shape = (['ellipse', 'capsule', 'point'] as const).find((key) => part.flag(key, false));
  return shape && { shape };
}

/** What an object does not say, its template does. To Tiled, an empty name or a size with no area says nothing. */
export function readObject(part: Part, warnings: Warnings, template: Partial<ArtObject> = {}): ArtObject {
  const { shape, points, text } = shapeOf(part, warnings) ?? template;
  const [width, height] = ['width', 'height'].map((key) => Math.abs(part.number(key, 0)) || undefined);
  const size = (width && height) || !(template.width ?? template.height) ? { width, height } : template;
  return compact({
    id: part.whole('id', 0) || undefined,
    name: part.text('name', '') || template.name,
    class: classOf(part) ?? template.class,
    x: part.number('x', 0),
    y: part.number('y', 0),
    width: size.width,
    height: size.height,
    rotation: part.number('rotation', template.rotation ?? 0) || undefined,
    // Some versions wrote a flipped tile's id as a negative number.
    tile: part.whole('gid', template.tile ?? 0) >>> 0 || undefined,
    shape,
    points,
    text,
    visible: unless(part.flag('visible', template.visible ?? true), true),
    opacity: part.has('opacity') ? unless(opacityOf(part), 1) : template.opacity,
    properties: unlessEmpty({ ...template.properties, ...propertiesOf(part).properties }),
  });
}
