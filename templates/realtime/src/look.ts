import { defineLook, type Picture } from 'tilewright/client';
import { fullHealthOf } from 'tilewright/engine';
import archerCloth from './art/archer-cloth.svg';
import archer from './art/archer.svg';
import arrow from './art/arrow.svg';
import grass from './art/grass.svg';
import keepCloth from './art/keep-cloth.svg';
import keep from './art/keep.svg';
import rock from './art/rock.svg';
import soldierCloth from './art/soldier-cloth.svg';
import soldier from './art/soldier.svg';
import towerCloth from './art/tower-cloth.svg';
import tower from './art/tower.svg';
import tree from './art/tree.svg';
import './look.css';
import game from './rules.js';

// Sizes are in tiles. A cloth takes the seat's colour.
const figure = { width: 1.3, height: 1.3, y: -0.24, turn: 'mirror' } as const;
const onGrass = (image: string, height: number): Picture[] => [
  { image: grass },
  { image, width: 1.4, height, y: (1 - height) / 2, layer: 'standing' },
];

export default defineLook({
  game,
  title: 'My Game',
  tagline: 'Take the towers, gather an army, and bring down the rival keep.',
  art: {
    colours: { grass: '#7cab4b', forest: '#2f6238', rock: '#8d8982' },
    terrain: {
      grass: { image: grass },
      forest: onGrass(tree, 1.7),
      rock: onGrass(rock, 1.4),
    },
    actors: {
      soldier: { ...figure, image: soldier, cloth: soldierCloth },
      archer: { ...figure, image: archer, cloth: archerCloth },
      arrow: { image: arrow, width: 0.84, height: 0.28, turn: 'rotate' },
      keep: { image: keep, cloth: keepCloth, width: 3, height: 3.5, y: -0.25 },
      tower: { image: tower, cloth: towerCloth, width: 2, height: 3, y: -0.5 },
    },
    health(actor) {
      const full = fullHealthOf({ kinds: game.pieces.actors }, actor);
      return full && 'health' in actor ? actor.health / full : undefined;
    },
  },
  commands: {
    march: { key: 'm', button: () => ({ label: 'March', icon: 'soldier' }) },
  },
  stocks: (board) =>
    (['soldier', 'archer', 'tower'] as const).map((kind) => ({
      name: `${kind}s`,
      value: board.actors({ kind, seat: board.seat }).length,
    })),
  musters: [
    {
      label: 'Whole army',
      icon: 'soldier',
      key: 'a',
      whenNone: 'Your keep will soon bring a soldier.',
      matches: ({ kind }) => kind === 'soldier' || kind === 'archer',
    },
  ],
  help: [
    {
      heading: 'Bring down the rival keep',
      items: [
        { term: 'March', text: 'Drag a box round troops, then right-click.' },
        { term: 'Towers', text: 'A soldier takes one, and it brings archers.' },
        { term: 'Keep', text: 'It brings soldiers. Without it you are out.' },
      ],
    },
  ],
});
