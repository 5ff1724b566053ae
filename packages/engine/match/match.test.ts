import { describe, expect, test } from 'vitest';
import { command, createMatch, loadMatch, option, ownActor, Perspective, roundRobin } from '../index.js';
import { MAX_UNDO_STEPS } from '../internal.js';
import { openKinds, rowsMap, spyGame, spyMap, spyMatch, viaJson } from './games.fixture.js';

const [GUARD, SPY, CART, ENEMY_GUARD, ENEMY_SPY] = [1, 2, 3, 4, 5];
const walk = (who, x, y) => ({ type: 'walk', who, to: { x, y } });
const flood = (x) => ({ type: 'flood', at: { x, y: 0 } });
const withRule = (run, spec = {}) =>
  spyMatch({ game: spyGame(roundRobin(), { actors: openKinds, commands: { go: command({ ...spec, run }) } }) });

describe('a rule that throws', () => {
  test('leaves the world, the paths and the undo history as they were', () => {
    let fail = false;
    const match = withRule((world) => {
      const guard = world.actor(GUARD);
      world.walk(guard, { x: guard.x + 1, y: 0 });
      if (!fail) return;
      world.remove(world.actor(ENEMY_GUARD));
      world.spawn('guard', { x: 4, y: 1 });
      world.setTerrain({ x: 4, y: 0 }, 'rock');
      world.random.next();
      world.eliminate(1);
      world.endTurn();
      throw new Error('boom');
    });
    const start = match.hash();
    match.submit(0, { type: 'go' });
    const saved = viaJson(match.save());
    const heard = [];
    match.watch(0, ({ events }) => heard.push(...events.map(({ type }) => type)));

    fail = true;
    expect(match.submit(0, { type: 'go' })).toMatchObject({ code: 'ruleFailed', reason: 'The rules failed: boom' });
    expect(match.save()).toEqual(saved);

    fail = false;
    expect(match.submit(0, { type: 'go' })).toEqual({ ok: true });
    expect(match.restartTurn(0)).toEqual({ ok: true });
    expect(match.hash()).toBe(start);
    expect(heard).toEqual(['walked', 'undone']);
  });

  test.each([
    [(world) => (world.actor(GUARD).health = NaN), 'actor.health must be a finite number, not NaN'],
    [(world) => (world.actor(GUARD).helth = 1), 'helth'],
    [(world) => (world.actor(GUARD).x = 1), "use the world's walk or place"],
    [(world) => (world.actor(GUARD).seat = 3), 'There is no seat 3'],
    [(world) => (world.state.lastCard = new Map()), 'not a Map'],
    [(world) => world.seats[0].hand.push(1), 'not extensible'],
    [(world) => world.setTerrain({ x: 0, y: 0 }, 'lava'), 'must be one of "grass"'],
    [(world) => world.layers.trodden.set({ x: 8, y: 0 }, 1), 'The tile 8,0 is not on the board'],
    [(world) => world.spawn('gaurd', { x: 0, y: 0 }), 'Did you mean "guard"?'],
    [(world) => world.spawn('guard', { x: 1, y: 2 }), 'a cart is there'],
    [(world) => world.spawn('cart', { x: 7, y: 5 }), 'not on the board'],
    [(world) => world.walk(world.actor(GUARD), { x: 3, y: 2 }), 'has no path'],
    [(world) => world.emit('hti', {}), 'Did you mean "hit"?'],
    [(world) => world.finish({ winners: [9] }), 'There is no seat 9'],
  ])('is what a misuse of the world leads to: %#', (run, message) => {
    const match = withRule(run);
    const hash = match.hash();
    expect(match.submit(0, { type: 'go' }).reason).toContain(message);
    expect(match.hash()).toBe(hash);
  });

  test('includes a choice that tries to change the world', () => {
    const choose = { who: ownActor('guard', { refuse: (_board, guard) => void (guard.health = 9) }) };
    expect(withRule(() => {}, { choose }).submit(0, { type: 'go', who: GUARD }).reason).toContain('not from a choice');
  });
});

