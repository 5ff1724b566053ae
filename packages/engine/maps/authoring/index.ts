export { writeMap } from './write-map.js';
