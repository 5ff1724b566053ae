import { expect, test } from 'vitest';
import { rename } from './renaming.js';

const mapWith = (lever, nook, others = []) => ({
  actors: [{ kind: 'thing', name: lever }, { kind: 'thing', name: 'door' }, ...others],
  areas: [{ name: nook }],
  triggers: [
    {
      name: 'lever',
      when: { enter: nook },
      if: [{ not: { any: [{ exists: lever }, { in: nook }, { has: 'lever' }] } }],
      do: [{ say: 'lever', by: lever }, { remove: 'door' }, { terrain: 'grass', at: nook }],
      else: [{ spawn: 'slime', at: lever }, 'half typed', null],
    },
  ],
  cutscenes: {
    pull: { scenes: [{ play: [{ serial: [{ animate: lever }, { effect: 'bubble', with: { on: lever } }] }] }] },
    dream: { props: { lever: { type: 'circle' } }, scenes: [{ play: [{ animate: 'lever' }] }] },
  },
});

test('what names an actor or an area follows it, and what only has the same spelling stays', () => {
  const map = mapWith('lever', 'lever');
  expect(rename(map, 'actors', 0, 'handle')).toEqual(mapWith('handle', 'lever'));
  expect(rename(map, 'areas', 0, 'Cave')).toEqual(mapWith('lever', 'Cave'));
});

test("a name that is typed by way of no name and of another's gets its own references, and no others", () => {
  const typed = ['leve', undefined, 'd', 'door', 'door 2'].reduce(
    (map, name) => rename(map, 'actors', 0, name),
    mapWith('lever', 'Nook'),
  );
  expect(typed).toEqual(mapWith('door 2', 'Nook'));
});

test('references stay with the actors that keep the name', () => {
  const map = mapWith('lever', 'Nook', [{ kind: 'thing', name: 'lever' }]);
  const { triggers, cutscenes } = rename(map, 'actors', 0, 'handle');
  expect([triggers, cutscenes]).toEqual([map.triggers, map.cutscenes]);
});
