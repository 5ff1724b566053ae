import type { MapRecipe } from 'tilewright/engine';

export const mapRecipe: MapRecipe = {
  size: { width: 8, height: 16 },
  ground: 'land',
  border: 'void',
  patches: { void: 0.2, obstacle: 0.06 },
  crossings: { void: 'bridge' },
  start: [{ kind: 'waywalker' }, { kind: 'guardian', y: 1 }, { kind: 'guardian', x: 1 }],
  claims: 'owner',
  scatter: [{ terrain: 'relic', per: 70 }],
  // Spells make land of the void and clear obstacles.
  passable: ['void', 'obstacle', 'relic'],
};
