export { commentsOf, type MapComments } from './comments.js';
export { formatMap } from './format-map.js';
export { blankMap, generateMap } from './generate/generate-map.js';
export type { NewMapOptions } from './generate/plan.js';
export { mapJsonSchema } from './json-schema.js';
export type { MapRecipe } from './recipe.js';
export { reviewMap, type MapReview } from './review/review-map.js';
export { writeMap } from './write-map.js';
