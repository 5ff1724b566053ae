export { EIGHT_DIRECTIONS, type SpriteAnimation, type SpriteSheet } from './sprite-sheet.js';
