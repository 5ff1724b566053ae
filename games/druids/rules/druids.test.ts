import { createMatch, createRandom } from 'tilewright/engine';
import { describe, expect, test } from 'vitest';
import { board } from './board.fixture.js';
import { druids } from './index.js';

describe('mana', () => {
  test('is 2 for each land and 10 for each relic, unless the map says otherwise', () => {
    expect(board('B B B *B * o = Y').mana()).toBe(16);
    expect(board('B B B *B Y', { settings: { landMana: 4, relicMana: 12 } }).mana()).toBe(24);
  });

  test('is lost when unspent', () => {
    const game = board('B B B Y');
    game.do('endTurn');
    expect(game.mana()).toBe(0);
    game.do('endTurn');
    expect(game.mana()).toBe(6);
  });

  test('under an income of 5 is saved up to 5', () => {
    const game = board('B Y');
    expect([0, 1, 2, 3].map(() => [game.mana(), game.passRound()][0])).toEqual([2, 4, 5, 5]);
  });

  test('that was saved comes on top of a larger income, once', () => {
    const game = board('Bs o o Y');
    game.do('move', { druid: 0, to: 2 });
    game.passRound();
    expect(game.mana()).toBe(8);
    game.passRound();
    expect(game.mana()).toBe(6);
  });
});

describe('steps', () => {
  test.each([
    ['g', 1],
    ['h', 1],
    ['s', 2],
    ['w', 3],
  ])('%s takes %i, claiming each tile', (kind, steps) => {
    const game = board(`B${kind} Y o o o Y`);
    expect(game.whyNot('move', { druid: 0, to: steps + 1 })).toContain('too far');
    game.do('move', { druid: 0, to: steps });
    expect(game.rows()).toBe([...Array(steps).fill('B'), `B${kind}`, ...Array(4 - steps).fill('o'), 'Y'].join(' '));
    expect(game.whyNot('move', { druid: steps, to: steps + 1 })).toContain('no actions left');
  });

  test('go to all eight neighbours, also between two voids', () => {
    const movesOn = (rows) => [...board(rows).match.legalCommands(0)].filter(({ type }) => type === 'move').length;
    expect(movesOn('Y o o\n o o o\n o Bg o\n o o o\n o o o')).toBe(8);
    expect(movesOn('Y o o\n . . .\n o Bg o\n . . .\n o o o')).toBe(4);
  });

  test('cross bridges without owning them', () => {
    const game = board('Bw = = o Y');
    game.do('move', { druid: 0, to: 2 });
    expect(game.rows()).toBe('B = =Bw o Y');
  });

  test.each([
    ['.', 'nothing to stand on'],
    ['T', 'obstacle'],
    ['*', 'relic'],
    ['Bg', 'stands there'],
    ['Yg', 'stands there'],
  ])('are stopped by %s', (cell, reason) => {
    const game = board(`Bw ${cell} o Y`);
    expect(game.whyNot('move', { druid: 0, to: 1 })).toContain(reason);
    expect(game.whyNot('move', { druid: 0, to: 2 })).toBe('There is no way there.');
  });

  test('of several druids come in any order, and can be undone', () => {
    const game = board('Bs o o Bg o Y');
    game.do('move', { druid: 0, to: 1 });
    game.do('move', { druid: 3, to: 4 });
    game.do('move', { druid: 1, to: 2 });
    game.do('undo');
    expect(game.rows()).toBe('B Bs o B Bg Y');
    game.do('restartTurn');
    expect(game.rows()).toBe('Bs o o Bg o Y');
  });
});

