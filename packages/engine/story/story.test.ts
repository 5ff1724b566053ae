import { describe, expect, test } from 'vitest';
import {
  actorInRange,
  areaAt,
  collectable,
  command,
  countOf,
  createMatch,
  defineGame,
  drop,
  equip,
  flagOf,
  heldItem,
  inventory,
  loadMatch,
  ownActor,
  pickUp,
  readMap,
  reviewMap,
  realTime,
  roundRobin,
  story,
  storyOf,
  teamScore,
  tileInReach,
  useItem,
} from '../index.js';
import { describeProblem, Predictor } from '#engine';

const rules = {
  name: 'tale',
  seats: { min: 1, max: 2 },
  turns: roundRobin(),
  story: story({ heroes: ['hero'], flags: ['unset'] }),
  terrain: { grass: {}, rock: { blocks: true } },
  actors: {
    hero: { pace: 9, traits: [inventory()] },
    loot: { traits: [collectable()] },
    statue: { fields: { isOn: false } },
  },
  commands: {
    walk: command({
      choose: { hero: ownActor('hero'), to: tileInReach('hero') },
      run(world, { hero, to }) {
        world.walk(hero, to);
        for (const loot of world.actorsAt(hero)) if (loot.kind === 'loot') pickUp(world, hero, loot);
      },
    }),
    equip: command({
      choose: { hero: ownActor('hero'), item: heldItem('hero') },
      run: (world, { hero, item }) => equip(world, hero, item),
    }),
    drop: command({
      choose: { hero: ownActor('hero'), item: heldItem('hero') },
      run: (world, { hero, item }) => void drop(world, hero, item),
    }),
    use: command({
      choose: { hero: ownActor('hero'), target: actorInRange('hero') },
      run: (world, { hero, target }) => void useItem(world, hero, target),
    }),
    drink: command({ choose: { hero: ownActor('hero') }, run: (world, { hero }) => void useItem(world, hero) }),
    pass: command({ run: (world) => world.endTurn() }),
  },
};
const game = defineGame(rules);

const mapWith = (triggers, extra) => ({
  format: 1,
  grid: 'square8',
  legend: { '.': 'grass', '#': 'rock' },
  terrain: ['.........', '########.'],
  actors: [
    { kind: 'hero', seat: 0, x: 0, y: 0 },
    { kind: 'loot', x: 1, y: 0, fields: { type: 'coin', count: 2 } },
    { kind: 'statue', name: 'idol', x: 7, y: 0 },
    { kind: 'hero', seat: 1, x: 8, y: 1 },
  ],
  areas: [{ name: 'Hall', x: 3, y: 0, width: 2, height: 1 }],
  triggers,
  ...extra,
});

function start(triggers, options = {}) {
  const match = createMatch({ game, map: mapWith(triggers), ...options });
  const said = [];
  match.watch(0, ({ events }) => said.push(...events.flatMap((event) => (event.type === 'said' ? event.text : []))));
  const submit = (type, choices) =>
    match.submit(match.activeSeats[0], { type, ...(type !== 'pass' && { hero: 1 }), ...choices });
  const act = (...given) => expect(submit(...given)).toEqual({ ok: true });
  return {
    match,
    said,
    submit,
    act,
    walk: (x) => act('walk', { to: { x, y: 0 } }),
    hero: () => match.view(0).actors[0],
  };
}
const saying = (when, say, more) => ({ when, do: [{ say }], ...more });

test('an inventory counts by type, equips, drops, and offers only what it holds', () => {
  const { match, walk, act, submit, hero } = start([]);
  walk(1);
  act('equip', { item: 'coin' });
  expect([countOf(hero(), 'coin'), countOf(hero(), 'constructor'), hero().equipped]).toEqual([2, 0, 'coin']);
  expect([...match.legalCommands(0)].filter(({ type }) => type === 'drop')).toEqual([
    { type: 'drop', hero: 1, item: 'coin' },
  ]);
  act('drop', { item: 'coin' });
  act('drop', { item: 'coin' });
  expect([hero().items, hero().equipped, submit('drop', { item: 'coin' }).reason]).toEqual([
    {},
    null,
    'It has no "coin".',
  ]);
  expect(match.undo(0).ok && hero().items).toEqual({ coin: 1 });
});

