import { describe, expect, test } from 'vitest';
import {
  actorInRange,
  command,
  createMatch,
  defineGame,
  hidden,
  initiative,
  loadMatch,
  option,
  ownActor,
  realTime,
  roundRobin,
  simultaneous,
  story,
  tileInReach,
} from '../index.js';
import { rowsMap, terrain } from '../match/games.fixture.js';

function start(turns, actors, { teams, ...rules } = {}) {
  const game = defineGame({
    name: 'brawl',
    seats: { min: 1, max: 4 },
    turns,
    terrain,
    actors: { ox: { speed: 1 }, fox: { speed: 5 }, hare: { fields: { speed: 3 } }, post: { speed: 0 } },
    commands: {
      pass: command({ points: 0, run: (world) => world.endTurn() }),
      wait: command({ run: () => {} }),
      heave: command({ points: 2, phase: turns.phases?.at(-1), run: () => {} }),
      onward: command({ points: 0, run: (world) => world.endPhase() }),
      step: command({
        choose: { who: ownActor(), to: tileInReach('who') },
        run: (world, { who, to }) => world.walk(who, to),
      }),
      slay: command({
        choose: { who: ownActor(), foe: actorInRange('who', { range: 9 }) },
        run: (world, { foe }) => world.remove(foe),
      }),
      oust: command({ choose: { seat: option([0, 1, 2, 3]) }, run: (world, { seat }) => world.eliminate(seat) }),
    },
    ...rules,
  });
  const match = createMatch({ game, map: rowsMap(['......', '......'], actors), teams });
  const events = [];
  match.watch(0, (change) => events.push(...change.events));
  const give = (type, choices = {}, seat = match.activeSeats[0]) => match.submit(seat, { type, ...choices });
  return { match, give, events, turn: () => match.view(0).turn };
}

const oxen = (count) => Array.from({ length: count }, (_, seat) => ['ox', seat, seat, 0]);
const collect = (count, step) => Array.from({ length: count }, step);

describe('round robin', () => {
  test('goes round the seats that are still in', () => {
    const { give, turn } = start(roundRobin(), oxen(3));
    const passes = (count) => collect(count, () => (give('pass'), `${turn().round}:${turn().active}`));
    expect(passes(3)).toEqual(['1:1', '1:2', '2:0']);
    give('oust', { seat: 1 });
    expect(passes(3)).toEqual(['2:2', '3:0', '3:2']);
    expect(give('wait', {}, 1).reason).toBe('You are out of the match.');
  });

  test('passes the turn on when the acting seat goes out', () => {
    const { match, give } = start(roundRobin(), oxen(3));
    give('oust', { seat: 0 });
    expect(match.activeSeats).toEqual([1]);
  });

  test('the last team wins, with its fallen members', () => {
    const { match, give } = start(roundRobin(), oxen(4), { teams: [0, 1, 0, 1] });
    expect(give('slay', { who: 1, foe: 3 }).reason).toBe('That ox is on your side.');
    for (const seat of [2, 1]) give('oust', { seat });
    expect(match.outcome).toBeNull();
    give('oust', { seat: 3 });
    expect([match.outcome, match.activeSeats]).toEqual([{ winners: [0, 2] }, []]);
    expect(give('wait', {}, 0).code).toBe('finished');
  });

  test('one team plays on until all of it is out', () => {
    const { match, give } = start(roundRobin(), oxen(2), { teams: [0, 0] });
    give('oust', { seat: 1 });
    expect(match.outcome).toBeNull();
    give('oust', { seat: 0 });
    expect(match.outcome).toEqual({ winners: [] });
  });

  test('spending the points ends a phase, and the last phase ends the turn', () => {
    const calls = [];
    const note = (name) => (world) => calls.push(`${name} ${world.seat} ${world.turn.phase}`);
    const hooks = { onTurnStart: note('start'), onPhaseStart: note('phase'), onTurnEnd: note('end') };
    const { give, turn } = start(roundRobin({ phases: ['move', 'fight'], points: 2 }), oxen(2), hooks);
    expect(give('heave').reason).toBe('That is for the fight phase.');
    give('onward');
    give('wait');
    expect(give('heave').reason).toBe('That takes 2 action points, and you have 1.');
    give('wait');
    expect(turn()).toMatchObject({ number: 2, phase: 'move', active: [1] });
    expect(calls).toEqual([
      'start 0 move',
      'phase 0 move',
      'phase 0 fight',
      'end 0 fight',
      'start 1 move',
      'phase 1 move',
    ]);
  });

  test('hooks that end every turn get an error, not a hang', () => {
    expect(() => start(roundRobin(), oxen(2), { onTurnStart: (world) => world.endTurn() })).toThrow('nobody to act');
  });
});