describe('attacks', () => {
  test("a melee attacker takes the victim's tile and is done", () => {
    const game = board('Bs Yg Yg Y');
    expect(game.whyNot('attack', { druid: 0, target: 2 })).toContain('too far');
    game.do('attack', { druid: 0, target: 1 });
    expect(game.rows()).toBe('B Bs Yg Y');
    expect(game.whyNot('attack', { druid: 1, target: 2 })).toContain('no actions left');
  });

  test('a striker steps and then strikes', () => {
    const game = board('Bs o Yg Y');
    game.do('move', { druid: 0, to: 1 });
    game.do('attack', { druid: 1, target: 2 });
    expect(game.rows()).toBe('B B Bs Y');
  });

  test('a hunter shoots at exactly 2, over anything, without moving', () => {
    const game = board('Yg o o Yg Bh T Yg');
    expect(game.whyNot('attack', { druid: 4, target: 3 })).toBe('That is too close: the range is exactly 2.');
    expect(game.whyNot('attack', { druid: 4, target: 0 })).toContain('too far');
    game.do('attack', { druid: 4, target: 6 });
    expect(game.rows()).toBe('Yg o o Yg Bh T Y');
  });

  test('a waywalker has none, and nobody attacks a friend', () => {
    const game = board('Yg Bw Bg');
    expect(game.whyNot('attack', { druid: 1, target: 0 })).toContain('spells only');
    expect(game.whyNot('attack', { druid: 2, target: 1 })).toContain('on your side');
  });

  test("taking an adjacent relic ends the druid's turn", () => {
    const game = board('*B Bw *Y * Y');
    expect(game.whyNot('takeRelic', { druid: 1, at: 0 })).toContain('yours already');
    expect(game.whyNot('takeRelic', { druid: 1, at: 3 })).toContain('too far');
    game.do('takeRelic', { druid: 1, at: 2 });
    expect([game.rows(), game.druidAt(1).actions]).toEqual(['*B Bw *B * Y', 0]);
  });
});

describe('recruits', () => {
  test.each([
    ['guardian', 5],
    ['hunter', 10],
    ['striker', 15],
    ['waywalker', 20],
  ])('a %s costs %i', (kind, cost) => {
    expect(board('B Y', { mana: cost - 1 }).whyNot('recruit', { kind, at: 0 })).toBe(
      `Not enough mana: that takes ${cost}, and you have ${cost - 1}.`,
    );
    const game = board('B Y', { mana: cost });
    game.do('recruit', { kind, at: 0 });
    expect([game.rows(), game.mana()]).toEqual([`B${kind[0]} Y`, 0]);
  });

  test('need free land of their own seat', () => {
    const game = board('Bg *B = o Y B', { mana: 50 });
    expect([...game.match.legalCommands(0)].filter(({ kind }) => kind === 'hunter').map(({ at }) => at.x)).toEqual([5]);
  });

  test("wait a turn, except a seat's only waywalker", () => {
    const game = board('B o B o B o Yw', { mana: 70 });
    game.do('recruit', { kind: 'guardian', at: 0 });
    game.do('recruit', { kind: 'waywalker', at: 2 });
    game.do('recruit', { kind: 'waywalker', at: 4 });
    for (const druid of [0, 4]) {
      expect(game.whyNot('move', { druid, to: druid + 1 })).toContain('just recruited');
      expect(game.whyNot('shift', { druid })).toContain('just recruited');
    }
    game.do('move', { druid: 2, to: 3 });
    game.passRound();
    game.do('move', { druid: 0, to: 1 });
  });
});