describe('when', () => {
  test('entering: once for each time, also in passing; and it cannot be undone', () => {
    const { match, said, walk, hero } = start([
      saying({ enter: 'Hall' }, 'in'),
      saying({ enter: { x: 5, y: 0 } }, 'trap', { once: true }),
    ]);
    walk(2);
    expect(match.turn.undoable).toBe(1);
    for (const x of [3, 4]) walk(x);
    expect([said, areaAt(match.view(0), hero()).name]).toEqual([['in'], 'Hall']);
    for (const x of [6, 0]) walk(x);
    expect([said, match.turn.undoable]).toEqual([['in', 'trap', 'in'], 0]);
  });

  test('touching, gaining and using: an item that is named goes before any', () => {
    const { said, walk, act } = start([
      saying({ touch: 'idol' }, 'cold'),
      saying({ gain: 'coin' }, 'rich'),
      saying({ use: 'idol' }, 'nothing'),
      saying({ use: 'idol', with: 'coin' }, 'paid'),
      saying({ useItem: 'coin' }, 'heads'),
    ]);
    for (const x of [1, 6]) walk(x);
    act('use', { target: 3 });
    act('equip', { item: 'coin' });
    act('use', { target: 3 });
    act('drink');
    expect(said).toEqual(['rich', 'cold', 'nothing', 'paid', 'heads']);
  });

  test('the start, a round, each turn, a flag, a score and a removal', () => {
    const { match, said, act } = start([
      saying({ start: true }, 'Once upon a time'),
      { when: { turn: 'each' }, do: [{ set: 'turns', add: 1 }] },
      { when: { turn: 2 }, do: [{ score: 7 }] },
      saying({ flag: 'turns', is: 2 }, 'second'),
      { when: { score: 5 }, do: [{ remove: 'idol' }] },
      saying({ gone: 'idol' }, 'gone'),
    ]);
    act('pass');
    act('pass');
    const view = match.view(0);
    expect([storyOf(view).opening, said, flagOf(view, 'turns'), teamScore(view, 0)]).toEqual([
      ['Once upon a time'],
      ['second', 'gone'],
      3,
      7,
    ]);
  });

  test('timers run in real time, through a save', () => {
    const live = defineGame({ ...rules, turns: realTime(), commands: {} });
    const triggers = [
      { when: { every: 0.5 }, do: [{ set: 'beats', add: 1 }] },
      { when: { after: 2 }, do: [{ end: 'lose', text: 'Late.' }] },
    ];
    let match = createMatch({ game: live, map: mapWith(triggers) });
    for (let tick = 0; tick < 60; tick++) (match = loadMatch(live, match.save())).step();
    expect([match.tick, match.outcome, storyOf(match.view(0))]).toMatchObject([
      40,
      { winners: [] },
      { flags: { beats: 4 }, ending: 'Late.' },
    ]);
  });
});

test.each([
  [{ has: 'coin', count: 2 }, true],
  [{ has: 'coin', count: 3 }, false],
  [{ flag: 'unset' }, false],
  [{ flag: 'three', atLeast: 3 }, true],
  [{ flag: 'three', is: 2 }, false],
  [{ not: { exists: 'idol' } }, false],
  [{ any: [{ in: 'Hall' }, { in: { x: 2, y: 0 } }] }, true],
  [{ score: 1 }, false],
])('if %j is %s', (condition, holds) => {
  const { said, walk } = start([
    { when: { start: true }, do: [{ set: 'three', to: 3 }] },
    saying({ enter: { x: 2, y: 0 } }, 'do', { if: [condition], else: [{ say: 'else' }] }),
  ]);
  for (const x of [1, 2]) walk(x);
  expect(said).toEqual([holds ? 'do' : 'else']);
});

test('do: give, take, change, remove, spawn, terrain and end', () => {
  const deeds = [
    { give: 'gem', count: 3 },
    { take: 'gem' },
    { remove: 'idol' },
    { spawn: 'statue', at: 'idol', name: 'twin' },
    { spawn: 'statue', at: 'twin', name: 'twin' },
    { change: 'twin', fields: { isOn: true } },
    { terrain: 'rock', at: { x: 4, y: 0, width: 2 } },
    { end: 'win', text: 'Done.' },
  ];
  const { match, walk, hero } = start([{ when: { enter: 'Hall' }, do: deeds }]);
  walk(3);
  const { actors, terrain, outcome } = match.view(0);
  expect([hero().items, terrain[0].slice(3, 7), outcome]).toEqual([
    { gem: 2 },
    ['grass', 'rock', 'rock', 'grass'],
    { winners: [0] },
  ]);
  expect(actors.filter(({ kind }) => kind === 'statue')).toMatchObject([
    { name: 'twin', x: 7, isOn: true },
    { name: 'twin', isOn: true },
  ]);
});

