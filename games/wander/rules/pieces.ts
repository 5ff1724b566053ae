import { definePieces } from 'tilewright/engine';

export const SEATS = 4;

export const pieces = definePieces({
  terrain: { floor: { cost: 1 }, rough: { cost: 3 }, water: { blocks: true }, wall: { blocks: true } },
  actors: { walker: { pace: 10 }, flag: { solid: false } },
});
