export { createServer, type ServerOptions } from './create-server.js';
export { tilewright } from './plugin.js';
export type { Settings, SignedIn, SignIn, TilewrightOptions } from './settings.js';
