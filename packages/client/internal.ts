// What the CLI needs beyond the public API, as `#client`. Nothing outside Tilewright can import it.
export type { FilmCrew, FilmRequest } from './film/request.js';
export { loadArtImages, type ArtImages, type ImageTools } from './renderers/map-art/art-images.js';
export { ArtPainter } from './renderers/map-art/art-painter.js';
export { terrainColour } from './renderers/pictures/palette.js';
