export { createServer, type ServerOptions } from './create-server.js';
export { tilewright } from './plugin.js';
export { DEFAULT_SETTINGS, type Settings, type TilewrightOptions } from './settings.js';
export { backUp } from './store/sqlite-file.js';
