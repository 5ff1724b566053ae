import { expect, test } from 'vitest';
import { command, defineGame, event, integer, ownActor, roundRobin, secret, tileInReach } from '../index.js';

const base = {
  name: 'tiny',
  seats: { min: 1, max: 2 },
  turns: roundRobin(),
  terrain: { grass: {} },
  actors: { scout: {} },
  commands: {},
};
const go = (spec) => ({ commands: { go: command({ run() {}, ...spec }) } });

test.each([
  [{ comands: {} }, 'unknown key "comands". Did you mean "commands"?'],
  [{ seats: { min: 2, max: 17 } }, 'from 1 to 16 (MAX_SEATS)'],
  [{ turns: roundRobin }, 'turns must be roundRobin()'],
  [{ terrain: { grass: { cost: 0 } } }, 'terrain.grass.cost must be above 0.'],
  [{ terrain: { sea: { cost: { swimm: 1 } } } }, 'terrain.sea.cost has an unknown key "swimm"'],
  [{ actors: { scout: { health: 3 } } }, 'actors.scout has an unknown key "health"'],
  [{ actors: { scout: { size: 1.5 } } }, 'actors.scout.size must be a whole number'],
  [{ actors: { scout: { fields: { x: 1 } } } }, 'actors.scout.fields.x has a name that the engine uses.'],
  [
    { actors: { a: { fields: { n: 1 } }, b: { fields: { n: secret(1) } } } },
    '"n" is public in one kind and secret in another',
  ],
  [{ state: { deck: [] } }, 'state.deck must be a number, text or a boolean; wrap any other value in field().'],
  [{ state: { deck: secret([]) } }, 'state.deck cannot be secret.'],
  [{ seatState: { gold: integer(9, { max: 5 }) } }, 'seatState.gold must be a whole number'],
  [{ events: { walked: event('everyone') } }, "events.walked has the name of one of the engine's events."],
  [{ commands: { undo: command({ run() {} }) } }, 'commands.undo: The engine has a command of that name.'],
  [{ commands: { go: { run() {} } } }, 'commands.go: It must be made by command().'],
  [go({ choose: { who: ownActor('scuot') } }), 'commands.go: There is no kind of actor "scuot". Did you mean "scout"?'],
  [go({ choose: { to: tileInReach('who'), who: ownActor() } }), '"who" is not an earlier choice of one actor.'],
  [go({ async run() {} }), 'commands.go: run cannot be async'],
  [{ async setup() {} }, 'setup cannot be async'],
  [go({ phase: 'move' }), 'There is no phase "move".'],
  [
    { maps: { plain: { format: 1, grid: 'hex', legend: { '.': 'gras' }, terrain: ['.'] } } },
    'maps.plain: legend["."] is "gras"',
  ],
])('a mistake in a definition is named: %#', (mistake, message) => {
  expect(() => defineGame({ ...base, ...mistake })).toThrow(message);
});
