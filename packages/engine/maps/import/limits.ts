import { MAX_ART_OBJECTS, MAX_MAP_BYTES, MAX_TILE_PIXELS } from '../../limits.js';
import { MAX_MAP_SIDE } from '../../playground/index.js';
import { TILE_ID_MASK } from '../art/tile-ids.js';
import { refuse } from './part.js';

/** In one imported XML file. */
export const MAX_XML_ELEMENTS = 1_000_000;
/** Tests of a tile against a shape, or a corner of one, to find the terrain of one map. */
export const MAX_SHAPE_WORK = 20_000_000;

export const MAP_SIDE = { min: 1, max: MAX_MAP_SIDE, limit: 'MAX_MAP_SIDE' };
export const TILE_SIDE = { min: 1, max: MAX_TILE_PIXELS, limit: 'MAX_TILE_PIXELS' };
export const TILE_NUMBER = { min: 0, max: TILE_ID_MASK };
export const OBJECT_COUNT = { max: MAX_ART_OBJECTS, limit: 'MAX_ART_OBJECTS' };

export const PAST_MAP_BYTES = `more than ${MAX_MAP_BYTES} bytes (MAX_MAP_BYTES)`;
export const TOO_LARGE = `As a native map this would take ${PAST_MAP_BYTES}, so it could not be read again.`;

/** Something that is paid for before it is made. */
export class Budget {
  constructor(
    private readonly refusal: string,
    private left = MAX_MAP_BYTES,
  ) {}

  spend(amount: number): void {
    if ((this.left -= amount) < 0) refuse(this.refusal);
  }
}
