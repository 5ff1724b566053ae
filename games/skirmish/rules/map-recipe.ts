import type { MapRecipe } from 'tilewright/engine';

export const mapRecipe: MapRecipe = {
  size: { width: 56, height: 46 },
  ground: 'grass',
  border: 'forest',
  road: 'road',
  patches: { water: 0.09, forest: 0.13, rock: 0.04, marsh: 0.06 },

  start: [
    { kind: 'keep' },
    ...[0, 1, 2, 3].map((x) => ({ kind: 'worker', x, y: -1 })),
    { kind: 'mine', neutral: true, x: 1, y: -6 },
    // Room to build, and then wood within a short walk.
    { terrain: 'forest', x: -7, y: 1, radius: 3 },
    { terrain: 'grass', x: 4, y: 3, radius: 7 },
  ],
  scatter: [{ kind: 'mine', per: 700 }],
  passable: ['forest', 'mine'],
};
