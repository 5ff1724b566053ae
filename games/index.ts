export { druids } from './druids/rules/index.js';
