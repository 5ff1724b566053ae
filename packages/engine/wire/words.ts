import { FACINGS } from '../playground/index.js';
import { engineEvents } from '../rules/events.js';
import type { Game } from '../rules/game.js';

/** What nearly every command sends, first so that each is one character. */
const COMMON = [
  ...['actor.x', 'actor.y', 'actor.facing', 'turn.number', 'turn.round', 'turn.active', 'turn.undoable', 'terrain'],
  ...['type', 'actor', 'path', 'seat', 'seats', 'round', 'kind', 'at', 'from', 'to', 'walked', 'turnStarted'],
  ...FACINGS,
];

const REAL_TIME = ['amount', 'deed', 'resource', 'spot', 'target', 'source', 'at', 'attack'];

/** The words that a game's messages are likely to hold. Nothing hidden is named, nor a secret field's values. */
export function wordsOf(game: Game): string[] {
  const { schema, pieces, commands, turns } = game;
  const columns = schema.columns.filter(({ field }) => field.visibility !== 'hidden');
  const values = columns.flatMap(({ field: { visibility, domain } }) =>
    visibility === 'public' && typeof domain.storage !== 'string' ? domain.storage : [],
  );
  const words = [
    ...COMMON,
    ...columns.map(({ name }) => name).reverse(),
    ...values.filter((value) => typeof value === 'string'),
    ...Object.keys({ ...engineEvents, ...pieces.events }),
    ...[...commands].flatMap(([type, { choices }]) => [type, ...choices.map(({ name }) => name)]),
    ...(turns.realTime ? REAL_TIME : []),
    ...['id', ...columns.map(({ key }) => key)],
  ];
  return [...new Set(words)];
}
