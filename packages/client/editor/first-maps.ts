// A module of its own, so that the home screen can load the generator when it is wanted.
export { generateMap } from 'tilewright/engine';
export { blankMap } from '#engine';