describe('initiative', () => {
  const actors = [
    ['ox', 0, 0, 0],
    ['hare', 1, 1, 0],
    ['fox', 0, 2, 0],
    ['hare', 1, 3, 0, { speed: 9 }],
    ['post', 1, 4, 0],
    ['ox', 1, 5, 0],
  ];

  test('each actor acts once a round, by speed', () => {
    const { give, turn } = start(initiative(), actors);
    expect(collect(6, () => [turn().actor, give('pass')][0])).toEqual([4, 3, 2, 1, 6, 4]);
    expect(turn().round).toBe(2);
  });

  test('only the actor whose turn it is can be chosen, and the fallen are skipped', () => {
    const { give, turn } = start(initiative({ points: 1 }), actors);
    expect(give('slay', { who: 2, foe: 3 }).reason).toBe("It is not this hare's turn.");
    give('slay', { who: 4, foe: 3 });
    expect(turn()).toMatchObject({ actor: 2, active: [1] });
  });
});

test('an option reaches the rule as its seat saw it, though a secret would change the list', () => {
  const picked = [];
  const guess = command({
    choose: { answer: option(({ state }) => [state.answer]) },
    run: (_world, { answer }) => void picked.push(answer),
  });
  const setup = (world) => void (world.state.answer = 7);
  const { give } = start(roundRobin(), oxen(2), { state: { answer: hidden(1) }, setup, commands: { guess } });
  expect([give('guess', { answer: 1 }), picked]).toEqual([{ ok: true }, [1]]);
});

test("a winner's allies win too", () => {
  const commands = { win: command({ run: (world) => world.finish({ winners: [2] }) }) };
  const { match, give } = start(roundRobin(), oxen(3), { teams: [0, 1, 0], commands });
  give('win');
  expect(match.outcome).toEqual({ winners: [0, 2] });
});

test('no phase starts for an actor that the start of its turn removed', () => {
  const started = [];
  const { give } = start(initiative({ phases: ['move', 'fight'] }), [...oxen(2), ['ox', 1, 3, 0]], {
    onTurnStart: (world) => void (world.turn.actor === 2 && world.remove(world.actor(2))),
    onPhaseStart: (world) => void started.push(world.actor(world.turn.actor).id),
  });
  expect([give('pass'), started]).toEqual([{ ok: true }, [1, 3]]);
});

test("a tick's rule that throws does not end the turn that it asked to", () => {
  const { match, turn } = start(realTime(), oxen(2), {
    commands: { wait: command({ run() {} }) },
    onTick(world) {
      world.endTurn();
      throw new Error('boom');
    },
  });
  expect([match.step().failures.length, turn().number]).toEqual([1, 1]);
});

test('a flag that afterCommand sets fires its trigger at once', () => {
  const { match } = start(roundRobin(), oxen(2), {
    story: story({ flags: ['done'] }),
    afterCommand: (world) => world.story.setFlag('done', true),
  });
  const triggers = [{ when: { flag: 'done' }, do: [{ end: 'win' }] }];
  const told = createMatch({ game: match.game, map: rowsMap(['..'], oxen(2), { triggers }) });
  told.submit(0, { type: 'wait' });
  expect(told.outcome).not.toBeNull();
});

