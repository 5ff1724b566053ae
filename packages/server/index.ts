export { createServer, type ServerOptions } from './create-server.js';
export { tilewright } from './plugin.js';
export { DEFAULT_SETTINGS, type Settings, type SignedIn, type SignIn, type TilewrightOptions } from './settings.js';
export { copyDatabase, type CopyProgress } from './store/copy-database.js';
export { backUp } from './store/sqlite-file.js';