describe('animal forms', () => {
  const shifted = (rows, druid = 0) => {
    const game = board(rows, { mana: 13 });
    game.do('shift', { druid });
    expect(game.mana()).toBe(3);
    return game;
  };

  test('cost 10 mana', () => expect(board('Bg Y', { mana: 9 }).whyNot('shift', { druid: 0 })).toContain('takes 10'));

  test('a wolf takes 4 steps, cannot attack, and turns back after the last', () => {
    const game = shifted('Yg Bg o o o o o', 1);
    expect(game.whyNot('attack', { druid: 1, target: 0 })).toBe('A wolf cannot attack.');
    game.do('move', { druid: 1, to: 4 });
    expect(game.druidAt(4)).toMatchObject({ form: 'wolf', actions: 1 });
    game.do('move', { druid: 4, to: 5 });
    expect(game.druidAt(5)).toMatchObject({ form: 'human', actions: 0 });
  });

  test('an eagle flies up to 6 over anything, and lands as a hunter with an action', () => {
    const game = shifted('Bh * T . Yg . o o Yg');
    expect(game.whyNot('takeRelic', { druid: 0, at: 1 })).toBe('An eagle takes no relic.');
    expect(game.whyNot('fly', { druid: 0, to: 7 })).toContain('too far');
    expect(game.whyNot('fly', { druid: 0, to: 5 })).toContain('nothing to stand on');
    game.do('fly', { druid: 0, to: 6 });
    expect(game.druidAt(6)).toMatchObject({ form: 'human', actions: 1 });
    game.do('attack', { druid: 6, target: 8 });
    expect(game.rows()).toBe('B * T . Yg . Bh o Y');
  });

  test('an eagle kills within 6 and stops', () => {
    const game = shifted('Bh . . . . . Yg Yg');
    expect(game.whyNot('attack', { druid: 0, target: 7 })).toContain('too far');
    game.do('attack', { druid: 0, target: 6 });
    expect([game.rows(), game.druidAt(6)]).toMatchObject(['B . . . . . Bh Yg', { form: 'human', actions: 0 }]);
  });

  test('a bear has 3 actions, each of which may kill', () => {
    const game = shifted('Bs Yg Yg Yg Yg');
    for (const druid of [0, 1, 2]) game.do('attack', { druid, target: druid + 1 });
    expect([game.rows(), game.druidAt(3)]).toMatchObject(['B B B Bs Yg', { form: 'human', actions: 0 }]);
  });

  test('a striker that has moved cannot become a bear', () => {
    const game = board('Bs o Y', { mana: 10 });
    game.do('move', { druid: 0, to: 1 });
    expect(game.whyNot('shift', { druid: 1 })).toContain('before it has moved');
  });

  test.each(['g', 'h', 's'])("%s turns back at the turn's end", (kind) => {
    const game = shifted(`B${kind} Y`);
    game.do('endTurn');
    expect(game.druidAt(0).form).toBe('human');
  });

  test("a turtle cannot move, and no attack harms it until its seat's next turn", () => {
    const game = shifted('o Bw Yg Yh', 1);
    expect(game.whyNot('move', { druid: 1, to: 0 })).toBe('A turtle cannot move.');
    game.do('endTurn');
    for (const druid of [2, 3]) expect(game.whyNot('attack', { druid, target: 1 })).toBe('No attack harms a turtle.');
    game.do('endTurn');
    expect(game.druidAt(1)).toMatchObject({ form: 'human', actions: 3 });
  });
});

describe('spells', () => {
  test.each([
    ['alterLand', 'Bw . o Y', 1, 'Bw o o Y', 3],
    ['alterLand', 'Bw Y o Y', 1, 'Bw . o Y', 3],
    ['alterLand', 'Bw o T Y', 2, 'Bw o . Y', 3],
    ['alterLand', 'Bw o Yg Y', 2, 'Bw o . Y', 3],
    ['alterLand', 'Bw o o Bg Y', 3, 'Bw o o . Y', 3],
    ['alterObstacle', 'Bw o Y Y', 2, 'Bw o T Y', 3],
    ['alterObstacle', 'Bw o o T Y', 3, 'Bw o o o Y', 3],
    ['stealLand', 'Bw T . Y Y', 3, 'Bw T . B Y', 5],
  ])('%s on %s at %i', (spell, before, at, after, cost) => {
    const game = board(before, { mana: cost });
    game.do(spell, { druid: 0, at });
    expect([game.rows(), game.mana(), game.druidAt(0).actions]).toEqual([after, 0, 2]);
    expect(board(before, { mana: cost - 1 }).whyNot(spell, { druid: 0, at })).toContain(`takes ${cost}`);
  });

  test.each([
    ['alterLand', 'Bw = Y', 1, 'A bridge cannot be altered.'],
    ['alterLand', 'Bw * Y', 1, 'A relic cannot be altered.'],
    ['alterLand', 'Bw Yg Y', 1, 'right beside the waywalker'],
    ['alterLand', 'Bw o o o Y', 4, 'too far'],
    ['alterLand', 'Bw Y', 0, 'too close'],
    ['alterLand', 'Bg o Y', 1, 'Only a waywalker'],
    ['alterObstacle', 'Bw o Yg', 2, 'A druid stands there.'],
    ['alterObstacle', 'Bw = Y', 1, 'only on land'],
    ['stealLand', 'Bw o Yg', 2, 'A druid stands there.'],
    ['stealLand', 'Bw T Y', 1, 'Only open land'],
    ['stealLand', 'Bw *Y Y', 1, 'Only open land'],
  ])('no %s on %s at %i', (spell, rows, at, reason) => {
    expect(board(rows, { mana: 9 }).whyNot(spell, { druid: 0, at })).toContain(reason);
  });

  test('removing land kills a turtle', () => {
    const game = board('B Bw o Yw Y', { mana: 10 });
    game.do('shift', { druid: 1 });
    game.do('endTurn');
    game.do('alterLand', { druid: 3, at: 1 });
    expect(game.rows()).toBe('B . o Yw Y');
  });

  test('a bridge fills any void, and needs no druid', () => {
    const game = board('B o o o o . . Y', { mana: 9 });
    expect(game.whyNot('bridge', { at: 1 })).toContain('only fill a void');
    game.do('bridge', { at: 6 });
    expect([game.rows(), game.mana()]).toEqual(['B o o o o . = Y', 4]);
    expect(game.whyNot('bridge', { at: 5 })).toContain('takes 5');
  });
});

