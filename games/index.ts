export { druids } from './druids/rules/index.js';
export { quest } from './quest/rules/index.js';
export { skirmish } from './skirmish/rules/index.js';
export { default as vault } from '../examples/vault/index.js';
export { wander } from './wander/rules/index.js';