describe('refusals', () => {
  test.each([
    [0, null, 'malformed', 'A command must be an object with a "type".'],
    [0, { type: 'wlak' }, 'malformed', 'There is no command "wlak". Did you mean "walk"?'],
    [0, { type: 'constructor' }, 'malformed', 'There is no command'],
    [0, { type: 'walk', who: GUARD }, 'malformed', '"to" must be a tile on the board, as { x, y }.'],
    [0, { ...walk(GUARD, 2, 0), fast: true }, 'malformed', '"walk" has no choice "fast".'],
    [0, walk(GUARD, 1.5, 0), 'malformed', '"to" must be a tile'],
    [7, walk(GUARD, 2, 0), 'malformed', 'There is no seat 7.'],
    [1, walk(ENEMY_GUARD, 4, 0), 'notYourTurn', 'It is not your turn.'],
    [0, walk(ENEMY_GUARD, 4, 0), 'illegal', 'That guard is not yours.'],
    [0, walk(GUARD, 2, 1), 'illegal', 'The guard is already there.'],
    [0, walk(GUARD, 3, 2), 'illegal', 'The guard cannot enter rock.'],
    [0, walk(GUARD, 4, 1), 'illegal', 'A guard stands there.'],
    [0, walk(GUARD, 7, 5), 'illegal', 'That is too far for the guard.'],
    [0, { type: 'hit', who: SPY, target: ENEMY_GUARD }, 'illegal', 'Only a guard can do that.'],
    [0, { type: 'hit', who: GUARD, target: CART }, 'illegal', 'That cart is on your side.'],
    [0, { type: 'hit', who: GUARD, target: 6 }, 'illegal', 'That is too far: the range is 2.'],
    [0, { type: 'instruct', guards: [GUARD, GUARD], plan: 1 }, 'illegal', 'An actor is named twice.'],
    [0, { type: 'instruct', guards: [GUARD], plan: 4 }, 'illegal', 'It can be at most 3.'],
    [0, { type: 'undo' }, 'illegal', 'There is nothing that can be undone.'],
  ])('seat %j giving %j', (seat, given, code, reason) => {
    const match = spyMatch();
    const hash = match.hash();
    expect(match.submit(seat, given)).toEqual({ ok: false, code, reason: expect.stringContaining(reason) });
    expect(match.hash()).toBe(hash);
  });
});

describe('views', () => {
  test('list only what their seat may see', () => {
    const match = spyMatch({ teams: [0, 1, 0] });
    match.submit(0, { type: 'draw' });
    const card = match.view(0).seats[0].hand[0];
    const shown = (seat) => JSON.stringify(match.view(seat));
    expect([0, 1, 2, null].map((seat) => shown(seat).includes(card))).toEqual([true, false, true, false]);
    expect([0, 1, 2, null].map((seat) => match.view(seat).actors.filter(({ kind }) => kind === 'spy').length)).toEqual([
      2, 1, 2, 0,
    ]);
    expect(match.view(1).actors[0]).toEqual({ id: GUARD, kind: 'guard', seat: 0, x: 2, y: 1, facing: 's', health: 2 });
    expect(match.view(0).actors[0].orders).toBe('hold');
    expect(shown(0)).not.toMatch(/deck|buried|random/);
  });

  test('patches and events tell other seats nothing of secrets', () => {
    const match = spyMatch();
    const heard = [];
    match.watch(1, ({ patch, events }) => heard.push(...patch.map(([field]) => field), ...events));
    match.submit(0, { type: 'draw' });
    match.submit(0, walk(SPY, 2, 4));
    match.submit(0, { type: 'instruct', guards: [GUARD], plan: 2 });
    match.undo(0);
    expect(new Set(heard)).toEqual(new Set(['seat.points', 'turn.undoable', { type: 'undone', seat: 0, steps: 1 }]));
  });

  test('a concealed actor is refused in the same words as one that does not exist', () => {
    const hit = (target) => spyMatch().submit(0, { type: 'hit', who: GUARD, target });
    expect(hit(ENEMY_SPY)).toEqual(hit(99));
  });

  test('a walk takes the previewed path, and stops before a concealed actor', () => {
    const map = rowsMap(
      ['.....'],
      [
        ['guard', 0, 0, 0],
        ['spy', 1, 2, 0],
      ],
    );
    const match = spyMatch({ map });
    const preview = new Perspective(match.game, match.view(0)).path(walk(1, 3, 0));
    const heard = [];
    match.watch(0, ({ events }) => heard.push(...events));
    expect(match.submit(0, walk(1, 3, 0))).toEqual({ ok: true });
    expect(preview.map(({ x }) => x)).toEqual([0, 1, 2, 3]);
    expect(heard).toEqual([{ type: 'walked', actor: 1, path: preview.slice(0, 2) }]);
    expect(match.view(0).actors).toMatchObject([{ x: 1, facing: 'e' }]);
    expect(match.undo(0).ok).toBe(false);
  });

  test('a large actor covers its footprint and keeps out of narrow gaps', () => {
    const map = rowsMap(
      ['..#...', '......', '..#...'],
      [
        ['cart', 0, 0, 0],
        ['guard', 0, 0, 2],
        ['guard', 1, 5, 0],
      ],
    );
    const match = spyMatch({ map });
    expect(match.submit(0, walk(1, 3, 0)).reason).toBe('There is no way there.');
    expect(match.submit(0, walk(2, 1, 1)).reason).toBe('A cart stands there.');
  });
});

