export * from './playground/index.js';
