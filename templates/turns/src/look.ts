import { defineLook } from 'tilewright/client';
import gem from './art/gem.svg';
import cloth from './art/scout-cloth.svg';
import scout from './art/scout.svg';
import tree from './art/tree.svg';
import tufts from './art/tufts.svg';
import waves from './art/waves.svg';
import './look.css';
import game from './rules.js';

// Sizes are in tiles. What stands is drawn over the tile's colour.
const standing = { layer: 'standing', isUpright: true } as const;

export default defineLook({
  game,
  title: 'My Game',
  tagline: 'Find five gems in the fog, or capture every rival scout.',
  art: {
    colours: {
      grass: '#7fb257',
      forest: '#4d8447',
      water: '#3d84c4',
      gem: '#a5c463',
    },
    terrain: {
      grass: { ...standing, image: tufts, width: 0.7, height: 0.7 },
      forest: { ...standing, image: tree, width: 0.95, height: 1.1, y: -0.1 },
      water: { ...standing, image: waves, width: 1, height: 1 },
      gem: { ...standing, image: gem, width: 0.66, height: 0.66 },
    },
    actors: {
      // The cloth takes the seat's colour.
      scout: { image: scout, cloth, width: 0.8, height: 1, isUpright: true },
    },
  },
  commands: {
    capture: { mark: 'attack' },
    endTurn: { group: 'turn', key: 'e' },
  },
  standings: (board) =>
    board.seats.map(({ gems }) => [{ name: 'gems', value: gems }]),
  help: [
    {
      heading: 'Two points a turn, and each action takes one',
      items: [
        { term: 'Walk', text: 'Pick a scout, then a tile. Woods are slow.' },
        { term: 'Collect', text: 'Stop on a gem. The first with five wins.' },
        { term: 'Capture', text: 'Pick a scout, then a rival beside it.' },
      ],
    },
  ],
});
