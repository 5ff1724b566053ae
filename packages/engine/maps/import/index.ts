export { importMap, type ImportedMap, type ImportOptions } from './import-map.js';
