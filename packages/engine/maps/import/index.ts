export { importMap, type ImportedMap, type ImportOptions } from './import-map.js';
export { adaptMap } from './meaning/adapt-map.js';
export { MappingError } from './meaning/mapping.js';
export { exportTiled, type TiledExport } from './export/export-tiled.js';
export { MAX_SHAPE_WORK, MAX_XML_ELEMENTS } from './limits.js';
