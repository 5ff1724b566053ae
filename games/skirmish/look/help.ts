import { capitalised, type HelpSection } from 'tilewright/client';
import type { Price } from 'tilewright/engine';
import { BUILDING_KINDS, BUILDINGS, UNIT_KINDS, UNITS, type BuildingKind, type UnitKind } from '../rules/pieces.js';

export const HINTS: Readonly<Record<UnitKind | BuildingKind, string>> = {
  worker: 'Gathers, builds and repairs. Trained in a keep.',
  soldier: 'Fights hand to hand, and beats catapults.',
  archer: 'Shoots from afar, and beats soldiers.',
  catapult: `Slow and two tiles wide; its boulders beat archers and buildings. Takes ${UNITS.catapult.supply} supply.`,
  farm: `Adds ${BUILDINGS.farm.supply} supply.`,
  barracks: 'Trains soldiers, archers and catapults.',
  tower: 'Sees far, and shoots at foes. Catapults outrange it.',
  keep: `Trains workers, takes their loads and adds ${BUILDINGS.keep.supply} supply.`,
};

function entry(kind: UnitKind | BuildingKind, price: Price): HelpSection['items'][number] {
  const costs = Object.entries(price).map(([resource, amount]) => `${amount} ${resource}`);
  return { icon: kind, term: `${capitalised(kind)}, ${costs.join(' and ')}`, text: HINTS[kind] };
}

export const help: readonly HelpSection[] = [
  {
    heading: 'The last with a building wins',
    items: [
      {
        icon: 'gold',
        term: 'Gather',
        text: 'Send your workers to the mine and the forest. They carry each load to the nearest keep. Mines run dry.',
      },
      {
        icon: 'supply',
        term: 'Grow',
        text: 'Every unit takes supply, so build farms as you train. A building is paid for when its worker gets there.',
      },
      {
        icon: 'move',
        term: 'Scout',
        text: 'You see only what your team sees, and not past a forest. Roads are fast, and marsh is slow.',
      },
      {
        icon: 'attack',
        term: 'Fight',
        text: 'Idle fighters defend themselves. Each kind beats one of the others, so see what the foe has.',
      },
    ],
  },
  { heading: 'Units', items: UNIT_KINDS.map((kind) => entry(kind, UNITS[kind].price)) },
  { heading: 'Buildings', items: BUILDING_KINDS.map((kind) => entry(kind, BUILDINGS[kind].price)) },
];