describe('elimination', () => {
  test('a seat with only relics is out, and the last seat with land wins', () => {
    const game = board('Bg Y *Y');
    game.do('move', { druid: 0, to: 1 });
    expect([game.match.outcome, game.rows()]).toEqual([{ winners: [0] }, 'B Bg *']);
  });

  test('pays at least 5, and play goes on without the loser', () => {
    const game = board('Bg Y R K', { mana: 0 });
    game.do('move', { druid: 0, to: 1 });
    expect(game.mana()).toBe(5);
    expect([0, 1, 2].map(() => (game.do('endTurn'), game.match.activeSeats[0]))).toEqual([2, 3, 0]);
  });

  test('pays a tenth of all that the loser earned, and its savings', () => {
    const game = board('B B Bg Y R');
    for (let round = 0; round < 16; round++) game.passRound();
    game.do('move', { druid: 2, to: 3 });
    expect(game.mana()).toBe(6 + Math.floor(32 / 10) + 5);
  });

  test('can be undone', () => {
    const game = board('Bg Y *Y R');
    const hash = game.match.hash();
    game.do('move', { druid: 0, to: 1 });
    game.do('undo');
    expect(game.match.hash()).toBe(hash);
  });

  test('of the acting seat by its own hand takes its druids and passes the turn', () => {
    const game = board('Bw = Y R', { mana: 3 });
    game.do('move', { druid: 0, to: 1 });
    game.do('alterLand', { druid: 1, at: 0 });
    expect([game.rows(), game.match.activeSeats]).toEqual(['. = Y R', [1]]);
  });
});

describe('the shipped maps', () => {
  test('have a default for 2, 3 and 4 seats', () => {
    const names = [2, 3, 4].map((seats) => createMatch({ game: druids, seats }).view(0).map.name);
    expect(names).toEqual(['Twin Isles', 'Three Crowns', 'Four Winds']);
  });

  test.each([...druids.maps.keys()])('%s starts every seat alike, and random play wins it', (map) => {
    const match = createMatch({ game: druids, map });
    const { actors, layers, seats } = match.view(0);
    const start = (seat) => [
      layers.owner.flat().filter((owner) => owner === seat).length,
      actors
        .filter((actor) => actor.seat === seat)
        .map(({ kind }) => kind)
        .sort(),
    ];
    expect(seats.map((_, seat) => start(seat))).toEqual(seats.map(() => start(0)));

    const random = createRandom(map);
    for (let count = 0; count < 200_000 && !match.outcome; count++) {
      const [seat] = match.activeSeats;
      expect(match.submit(seat, match.sampleCommand(seat, random)).ok).toBe(true);
    }
    expect(match.outcome.winners).toHaveLength(1);
  });

  test('leave out what belongs to seats that nobody plays', () => {
    const view = createMatch({ game: druids, map: 'four-winds', seats: 2 }).view(0);
    expect(new Set([...view.layers.owner.flat(), ...view.actors.map(({ seat }) => seat)])).toEqual(
      new Set([null, 0, 1]),
    );
  });
});
