import { expect, test } from 'vitest';
import game from '../../../examples/hilltop.js';
import { defineLook, startApp } from '../index.js';

test.each([
  [{ game: undefined }, 'A look needs a game'],
  [{ titel: 'Hill' }, 'In the look of "hilltop": It has an unknown key "titel". Did you mean "title"?'],
  [{ art: { colors: {} } }, 'art has an unknown key "colors". Did you mean "colours"?'],
  [{ art: { colours: { gras: 'green' } } }, 'art.colours has "gras", which is no terrain. Did you mean "grass"?'],
  [{ art: { terrain: { hil: {} } } }, 'art.terrain has "hil"'],
  [{ art: { actors: { constructor: {} } } }, 'art.actors has "constructor", which is no kind of actor.'],
  [{ hero: { kind: 'hero' } }, 'hero.kind has "hero"'],
  [{ commands: { marhc: {} } }, 'commands has "marhc", which is no command. Did you mean "march"?'],
  [{ commands: { march: { label: 'Go' } } }, 'commands.march has an unknown key "label"'],
  [{ commands: { march: { onActor: 'hit' } } }, 'commands.march.onActor has "hit"'],
  [{ inContext: ['move'] }, 'inContext has "move"'],
  [{ events: { walkd: {} } }, 'events has "walkd", which is no event. Did you mean "walked"?'],
  [{ events: { walked: { sound: 'step' } } }, 'events.walked.sound has "step", which is no key of sounds.'],
])('a mistake in a look is named: %#', async (mistake, message) => {
  expect(() => defineLook({ game, ...mistake })).toThrow(message);
  await expect(startApp(undefined, { looks: [{ game, ...mistake }] })).rejects.toThrow(message);
});

test('a look may name all that its game has', () => {
  const look = {
    game,
    art: { colours: { grass: 'green' }, actors: { scout: { shape: 'star' } } },
    commands: { march: { key: 'g' } },
    events: { walked: { sound: 'step' } },
    sounds: { step: 'step.ogg' },
  };
  expect(defineLook(look)).toBe(look);
});
