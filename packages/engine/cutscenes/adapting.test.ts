import { adaptMap, reviewMap } from 'tilewright/engine';
import { quest, skirmish } from 'tilewright/games';
import { expect, test } from 'vitest';
import emberVale from '../../../maps/ember-vale.json' with { type: 'json' };

test('a map that is adapted loses, with a warning, the cutscenes that its game cannot play', () => {
  const warnings = [];
  const forBattle = adaptMap(skirmish, emberVale, (warning) => warnings.push(warning));
  expect([forBattle.cutscenes, warnings]).toEqual([
    undefined,
    expect.arrayContaining(['The cutscenes are left out, as skirmish has no story().']),
  ]);

  const odd = { scenes: [{ play: [{ effect: 'rain', for: 1 }] }] };
  const forQuest = adaptMap(quest, { ...emberVale, cutscenes: { ...emberVale.cutscenes, odd } }, () => undefined);
  expect([Object.keys(forQuest.cutscenes), reviewMap(forQuest, { game: quest }).problems]).toEqual([
    ['opening', 'ending'],
    [],
  ]);
});