test('one trigger can switch a thing on, and the next off', () => {
  const toggle = (is) => ({ when: { use: 'idol' }, if: [{ flag: 'lit', is }], do: [{ set: 'lit', to: !is }] });
  const { match, walk, act } = start([toggle(false), toggle(true)]);
  walk(6);
  expect([0, 1, 2].map(() => (act('use', { target: 3 }), flagOf(match.view(0), 'lit')))).toEqual([true, false, true]);
});

test('a loop is stopped, taken back and named; the command and the other triggers stand', () => {
  const { match, said, submit, walk, hero } = start([
    { when: { enter: 'Hall' }, do: [{ set: 'ping', add: 1 }, { say: 'hello' }] },
    { name: 'tick', when: { flag: 'ping' }, do: [{ set: 'pong', add: 1 }, { score: 1 }] },
    { when: { flag: 'pong' }, do: [{ set: 'ping', add: 1 }] },
  ]);
  const { ok, failures } = submit('walk', { to: { x: 3, y: 0 } });
  expect([ok, failures.map(String)]).toEqual([
    true,
    ['Error: A loop of triggers was stopped after 100 rounds (MAX_TRIGGER_ROUNDS): "tick", triggers[2].'],
  ]);
  expect([hero().x, said, storyOf(match.view(0)).flags, teamScore(match.view(0), 0)]).toEqual([
    3,
    ['hello'],
    { ping: 1 },
    0,
  ]);
  for (const x of [2, 3]) walk(x);
});

test('a walk through a loop still sets off the others', () => {
  const { submit, hero } = start([
    { when: { enter: 'Hall' }, do: [{ set: 'n', add: 1 }, { give: 'key' }] },
    { when: { flag: 'n' }, do: [{ set: 'n', add: 1 }] },
  ]);
  expect([submit('walk', { to: { x: 6, y: 0 } }).failures.length, hero().items]).toEqual([1, { key: 1 }]);
});

test.each([
  ['deeds', Array.from({ length: 900 }, (_, index) => ({ give: `item ${index}` }))],
  ['tiles', Array(2000).fill({ terrain: 'grass', at: { x: 0, y: 0, width: 9, height: 2 } })],
  ['spawns', Array(900).fill({ spawn: 'loot' })],
])('too many %s at once are stopped, taken back and named', (_, deeds) => {
  const { match, said, submit, walk } = start([
    saying({ enter: 'Hall' }, 'hello'),
    { name: 'greedy', when: { enter: 'Hall' }, do: deeds },
  ]);
  expect(submit('walk', { to: { x: 3, y: 0 } }).failures.map(String)).toEqual([
    'Error: Triggers were stopped for doing too much at once (MAX_TRIGGER_WORK): "greedy".',
  ]);
  expect([said, match.view(0).actors.length]).toEqual([['hello'], 4]);
  for (const x of [2, 3]) walk(x);
});

test('a spawn does not land behind a wall', () => {
  const map = mapWith([{ when: { start: true }, do: [{ spawn: 'statue', at: 'idol' }] }], {
    terrain: ['......#.#', '######.#.'],
  });
  const match = createMatch({ game, map });
  expect(match.submit(0, { type: 'pass' }).failures.map(String).join()).toContain(
    'There is no room for a statue near 7,0.',
  );
});

test('under fog, a trigger that does not go off leaves undo alone', () => {
  const commands = {
    turn: command({ choose: { hero: ownActor() }, run: (_world, { hero }) => void (hero.facing = 'n') }),
  };
  const foggy = defineGame({
    ...rules,
    commands,
    actors: { ...rules.actors, hero: { ...rules.actors.hero, sight: 3 } },
  });
  const match = createMatch({ game: foggy, map: mapWith([saying({ enter: 'Hall' }, 'hi')]) });
  expect([match.submit(0, [...match.legalCommands(0)][0]).ok, match.turn.undoable]).toEqual([true, 1]);
});

test('a trigger that fails is taken back alone, and named', () => {
  const { match, submit } = start([
    { name: 'summon', when: { enter: 'Hall' }, do: [{ score: 5 }, { remove: 'idol' }] },
    { when: { gone: 'idol' }, do: [{ score: 1 }, { spawn: 'loot', at: 'idol' }] },
  ]);
  expect(submit('walk', { to: { x: 3, y: 0 } }).failures.map(String)).toEqual([
    'Error: The trigger triggers[1] failed: No actor is named "idol" now.',
  ]);
  expect(teamScore(match.view(0), 0)).toBe(5);
});

