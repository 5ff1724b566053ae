import type { Art, Picture } from 'tilewright/client';
import archer from './art/archer.svg';
import archerCloth from './art/archer-cloth.svg';
import arrow from './art/arrow.svg';
import barracks from './art/barracks.svg';
import barracksCloth from './art/barracks-cloth.svg';
import boulder from './art/boulder.svg';
import catapult from './art/catapult.svg';
import catapultCloth from './art/catapult-cloth.svg';
import collapse from './art/collapse.svg';
import death from './art/death.svg';
import farm from './art/farm.svg';
import farmCloth from './art/farm-cloth.svg';
import gold from './art/gold.svg';
import hit from './art/hit.svg';
import impact from './art/impact.svg';
import keep from './art/keep.svg';
import keepCloth from './art/keep-cloth.svg';
import mine from './art/mine.svg';
import site2 from './art/site-2.svg';
import site2Cloth from './art/site-2-cloth.svg';
import site3 from './art/site-3.svg';
import site3Cloth from './art/site-3-cloth.svg';
import soldier from './art/soldier.svg';
import soldierCloth from './art/soldier-cloth.svg';
import spawn from './art/spawn.svg';
import tower from './art/tower.svg';
import towerCloth from './art/tower-cloth.svg';
import wood from './art/wood.svg';
import worker from './art/worker.svg';
import workerCloth from './art/worker-cloth.svg';
import workerGold from './art/worker-gold.svg';
import workerGoldCloth from './art/worker-gold-cloth.svg';
import workerWood from './art/worker-wood.svg';
import workerWoodCloth from './art/worker-wood-cloth.svg';
import { terrainPictures } from './terrain-art.js';

type Pictures = readonly Picture[];

/** Someone on foot, a little larger than a tile and standing just below its centre. */
function figure(image: string, cloth: string): Pictures {
  return [{ image, cloth, width: 1.3, height: 1.3, y: -0.24, turn: 'mirror' }];
}

/** As wide as its footprint. What `height` has beyond that rises over the tiles behind. */
function building(images: Pick<Picture, 'image' | 'cloth'>, side: number, height: number): Pictures {
  return [{ ...images, width: side, height, y: (side - height) / 2 }];
}

function burst(image: string, size: number, y = 0): Picture {
  return { image, width: size, height: size, y };
}

const ARROW: Picture = { image: arrow, width: 0.84, height: 0.28, turn: 'rotate' };
const BOULDER: Picture = { image: boulder, width: 0.55, height: 0.55, turn: 'rotate' };

const ACTORS: Readonly<Record<string, Pictures>> = {
  worker: figure(worker, workerCloth),
  soldier: figure(soldier, soldierCloth),
  archer: figure(archer, archerCloth),
  catapult: [{ image: catapult, cloth: catapultCloth, width: 2, height: 2, y: -0.15, turn: 'mirror' }],
  keep: building({ image: keep, cloth: keepCloth }, 3, 3.5),
  barracks: building({ image: barracks, cloth: barracksCloth }, 3, 3.25),
  farm: building({ image: farm, cloth: farmCloth }, 2, 2.125),
  tower: building({ image: tower, cloth: towerCloth }, 2, 3),
  mine: building({ image: mine }, 2, 2.125),
  arrow: [ARROW],
  boulder: [BOULDER],
};

const LADEN_WORKERS: Readonly<Record<string, Pictures>> = {
  gold: figure(workerGold, workerGoldCloth),
  wood: figure(workerWood, workerWoodCloth),
};

const SMALL_SITE = building({ image: site2, cloth: site2Cloth }, 2, 2);
const LARGE_SITE = building({ image: site3, cloth: site3Cloth }, 3, 3);
const SITES: Readonly<Record<string, Pictures>> = {
  keep: LARGE_SITE,
  barracks: LARGE_SITE,
  farm: SMALL_SITE,
  tower: SMALL_SITE,
};

function actorPictures(actor: {
  readonly kind: string;
  readonly carrying?: unknown;
  readonly built?: unknown;
}): Pictures | undefined {
  const { kind, carrying, built } = actor;
  if (typeof carrying === 'string') return LADEN_WORKERS[carrying] ?? ACTORS[kind];
  if (typeof built === 'number' && built < 100) return SITES[kind] ?? ACTORS[kind];
  return ACTORS[kind];
}

/** The pictures of Skirmish's terrain, actors and effects. */
export const skirmishArt: Art = {
  colours: {
    grass: '#7cab4b',
    road: '#c7aa74',
    marsh: '#617a45',
    forest: '#2f6238',
    water: '#4190c0',
    rock: '#8d8982',
  },
  tile: (view, tile) => terrainPictures(view.terrain, tile),
  actor: actorPictures,
  effects: {
    arrow: ARROW,
    boulder: BOULDER,
    hit: burst(hit, 0.7, -0.2),
    death: burst(death, 1.1, -0.2),
    collapse: burst(collapse, 3.2),
    impact: burst(impact, 2.2),
    spawn: burst(spawn, 1.4, -0.1),
    gold: burst(gold, 0.6, -0.6),
    wood: burst(wood, 0.6, -0.6),
  },
};
