import { SUBTILES } from '../actors/actor.js';
import { sizeOf } from '../actors/footprint.js';
import type { Save } from '../match/save-format.js';
import { latticeOf } from '../playground/grid.js';
import { Layout } from '../playground/layout.js';
import type { Pieces } from '../rules/pieces.js';
import { BY_PATH, HALF_TILE, LEAPING, TILE_BITS, TO_NEAREST } from './bodies.js';
import { TRUTH } from './charts.js';
import { NUMBERS_PER_FIELD, WHOLE } from './flow-fields.js';
import { CHASE } from './wayfinder.js';

const LARGEST_GOAL = 0xffff;

const isWithin = (value: unknown, least: number, most: number): boolean =>
  Number(value ?? 0) >= least && Number(value ?? 0) <= most;

/** Movement reads these numbers unchecked, so one out of range could walk off the board or loop for ever. */
export function checkSave({ map, turn, actors, engine }: Save, pieces: Pieces): void {
  const { width, height, grid } = map;
  if (grid !== 'square4' && grid !== 'square8')
    throw new Error('map.grid must be "square4" or "square8" in real time.');
  if (turn.tick === undefined) throw new Error('turn.tick is missing.');
  const lastTile = width * height - 1;
  const { cellCount } = new Layout(latticeOf('square8'), width, height);

  for (const actor of actors) {
    const size = sizeOf(pieces.actors[actor.kind]);
    const tileOf = (centre: unknown, side: number): number => (Number(centre) - (side - 1) * HALF_TILE) >> TILE_BITS;
    const mayAimOffBoard = actor.gait !== BY_PATH && actor.gait !== TO_NEAREST;
    const isSound = {
      cx: 'cx' in actor && tileOf(actor.cx, size.width) === actor.x,
      cy: 'cy' in actor && tileOf(actor.cy, size.height) === actor.y,
      gait: isWithin(actor.gait, 0, LEAPING),
      aim: isWithin(actor.aim, 0, lastTile),
      nearest: isWithin(actor.nearest, 0, lastTile),
      route: ((actor.route ?? []) as readonly number[]).every((cell) => isWithin(cell, 0, cellCount - 1)),
      goalSize: isWithin(actor.goalSize, CHASE, LARGEST_GOAL),
      goalX: mayAimOffBoard || isWithin(actor.goalX, 0, (width + size.width) * SUBTILES),
      goalY: mayAimOffBoard || isWithin(actor.goalY, 0, (height + size.height) * SUBTILES),
    };
    const [key] = Object.entries(isSound).find(([, holds]) => !holds) ?? [];
    if (key) throw new Error(`The ${key} of actor ${actor.id} does not fit its tile or the board.`);
  }

  const fields = (engine.flowFields ?? []) as readonly number[];
  for (let at = 0; at < fields.length; at += NUMBERS_PER_FIELD) {
    const [team, , tile, size, radius, period] = fields.slice(at, at + NUMBERS_PER_FIELD);
    if (!(
      team >= TRUTH &&
      isWithin(tile, 0, lastTile) &&
      isWithin(size, 0, LARGEST_GOAL) &&
      radius >= WHOLE &&
      period >= 0
    ))
      throw new Error(`Entry ${at / NUMBERS_PER_FIELD} of engine.flowFields does not fit the board.`);
  }
}
