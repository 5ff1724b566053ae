import type { GameMap, MapRecipe } from 'tilewright/engine';

/** The hunt is over when the last gem is picked up. */
function finish(map: GameMap): GameMap {
  const gems = map.actors?.filter(({ name }) => name === 'gem').length ?? 0;
  if (gems === 0) throw new RangeError('The map is too small to hide a gem in.');
  const goal = `Find all ${gems} gems.`;
  return {
    ...map,
    triggers: [
      {
        name: 'opening',
        when: { start: true },
        do: [{ say: `Gems lie lost in these woods. ${goal}` }, { set: 'goal', to: goal }],
      },
      {
        name: 'the last gem',
        when: { gone: 'gem' },
        do: [{ end: 'win', text: 'That was the last of them. The woods are quiet again.' }],
      },
    ],
  };
}

export const mapRecipe: MapRecipe = {
  size: { width: 40, height: 28 },
  ground: 'grass',
  border: 'forest',
  road: 'path',
  patches: { water: 0.08, forest: 0.11, rock: 0.03, gap: 0.02, sand: 0.04, flowers: 0.03 },
  crossings: { water: 'bridge', gap: 'bridge' },
  start: [{ kind: 'mage', fields: { items: { wand: 1 }, equipped: 'wand' } }],
  scatter: [
    { kind: 'item', name: 'gem', fields: { type: 'gem' }, per: 130 },
    { kind: 'nest', per: 300 },
    { kind: 'item', fields: { type: 'heart' }, per: 450 },
  ],
  finish,
  jumps: { over: 'gap', tiles: 2 },
};
