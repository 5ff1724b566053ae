import type { Art, Picture } from 'tilewright/client';
import { FACINGS } from 'tilewright/engine';
import type { SpriteSheet } from 'tilewright/stage';
import { sortOf, type Quest } from '../rules/pieces.js';
import { file } from './art/files.js';
import { terrainPictures } from './terrain-art.js';

type Pictures = readonly Picture[];

/** A tile's side in the drawings' units. */
const TILE = 64;
/** How far below its centre an actor's feet are, in tiles. */
const FEET = 0.14;

export const MAGE: Picture = {
  image: file('mage'),
  cloth: file('mage-cloth'),
  width: 112 / TILE,
  height: 112 / TILE,
  y: FEET - 40 / TILE,
  sheet: {
    columns: 12,
    rows: FACINGS,
    animations: {
      idle: { frames: [0, 1], fps: 2 },
      walking: { frames: [2, 3, 4, 5, 6, 7], fps: 12 },
      jumping: { frames: [8], fps: 1 },
      acting: { frames: [9, 10], fps: 14, loop: false },
      hit: { frames: [11], fps: 1 },
    },
  },
};

function shadow(width: number): Picture {
  return { image: file('shadow'), width, height: width / 2, y: FEET, layer: 0 };
}

/** A sheet of one row that plays the same frames in every state. */
function looping(frames: readonly number[], fps: number): SpriteSheet {
  return { columns: Math.max(...frames) + 1, animations: { idle: { frames, fps } } };
}

function creature(name: string, width: number, y: number, sheet: SpriteSheet): Picture {
  return { image: file(`creatures/${name}`), width: width / TILE, height: 1, y, turn: 'mirror', sheet };
}

const SLIME = creature('slime', 72, FEET - 0.3, {
  columns: 6,
  animations: {
    idle: { frames: [0, 1], fps: 3 },
    walking: { frames: [2, 3, 4, 0], fps: 8 },
    hit: { frames: [5], fps: 1 },
  },
});
const BAT = creature('bat', 72, FEET - 0.55, {
  columns: 5,
  animations: { idle: { frames: [0, 1, 2, 3], fps: 12 }, hit: { frames: [4], fps: 1 } },
});
const BEETLE = creature('beetle', 76, FEET - 0.32, {
  columns: 5,
  animations: {
    idle: { frames: [0], fps: 1 },
    walking: { frames: [0, 1, 2, 3], fps: 10 },
    hit: { frames: [4], fps: 1 },
  },
});

const FIGURES = new Map<string, Pictures>(
  Object.entries<Pictures>({
    mage: [shadow(0.72), MAGE],
    slime: [shadow(0.82), SLIME],
    bat: [shadow(0.5), BAT],
    beetle: [shadow(0.95), BEETLE],
    nest: [
      {
        image: file('creatures/nest'),
        width: 80 / TILE,
        height: 72 / TILE,
        y: -0.1,
        sheet: looping([0, 0, 0, 1, 1, 1, 2, 3, 3, 2], 5),
      },
    ],
    bolt: [{ image: file('creatures/bolt'), width: 0.96, height: 0.6, turn: 'rotate', sheet: looping([0, 1, 2], 15) }],
  }),
);

const GLINT = looping([0, 1, 2, 3, 3, 2, 1, 0, 0, 6, 7, 3, 3, 4, 5, 0], 8);

function item(type: string): Pictures {
  const size = type === 'gem' || type === 'heart' ? 0.66 : 0.84;
  return [
    shadow(0.5),
    { image: file(`items/${type}`), width: size, height: size, y: FEET - size * 0.42, sheet: GLINT },
  ];
}

const POUCH = item('pouch');
const ITEMS = new Map<string, Pictures>(
  ['wand', 'axe', 'key', 'shard', 'firewood', 'flint', 'gem', 'heart'].map((type) => [type, item(type)]),
);

function thing(name: string, sheet?: SpriteSheet): Pictures {
  return [
    { image: file(`things/${name}`), width: 96 / TILE, height: 120 / TILE, y: -20 / TILE, ...(sheet && { sheet }) },
  ];
}

const STONE = thing('stone');
const THINGS = new Map<string, Pictures>([
  ...['tree', 'campfire', 'door', 'gate', 'bars', 'switch', 'sign', 'chest'].map((type): [string, Pictures] => [
    type,
    thing(type),
  ]),
  ['hermit', thing('hermit', looping([0, 1, 0, 1, 0, 1, 2, 2], 2))],
]);
const THINGS_ON = new Map<string, Pictures>([
  ['campfire', thing('campfire-on', looping([0, 1, 2, 3], 9))],
  ['switch', thing('switch-on')],
  ['chest', thing('chest-on')],
]);

function actorPictures(actor: {
  readonly kind: string;
  readonly type?: unknown;
  readonly isOn?: unknown;
}): Pictures | undefined {
  const { kind, isOn } = actor;
  const type = typeof actor.type === 'string' ? sortOf(actor.type) : '';
  if (kind === 'item') return ITEMS.get(type) ?? POUCH;
  if (kind === 'thing') return (isOn === true ? THINGS_ON.get(type) : undefined) ?? THINGS.get(type) ?? STONE;
  return FIGURES.get(kind);
}

function burst(name: string, size: number, y: number): Picture {
  return { image: file(`effects/${name}`), width: size, height: size, y };
}

/** The pictures of Quest's terrain, actors and effects. */
export const questArt: Art<Quest> = {
  colours: {
    grass: '#74a84c',
    flowers: '#8ab65a',
    path: '#c9a670',
    sand: '#e9d398',
    floor: '#908a96',
    bridge: '#b98548',
    water: '#3c8cc2',
    gap: '#221824',
    wall: '#5d566e',
    forest: '#2c653d',
    rock: '#837d7c',
    void: '#0b0d14',
  },
  tile: (view, tile) => terrainPictures(view.terrain, tile),
  actor: actorPictures,
  effects: {
    hit: burst('hit', 0.8, -0.25),
    death: burst('death', 1.2, -0.2),
    spawn: burst('spawn', 1.4, -0.2),
    chop: burst('chop', 1.3, -0.2),
  },
};
