import type { GridSpec } from './index.js';

/** Every grid in every variant. */
export const GRID_SPECS: GridSpec[] = [
  'square4',
  'square8',
  'hex',
  { type: 'hex', shift: 'even' },
  { type: 'hex', top: 'flat' },
  { type: 'hex', top: 'flat', shift: 'even' },
  'staggered',
  { type: 'staggered', shift: 'even' },
  { type: 'staggered', axis: 'x' },
  { type: 'staggered', axis: 'x', shift: 'even' },
];
