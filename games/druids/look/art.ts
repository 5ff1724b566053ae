// The board on the canvas. In the DOM, board.css draws it from the same images.
import type { Art, Picture } from 'tilewright/client';
import type { DruidKind, Druids, Form } from '../rules/pieces.js';
import arrow from './art/arrow.svg';
import bear from './art/bear.svg';
import bearCloth from './art/bear-cloth.svg';
import bridge from './art/bridge.svg';
import claim from './art/claim.svg';
import eagle from './art/eagle.svg';
import eagleCloth from './art/eagle-cloth.svg';
import gem from './art/gem.svg';
import guardian from './art/guardian.svg';
import guardianCloth from './art/guardian-cloth.svg';
import hunter from './art/hunter.svg';
import hunterCloth from './art/hunter-cloth.svg';
import iconStrike from './art/icon-strike.svg';
import land0 from './art/land-0.svg';
import land1 from './art/land-1.svg';
import land2 from './art/land-2.svg';
import magic from './art/magic.svg';
import relic from './art/relic.svg';
import shadow from './art/shadow.svg';
import striker from './art/striker.svg';
import strikerCloth from './art/striker-cloth.svg';
import tree0 from './art/tree-0.svg';
import tree1 from './art/tree-1.svg';
import tree2 from './art/tree-2.svg';
import turtle from './art/turtle.svg';
import turtleCloth from './art/turtle-cloth.svg';
import emptiness from './art/void.svg';
import waywalker from './art/waywalker.svg';
import waywalkerCloth from './art/waywalker-cloth.svg';
import wolf from './art/wolf.svg';
import wolfCloth from './art/wolf-cloth.svg';

const ASPECT = 0.68;
/** By seat: brighter than the seats' own colours, to tell on grass. */
const OWNERS = ['#3b82ff', '#ffd633', '#f23c4b', '#2a2440'];

/** A picture whose image is `ratio` times as high as wide, with its foot `foot` below the middle of the tile. */
function upright(width: number, ratio: number, foot: number): Pick<Picture, 'width' | 'height' | 'y'> {
  const height = (width * ratio) / ASPECT;
  return { width, height, y: foot - height / 2 };
}

/** Ground, with the rock that hangs under it. */
const HANGING = { height: 1.5, y: 0.25 };
const STANDING = { ...upright(0.72, 92 / 80, 0.23), layer: 'standing' } as const;
const FIGURE = upright(0.62, 72 / 64, 0.15);

const LAND: Picture = { image: [land0, land1, land2], ...HANGING };
const BRIDGE: Picture = { image: bridge, ...HANGING };
const VOID: Picture = { image: emptiness, layer: -1 };
const TREE: Picture = { image: [tree0, tree1, tree2], ...STANDING };
const CLAIMS = OWNERS.map((colour): Picture => ({ image: [], cloth: claim, colour, layer: 1 }));
const relicOf = (colour: string): Picture => ({ image: relic, cloth: gem, colour, ...STANDING });
const RELICS = OWNERS.map(relicOf);
const FREE_RELIC = relicOf('#c9a5ff');
const SHADOW: Picture = { image: shadow, ...FIGURE, layer: 0 };
const MAGIC: Picture = { image: magic, width: 1.15, height: 1.15 };

const figure = (image: Picture['image'], cloth?: string): Picture => ({ image, cloth, ...FIGURE, turn: 'mirror' });
const robed = (image: string, cloth: string): Picture[] => [SHADOW, figure(image, cloth)];
const scarfed = (image: string, cloth: string): Picture[] => [SHADOW, figure(image), figure([], cloth)];

const FIGURES: Readonly<Record<DruidKind | Exclude<Form, 'human'>, readonly Picture[]>> = {
  guardian: robed(guardian, guardianCloth),
  hunter: robed(hunter, hunterCloth),
  striker: robed(striker, strikerCloth),
  waywalker: robed(waywalker, waywalkerCloth),
  wolf: scarfed(wolf, wolfCloth),
  eagle: scarfed(eagle, eagleCloth),
  bear: scarfed(bear, bearCloth),
  turtle: robed(turtle, turtleCloth),
};

export const art: Art<Druids> = {
  isCanvasOnly: true,
  aspect: ASPECT,
  colours: {
    void: '#14233f',
    land: '#79b85a',
    bridge: '#c99657',
    obstacle: '#2f7a45',
    relic: '#c9a5ff',
    outside: 'transparent',
  },
  marks: { cast: '#dcb8ff', shift: '#dcb8ff', select: '#dcb8ff', take: '#fff3b0', recruit: '#fff3b0' },
  tile({ terrain, layers }, { x, y }) {
    const owner = layers.owner[y][x];
    const ground = owner === null ? [LAND] : [LAND, CLAIMS[owner]];
    return {
      void: [VOID],
      land: ground,
      bridge: [BRIDGE],
      obstacle: [...ground, TREE],
      relic: [...ground, owner === null ? FREE_RELIC : RELICS[owner]],
      outside: [],
    }[terrain[y][x]];
  },
  actor: ({ kind, form }) => FIGURES[form === 'human' ? kind : form],
  pips: ({ actions }) => actions,
  effects: {
    arrow: { image: arrow, ...upright(0.5, 12 / 64, -0.25) },
    hit: { image: iconStrike, ...upright(0.8, 1, 0.25) },
    spellCast: MAGIC,
    shifted: MAGIC,
  },
};
