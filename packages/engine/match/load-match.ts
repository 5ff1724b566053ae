import * as z from 'zod/mini';
import { isObject, show } from '../json.js';
import { MAX_ACTORS, MAX_SEATS } from '../limits.js';
import { gridSchema } from '../maps/format.js';
import { describeProblem, schemaProblems } from '../maps/problems.js';
import { messageOf } from '../message-of.js';
import { MAX_MAP_SIDE } from '../playground/index.js';
import type { Game } from '../rules/game.js';
import type { Pieces } from '../rules/pieces.js';
import { Match } from './match.js';
import { restoreState } from './restore-state.js';
import { SAVE_FORMAT, type OldSave, type Save } from './save-format.js';

const count = z.int().check(z.gte(0));
const side = z.int().check(z.gte(1), z.lte(MAX_MAP_SIDE));
const record = z.record(z.string(), z.unknown());
// Each value is checked against its field as it is loaded.
const rows = z.array(z.custom(Array.isArray, 'must be a list'));
const having = (...keys: string[]): z.ZodMiniType =>
  z.custom(
    (value) => isObject(value) && keys.every((key) => key in value),
    `must be an object with ${keys.join(', ')}`,
  );

const saveSchema = z.object({
  map: z.object({ name: z.string(), grid: gridSchema, width: side, height: side }),
  settings: record,
  terrain: rows,
  layers: z.record(z.string(), rows),
  actors: z
    .array(z.looseObject({ id: z.int().check(z.gte(1)), kind: z.string(), x: count, y: count }))
    .check(z.maxLength(MAX_ACTORS)),
  seats: z.array(having('team', 'out')).check(z.minLength(1), z.maxLength(MAX_SEATS)),
  state: record,
  turn: having('number', 'round', 'phase', 'active', 'actor', 'undoable'),
  engine: having('random', 'lastId', 'slots', 'slotsUsed'),
  undo: z.array(z.array(z.tuple([z.string(), count, z.unknown()]))),
});

function checkOrigin(game: Game, save: unknown): void {
  if (!isObject(save) || typeof save.format !== 'number' || !('turn' in save)) {
    throw new Error('This is not a saved match.');
  }
  if (save.format > SAVE_FORMAT) {
    throw new Error(`This save has format ${save.format}, from a newer Tilewright; this one reads ${SAVE_FORMAT}.`);
  }
  if (save.game !== game.name) throw new Error(`This save is of the game ${show(save.game)}, not "${game.name}".`);
  if (typeof save.version !== 'number' || save.version > game.version) {
    throw new Error(
      `This save is of version ${show(save.version)} of "${game.name}"; this is version ${game.version}.`,
    );
  }
}

function checkShape(save: unknown): Save {
  const [problem] = schemaProblems(saveSchema, save);
  if (problem) throw new Error(describeProblem(problem));
  return save as Save;
}

/** The undo history speaks of the old shape, so it ends here. */
function migrated(game: Game, save: Save): unknown {
  const copy = JSON.parse(JSON.stringify({ ...save, turn: { ...save.turn, undoable: 0 }, undo: [] })) as OldSave;
  return game.migrate ? game.migrate(copy, save.version) : copy;
}

function checkReferences({ actors, engine, seats, turn }: Save): void {
  const idsCountUp = !('idKey' in engine);
  if (idsCountUp && actors.some(({ id }) => id > Number(engine.lastId)))
    throw new Error('An actor has an id above engine.lastId.');
  if (turn.active.some((seat) => seat >= seats.length)) throw new Error('turn.active names a seat that is not there.');
}

/** Goes on from what `match.save()` gave, undo included. Throws an error that says what is wrong with a bad save. */
export function loadMatch<D extends Pieces>(game: Game<D>, saved: unknown): Match<D> {
  checkOrigin(game, saved);
  const { version } = saved as Save;
  try {
    const save = checkShape(version < game.version ? migrated(game, checkShape(saved)) : saved);
    const state = restoreState(game, save);
    checkReferences(save);
    game.turns.realTime?.checkSave(save, game.pieces);
    return new Match(game, state, { undo: save.undo });
  } catch (cause) {
    const verdict =
      version < game.version ? `of version ${version} does not fit, even after the game's migrate` : 'is damaged';
    throw new Error(`This save ${verdict}: ${messageOf(cause)}`, { cause });
  }
}
