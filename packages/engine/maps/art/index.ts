export {
  type ArtLayer,
  type ArtObject,
  type ArtTile,
  type ArtTileLayer,
  type ImageLayer,
  type MapArt,
  type ObjectLayer,
  type Tileset,
} from './format.js';
export { visibleArt } from './visible-art.js';
export { isImageLayer, isObjectLayer, isTileLayer } from './format.js';
export { ArtGeometry } from './geometry.js';
export { decodeArtRows } from './tile-ids.js';
