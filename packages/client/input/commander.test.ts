import { anyTile, command, defineGame, field, option, Perspective, realTime, toggle } from 'tilewright/engine';
import { matchFromRows } from 'tilewright/testing';
import { expect, test } from 'vitest';
import { Commander } from './commander.js';

const game = defineGame({
  name: 'tavern',
  seats: { min: 1, max: 1 },
  turns: realTime(),
  terrain: { grass: {} },
  actors: { inn: { size: 3 } },
  state: { menu: field(['ale', 'pie']) },
  commands: {
    serve: command({ choose: { what: option(({ state }) => state.menu), queue: toggle() }, run() {} }),
    bless: command({ choose: { at: anyTile() }, run() {} }),
  },
});
const view = matchFromRows(game, ['.....', '.I...', '.....', '.....'], {
  '.': 'grass',
  I: { kind: 'inn', seat: 0 },
}).view(0);
const newCommander = () => new Commander({ game }, { own: [] }, () => new Perspective(game, view));

test('an option that follows from the board gets a button for each value', () => {
  const commander = newCommander();
  const buttons = commander.buttons();
  expect(buttons.map(({ label }) => label)).toEqual(['Serve ale', 'Serve pie', 'Bless']);
  expect(commander.press(buttons[1], true).commands).toEqual([{ type: 'serve', what: 'pie', queue: true }]);
});

test.each([
  [
    { x: 3.5, y: 2.5 },
    { x: 3, y: 2 },
  ],
  [
    { x: 2.5, y: 0.5 },
    { x: 2, y: 1 },
  ],
])('a click on the picture of a structure at %j aims at its nearest tile', (at, tile) => {
  const commander = newCommander();
  commander.press(commander.buttons().at(-1), false);
  expect(commander.aim({ at, shift: false }, view.actors[0]).commands).toEqual([{ type: 'bless', at: tile }]);
});
