import { defineLook, type Picture } from 'tilewright/client';
import { wander } from '../rules/index.js';
import cloak from './cloak.svg';
import flag from './flag.svg';
import tufts from './tufts.svg';
import walker from './walker.svg';
import waves from './waves.svg';

// Standing pictures leave the plain tile under them, whatever its shape, and give way to a map's own art.
const onTile = (image: string): Picture => ({ image, layer: 'standing' });
const FIGURE = { width: 0.9, height: 1.12, y: -0.2, isUpright: true };

export const wanderLook = defineLook({
  game: wander,
  isForAnyMap: true,
  tagline: 'Walk on any map, with no rules written. Drop a file from Tiled or LDtk here, with its tilesets.',
  art: {
    colours: { floor: '#7aa85c', rough: '#6b8444', water: '#3d7fc0', wall: '#4b5162' },
    marks: { walk: '#ffffff48' },
    terrain: { rough: onTile(tufts), water: onTile(waves) },
    actors: { walker: { ...FIGURE, image: walker, cloth: cloak, turn: 'mirror' }, flag: { ...FIGURE, image: flag } },
  },
  commands: { walk: { mark: 'walk' }, wait: { group: 'turn', key: 'e' } },
  help: [
    {
      heading: 'Walking',
      items: [
        { text: 'Pick a marked tile to walk there. Rough ground takes three times as long; water and walls block.' },
        { text: 'If the map has a flag, reaching it ends the walk.' },
      ],
    },
  ],
  narrate(event, narrator) {
    if (event.type === 'turnStarted') return '';
    if (event.type !== 'walked') return undefined;
    const { x, y } = event.path[event.path.length - 1];
    return `${narrator.seat(narrator.actor(event.actor)?.seat ?? 0)} walks to ${x},${y}.`;
  },
});
