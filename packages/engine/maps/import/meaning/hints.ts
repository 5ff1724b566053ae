// The ways in which people say that something blocks.
import type { JsonObject } from '../../../json.js';
import type { LayerLook } from '../../art/format.js';
import { property } from './tile-index.js';

const BLOCKING = [
  'solid',
  'collides',
  'collide',
  'collidable',
  'collision',
  'blocked',
  'blocks',
  'blocking',
  'impassable',
];
const OPEN = ['walkable', 'passable'];
const BLOCKING_LAYER =
  /^(collisions?|colliders?|solids?|walls?|blocked|blocking|obstacles?)([ _-]?(layer|map|objects))?[ _-]?\d*$/i;

function flagOf(properties: JsonObject | undefined, name: string): boolean | undefined {
  const value = property(properties, name);
  if (typeof value === 'string')
    return /^(true|yes|1)$/i.test(value) || (/^(false|no|0)$/i.test(value) ? false : undefined);
  return typeof value === 'boolean' || typeof value === 'number' ? Boolean(value) : undefined;
}

/** `solid: false` says nothing, as it stands on flowers that grow on walls. `walkable: true` makes a bridge. */
export function blocksBy(properties: JsonObject | undefined): boolean | undefined {
  if (BLOCKING.some((name) => flagOf(properties, name))) return true;
  const isOpen = OPEN.map((name) => flagOf(properties, name)).find((flag) => flag !== undefined);
  return isOpen === undefined ? undefined : !isOpen;
}

export function layerBlocks(layer: LayerLook): boolean | undefined {
  return (
    blocksBy(layer.properties) ??
    (BLOCKING_LAYER.test(layer.name) || BLOCKING_LAYER.test(layer.class ?? '') || undefined)
  );
}
