export { druids } from './druids/rules/index.js';
export { skirmish } from './skirmish/rules/index.js';
