export {
  isImageLayer,
  isObjectLayer,
  isTileLayer,
  type ArtLayer,
  type ArtObject,
  type ArtTile,
  type ArtTileLayer,
  type ImageLayer,
  type MapArt,
  type ObjectLayer,
  type Tileset,
} from './format.js';
export { ArtGeometry, gridLayout } from './geometry.js';
export { embeddedBytes, embeddedInfo, embedImage, imageInfo } from './images.js';
export { decodeArtRows, encodeArtRow, encodeArtRows, FLIP, readArtRow, TILE_ID_MASK } from './tile-ids.js';
export { Tilesets, type FoundTile } from './tilesets.js';
export { showsArt, visibleArt } from './visible-art.js';
