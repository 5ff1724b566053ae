import { capitalised, type CommandLook } from 'tilewright/client';
import { BUILDINGS, UNITS, type BuildingKind, type Skirmish, type UnitKind } from '../rules/pieces.js';
import { HINTS } from './help.js';

const KEYS: Readonly<Record<UnitKind | BuildingKind, string>> = {
  worker: 'w',
  soldier: 'd',
  archer: 'c',
  catapult: 'x',
  farm: 'f',
  barracks: 'b',
  tower: 't',
  keep: 'k',
};

const order = (label: string, icon: string, key: string, hint: string): CommandLook<Skirmish> => ({
  button: () => ({ label, icon, key, hint }),
});

export const commands: Readonly<Record<string, CommandLook<Skirmish>>> = {
  attack: { mark: 'attack', isShown: () => false },
  move: order('Move', 'move', 'm', 'Go there, and ignore foes on the way.'),
  attackMove: {
    ...order('Attack', 'attack', 'a', 'A foe; or a place, and whoever is met on the way.'),
    onActor: 'attack',
    mark: 'attack',
  },
  patrol: {
    ...order('Patrol', 'patrol', 'p', 'Go back and forth, and fight whoever is met.'),
    mark: 'attack',
    isShown: (_begun, { kind }) => kind !== 'worker',
  },
  hold: {
    ...order('Hold', 'hold', 'h', 'Stand firm, and fight only what is in range.'),
    isShown: (_begun, { kind }) => kind !== 'worker',
  },
  stop: order('Stop', 'stop', 's', 'Drop all orders.'),
  build: {
    mark: 'build',
    button(begun) {
      const kind = begun.kind as BuildingKind;
      return {
        label: capitalised(kind),
        icon: kind,
        key: KEYS[kind],
        hint: HINTS[kind],
        price: BUILDINGS[kind].price,
        places: kind,
      };
    },
  },
  gather: {
    ...order('Gather', 'gather', 'g', 'Gold from a mine, or wood from a forest.'),
    mark: 'gather',
  },
  repair: {
    ...order('Repair', 'repair', 'r', 'Finish a site, or mend a building for wood.'),
    mark: 'build',
  },
  train: {
    isShown: (begun, actor) =>
      'built' in actor && actor.built === 100 && (begun.kind === 'worker') === (actor.kind === 'keep'),
    button(begun) {
      const kind = begun.kind as UnitKind;
      return { label: capitalised(kind), icon: kind, key: KEYS[kind], hint: HINTS[kind], price: UNITS[kind].price };
    },
  },
  rally: {
    ...order('Rally', 'rally', 'y', 'Where new units go. On a mine or a forest, workers gather.'),
    mark: 'rally',
  },
  abandon: {
    ...order('Give up', 'cancel', 'z', 'Take the site down, and get back what is left of its price.'),
    isShown: (_begun, actor) => 'built' in actor && actor.built < 100,
  },
};