describe('simultaneous', () => {
  const toMiddle = (who) => ({ who, to: { x: 1, y: 0 } });
  const apart = [
    ['ox', 0, 0, 0],
    ['ox', 1, 2, 0],
  ];

  test('orders stay sealed and unseen until the last is given', () => {
    const { match, give, events } = start(simultaneous(), apart);
    expect(match.activeSeats).toEqual([0, 1]);
    give('step', { who: 2, to: { x: 2, y: 1 } }, 1);
    expect(match.view(0).seats[1]).toEqual({ team: 1, out: false });
    expect(match.view(1).seats[1].orders).toEqual([{ type: 'step', who: 2, to: { x: 2, y: 1 } }]);
    expect(match.view(1).actors[1].y).toBe(0);
    expect(give('wait', {}, 1).reason).toBe('Your orders are sealed.');
    give('step', toMiddle(1), 0);
    expect(events.map(({ type }) => type)).toEqual(['ordersSealed', 'ordersSealed', 'walked', 'walked', 'turnStarted']);
    expect(match.activeSeats).toEqual([0, 1]);
  });

  test('who sealed first makes no difference, and an order that no longer holds fails', () => {
    const hashes = [
      [0, 1],
      [1, 0],
    ].map((seats) => {
      const { match, give, events } = start(simultaneous(), apart);
      for (const seat of [0, 1]) give('wait', {}, seat);
      for (const seat of seats) give('step', toMiddle(seat + 1), seat);
      // Seat 1 goes first in the second round.
      expect(match.view(0).actors.map(({ x }) => x)).toEqual([0, 1]);
      expect(events).toContainEqual({ type: 'orderFailed', seat: 0, command: { type: 'step', ...toMiddle(1) } });
      return match.hash();
    });
    expect(hashes[0]).toBe(hashes[1]);
  });

  test('an order that throws fails alone, and leaves no trace', () => {
    const fumble = command({
      run(world) {
        world.remove(world.actor(2));
        throw new Error('boom');
      },
    });
    const step = command({ run: (world) => world.place(world.actor(2), { x: 5, y: 1 }) });
    const { match, give, events, turn } = start(simultaneous(), apart, { commands: { fumble, step } });
    give('fumble', {}, 0);
    expect(give('step', {}, 1)).toEqual({ ok: true, failures: [new Error('boom')] });
    expect(events.slice(2).map(({ type }) => type)).toEqual(['orderFailed', 'placed', 'turnStarted']);
    expect([turn().round, match.view(0).actors[1].x]).toEqual([2, 5]);
  });

  test.each([[[0, 1]], [[1, 0]]])("an order's choices are read as its own seat, when %j seal", (seats) => {
    const played = [];
    const play = command({
      choose: { card: option(({ seat }) => [['ace'], ['king']][seat]) },
      run: ({ seat }, { card }) => void played.push([seat, card]),
    });
    const { give } = start(simultaneous(), apart, { commands: { play } });
    for (const seat of seats) give('play', { card: ['ace', 'king'][seat] }, seat);
    expect(played).toEqual([
      [0, 'ace'],
      [1, 'king'],
    ]);
  });

  test.each([
    ['is gone', {}, undefined],
    ['has gained a choice', { wait: command({ choose: { who: ownActor() }, run: (_, { who }) => who.x }) }, undefined],
    ['throws when it is tested', { wait: command({ refuse: () => JSON.parse(''), run() {} }) }, 1],
  ])('an order whose command %s fails alone', (_case, commands, failures) => {
    const { match, give } = start(simultaneous(), apart);
    give('wait', {}, 0);
    const changed = start(simultaneous(), apart, { commands: { ...commands, rest: command({ run() {} }) } });
    const loaded = loadMatch(changed.match.game, match.save());
    const events = [];
    loaded.watch(0, (change) => events.push(...change.events.map(({ type }) => type)));
    const result = loaded.submit(1, { type: 'rest' });
    expect([result.ok, result.failures?.length]).toEqual([true, failures]);
    expect(events).toEqual(['ordersSealed', 'orderFailed', 'turnStarted']);
  });

  test('an order whose actor went before the resolution is not run, even by force', () => {
    const { match, give, events } = start(simultaneous(), oxen(3), {
      resolve: (_world, orders) => orders.forEach((order) => order.run()),
      onResign: (world) => world.remove(world.actor(3)),
    });
    give('slay', { who: 1, foe: 3 }, 0);
    match.submit(2, { type: 'resign' });
    expect(give('wait', {}, 1)).toEqual({ ok: true });
    expect(events.map(({ type }) => type)).toContain('orderFailed');
  });

  test('a game can resolve them so that both blows land', () => {
    const { match, give } = start(simultaneous(), apart, {
      resolve: (_world, orders) => orders.forEach((order) => order.run()),
      afterCommand: (world) => [0, 1].forEach((seat) => world.actors({ seat }).length || world.eliminate(seat)),
    });
    give('slay', { who: 1, foe: 2 }, 0);
    give('slay', { who: 2, foe: 1 }, 1);
    expect(match.outcome).toEqual({ winners: [] });
  });
});