test('triggers are in no view, words for a hero reach its team alone, and a use is not predicted', () => {
  const { match, walk } = start([saying({ enter: 'Hall' }, 'a secret')]);
  const heard = [];
  match.watch(1, ({ events }) => heard.push(...events));
  walk(6);
  expect(JSON.stringify([heard, match.view(0), match.view(1)])).not.toContain('a secret');
  expect(new Predictor(game, match.view(0)).predict({ type: 'use', hero: 1, target: 3 })).toBeUndefined();
});

describe('a map is checked', () => {
  const hall = { enter: 'Hall' };
  test.each([
    [{ when: { entr: 'Hall' }, do: [] }, 'triggers[0].when.entr is not a known key. Did you mean "enter"?'],
    [{ when: { every: 2 }, do: [] }, 'counts seconds, but tale is played in turns'],
    [{ when: hall }, 'triggers[0].do is missing.'],
    [{ when: hall, do: ['say'] }, 'triggers[0].do[0] must be an object'],
    [{ when: hall, do: [{ give: 'coin', cout: 2 }] }, 'Did you mean "count"?'],
    [{ when: { start: true }, do: [{ spawn: 'loot' }] }, 'needs an "at", as no hero sets it off'],
    [{ when: hall, do: [{ spawn: 'dragon' }] }, 'which is no kind of actor here'],
    [{ when: hall, do: [{ change: 'idol', fields: { isOn: 3 } }] }, 'do[0].fields.isOn must be'],
    [{ when: hall, do: [{ terrain: 'rock', at: { x: 8, y: 0, width: 2 } }] }, 'reaches outside the 9 × 2 map'],
  ])('%j', (trigger, message) => {
    const read = () => readMap(JSON.stringify(mapWith([trigger]), null, 1), { game });
    expect(read).toThrow(message);
    expect(read).toThrow(/^line \d+, column \d+/);
  });

  test.each([
    [
      { when: { enter: 'Hal' }, do: [] },
      'triggers[0].when.enter is "Hal", which is no area here. Did you mean "Hall"?',
    ],
    [{ when: { touch: 'idle' }, do: [] }, "which is no actor's name here"],
    [
      { when: hall, if: [{ not: { has: 'coins' } }], do: [] },
      'if[0].not.has is "coins", which is no item here. Did you mean "coin"?',
    ],
    [{ when: hall, if: [{ flag: 'opne' }], do: [{ set: 'open' }] }, 'Did you mean "open"?'],
    [{ when: { gain: 'silver coin' }, do: [] }, 'which is no item here. Known: "coin".'],
    [{ when: hall, if: [{ in: 'Hal' }], do: [], else: [{ terrain: 'rock', at: 'Hall 2' }] }, 'which is no area here'],
    [{ when: { start: true }, do: [{ play: 'intro' }] }, 'which is no cutscene here'],
    [{ when: hall, do: [{ spawn: 'loot', at: 'idle' }] }, "which is no actor's name here"],
  ])('%j is a warning, and the match can be played', (trigger, message) => {
    const { problems, warnings } = reviewMap(mapWith([trigger]), { game });
    expect([problems, warnings.map(describeProblem).join()]).toEqual([[], expect.stringContaining(message)]);
    const { submit, hero } = start([trigger]);
    expect([submit('walk', { to: { x: 6, y: 0 } }).ok, hero().x]).toEqual([true, 6]);
  });

  test('for its areas, and for a game that can run it', () => {
    const area = { name: 'A', x: 0, y: 0, width: 2, height: 1 };
    expect(() => createMatch({ game, map: mapWith([], { areas: [area, area] }) })).toThrow("as an earlier area's is");
    expect(() => createMatch({ game, map: mapWith([], { areas: [{ ...area, entrance: { x: 5, y: 0 } }] }) })).toThrow(
      'lies outside its area',
    );
    const plain = defineGame({ ...rules, story: undefined });
    expect(() => createMatch({ game: plain, map: mapWith([saying(hall, 'hi')]) })).toThrow(
      'triggers cannot run, as tale has no story().',
    );
  });

  test('and so is a save', () => {
    const save = JSON.parse(JSON.stringify(start([saying(hall, 'hi')]).match.save()));
    save.engine.triggers[0].do = 7;
    expect(() => loadMatch(game, save)).toThrow('engine.triggers must be a list of triggers');
  });
});