describe('undo', () => {
  test.each([
    ['a random draw', { type: 'gamble' }],
    ['a look at hidden data', { type: 'draw' }],
    ['a walk that found no concealed actor', walk(GUARD, 2, 0)],
    ['an actor coming into view', { type: 'sneak', who: SPY }],
  ])('never goes past %s', (_name, barrier) => {
    const match = spyMatch();
    match.submit(0, flood(7));
    expect(match.submit(0, barrier)).toEqual({ ok: true });
    const hash = match.hash();
    expect(match.undo(0).ok).toBe(false);
    match.submit(0, flood(3));
    expect(match.restartTurn(0)).toEqual({ ok: true });
    expect(match.hash()).toBe(hash);
  });

  test('is for the seat whose turn it is, and not across turns', () => {
    const match = spyMatch();
    match.submit(0, flood(2));
    expect(match.undo(1).code).toBe('notYourTurn');
    match.submit(0, { type: 'pass' });
    expect([match.undo(0).ok, match.undo(1).ok]).toEqual([false, false]);
  });

  test('keeps a bounded history', () => {
    const match = withRule((world) => void world.seats[0].gold++);
    for (let step = 0; step < MAX_UNDO_STEPS + 3; step++) match.submit(0, { type: 'go' });
    expect(match.save().undo).toHaveLength(2);
  });
});

test('a listener that submits does not make another hear out of order', () => {
  const match = spyMatch();
  const heard = [];
  const stop = match.watch(0, () => (stop(), match.undo(0)));
  match.record(({ command }) => heard.push(command.type));
  match.submit(0, flood(2));
  expect(heard).toEqual(['flood', 'undo']);
});

test('an option can follow from what the seat sees', () => {
  const play = command({ choose: { card: option((board) => board.seats[board.seat].hand) }, run() {} });
  const setup = (world) =>
    world.seats.forEach((seat, number) => (seat.hand = number ? ['king'] : ['ace', 'two', 'ace']));
  const match = spyMatch({ game: spyGame(roundRobin(), { setup, commands: { play } }) });
  expect([...match.legalCommands(0)].map(({ card }) => card)).toEqual(['ace', 'two']);
  expect(['king', 'two'].map((card) => match.submit(0, { type: 'play', card }).ok)).toEqual([false, true]);
});

test('the hash covers the generator', () => {
  const hashOf = (seed) => createMatch({ game: spyGame(roundRobin(), { setup() {} }), map: spyMap, seed }).hash();
  expect(hashOf(1)).toBe(hashOf(1));
  expect(hashOf(1)).not.toBe(hashOf(2));
});

test.each([
  [{ seats: 5 }, 'spies is for 2 to 4 seats, not 5.'],
  [{ seats: 3, map: { ...spyMap, actors: [], seats: 2 } }, 'The map is for at most 2 seats, not 3.'],
  [{ map: undefined }, 'spies comes with no map, so pass one.'],
  [{ seats: 3, teams: [0, 1] }, 'teams must name a team for each of 3 seats.'],
  [{ seed: NaN }, 'A seed must be a number or text'],
])('createMatch refuses %j', (options, message) => expect(() => spyMatch(options)).toThrow(message));

test.each([
  [() => 'text', 'This is not a saved match.'],
  [(save) => ({ ...save, format: 2 }), 'from a newer Tilewright'],
  [(save) => ({ ...save, game: 'chess' }), 'This save is of the game "chess", not "spies".'],
  [(save) => ({ ...save, version: 2 }), 'This save is of version 2'],
  [(save) => ({ ...save, actors: undefined }), 'This save is damaged: actors is missing.'],
  [(save) => ({ ...save, terrain: save.terrain.slice(1) }), 'terrain must have 6 rows of 8 tiles.'],
  [(save) => ({ ...save, actors: [{ ...save.actors[0], health: 'lots' }] }), 'actor.health must be a finite number'],
  [(save) => ({ ...save, actors: [{ ...save.actors[0], x: 80 }] }), 'Actor 1 is off the board'],
  [(save) => ({ ...save, actors: [save.actors[0], save.actors[0]] }), 'Two actors have the id 1.'],
  [(save) => ({ ...save, state: { weather: 1 } }), 'has no field "state.weather"'],
  [(save) => ({ ...save, turn: { ...save.turn, undoable: 1 } }), 'undo history does not match'],
])('loadMatch names what is wrong with a bad save: %#', (damage, message) => {
  const match = spyMatch();
  expect(() => loadMatch(match.game, damage(viaJson(match.save())))).toThrow(message);
});
