import { MAX_AREAS } from '../../../limits.js';
import type { Tile } from '../../../playground/index.js';
import type { Area } from '../../../story/format.js';
import { isObjectLayer } from '../../art/format.js';
import { objectOr } from '../compact.js';
import { refuse } from '../part.js';
import type { Reading } from './reading.js';
import { spanOf } from './shapes.js';

/** Each object of class `area`, as the box round the tiles whose centres it covers. */
export function readAreas(reading: Reading): Area[] {
  const areas: Area[] = [];
  for (const layer of reading.art.layers.filter(isObjectLayer)) {
    for (const object of layer.objects.filter((each) => each.class?.toLowerCase() === 'area')) {
      const name = object.name ?? `area ${areas.length + 1}`;
      let corners: Tile[] = [];
      reading.eachCovered(
        reading.shapeOf(object, layer),
        (tile) => (corners = Object.values(spanOf([...corners, tile]))),
      );
      if (corners.length === 0) {
        reading.warnings.name('These areas cover no tile, and are left out', name);
        continue;
      }
      const [least, most] = corners;
      const { x, y } = objectOr(object.properties?.entrance);
      const entrance = typeof x === 'number' && typeof y === 'number' && { entrance: { x, y } };
      areas.push({ name, ...least, width: most.x - least.x + 1, height: most.y - least.y + 1, ...entrance });
      if (areas.length > MAX_AREAS) refuse(`There are more than ${MAX_AREAS} areas (MAX_AREAS).`);
    }
  }
  return areas;
}
