export { launchBrowser } from '../../packages/cli/film/browser.js';
