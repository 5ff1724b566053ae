// What the CLI needs beyond the public API, as `#server`. Nothing outside Tilewright can import it.
export { copyDatabase } from './store/copy-database.js';
export { backUp } from './store/sqlite-file.js';
