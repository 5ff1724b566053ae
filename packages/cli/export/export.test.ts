import {
  command,
  createMatch,
  createRandom,
  defineGame,
  hidden,
  integer,
  ownActor,
  roundRobin,
  story,
  tileInReach,
} from 'tilewright/engine';
import { druids, skirmish, vault, wander } from 'tilewright/games';
import { describe, expect, test } from 'vitest';
import { explore } from './explore.js';
import { framesOf } from './frames.js';
import { renderPage } from './page.js';
import { Pictures } from './pictures.js';
import { sceneOf } from './scene.js';

const step = command({
  choose: { hero: ownActor('hero'), to: tileInReach('hero') },
  run(world, { hero, to }) {
    world.walk(hero, to);
    world.endTurn();
  },
});
const gameWith = (rules = {}) =>
  defineGame({
    name: 'walk',
    seats: { min: 1, max: 1 },
    turns: roundRobin(),
    story: story(),
    terrain: { floor: {}, wall: { blocks: true } },
    actors: { hero: {}, bat: { solid: false }, rat: { solid: false, fields: { teeth: 2 } } },
    ...rules,
    commands: { step, ...rules.commands },
  });
const mapWith = (more = {}) => ({
  format: 1,
  grid: 'square4',
  legend: { '.': 'floor', '#': 'wall' },
  terrain: ['...'],
  actors: [{ kind: 'hero', seat: 0, x: 0, y: 0 }],
  ...more,
});
const compile = (game, map) => framesOf(game, explore(game, map, 1));

/** Plays the frames and a real match side by side. */
function expectAgreement(game, map, steps = 150) {
  const frames = compile(game, map);
  const random = createRandom(5);
  let match, start, frame, said;
  for (let count = 0; count < steps; count++) {
    if (!frame?.moves.length) {
      match = createMatch({ game, map, seats: 1, seed: 1 });
      match.watch(0, ({ events }) => (said = events.filter(({ type }) => type === 'said').map(({ text }) => text)));
      [start, frame] = [match.view(0), frames[0]];
    }
    expect(frame.moves.map(({ command }) => command)).toEqual([...match.legalCommands(0)]);
    const move = random.pick(frame.moves);
    expect(match.submit(0, move.command)).toEqual({ ok: true });
    frame = frames[move.to];
    expect([frame.scene, frame.says]).toEqual([sceneOf(game, match.view(0), start), said]);
  }
  return frames;
}

describe('the frames agree with the engine', () => {
  test('in the vault', () => {
    expect(expectAgreement(vault, undefined, 600).some(({ scene }) => scene.end?.isWin)).toBe(true);
  });

  test.each(['square4', 'square8', 'hex', 'staggered'])('on a grid of %s, with one frame a tile', (grid) => {
    expect(expectAgreement(gameWith(), mapWith({ grid, terrain: ['...', '...', '..#'] }), 40)).toHaveLength(8);
  });

  test('under initiative', () => {
    expect(expectAgreement(wander, mapWith({ actors: [{ kind: 'walker', seat: 0, x: 0, y: 0 }] }))).toHaveLength(3);
  });

  test.each([
    ['a hook', { onTurnStart: (world) => world.turn.round > 5 && world.finish({ winners: [] }) }],
    [
      'a refusal',
      {
        commands: { win: command({ refuseAll: ({ turn }) => turn.number < 5 && 'Wait.', run: () => {} }) },
        onTurnEnd: (world) => world.knownTo(0).turn.round > 7 && world.finish({ winners: [] }),
      },
    ],
    ['a board as known', { onTurnEnd: (world) => world.knownTo(0).turn.number > 6 && world.finish({ winners: [0] }) }],
  ])('when %s reads the turn', (_name, rules) => {
    expect(expectAgreement(gameWith(rules), mapWith()).some(({ scene }) => scene.end)).toBe(true);
  });

  test('with triggers for a round and for each turn', () => {
    const triggers = [
      { when: { turn: 6 }, do: [{ terrain: 'wall', at: { x: 0, y: 1 } }, { say: 'Crash.' }] },
      {
        when: { turn: 'each' },
        if: [{ flag: 'odd' }],
        do: [{ set: 'odd', to: false }],
        else: [{ set: 'odd' }, { say: 'Tick.' }],
      },
    ];
    expectAgreement(gameWith(), mapWith({ terrain: ['...', '..#'], triggers }));
  });

  test('where one id goes to different kinds, beside a secret and a setup that draws', () => {
    const summon = (kind) =>
      command({
        refuseAll: (board) => board.actors().length > 2 && 'Enough.',
        run(world) {
          world.spawn(kind, { x: world.state.nest, y: 0 }, { seat: -1 });
          if (world.actors().length > 2 && kind === 'bat') world.finish({ winners: [0] });
        },
      });
    const game = gameWith({
      state: { nest: hidden(integer(0)) },
      setup: (world) => (world.state.nest = world.random.int(1, 2)),
      commands: { bat: summon('bat'), rat: summon('rat') },
    });
    expect(JSON.stringify(expectAgreement(game, mapWith()))).not.toMatch(/nest/i);
  });
});

test.each([
  ['real time', skirmish, undefined, /"skirmish" cannot be exported: it runs in real time/],
  ['two seats', druids, undefined, /"druids" cannot be exported: it needs 2 seats/],
  ['fog', gameWith({ actors: { hero: { sight: 1 } } }), mapWith(), /under fog/],
  [
    'chance',
    gameWith({ commands: { roll: command({ run: (world) => world.random.next() }) } }),
    mapWith(),
    /"roll".* draws on chance/,
  ],
  [
    'a rule that throws',
    gameWith({ commands: { fall: command({ run: (world) => world.setTerrain({ x: 9, y: 9 }, 'wall') }) } }),
    mapWith(),
    /"fall".* failed/,
  ],
  ['a large map', gameWith(), mapWith({ terrain: Array(65).fill('.'.repeat(65)) }), /4,096 tiles \(MAX_EXPORT_TILES\)/],
  [
    'a count without end',
    gameWith({ state: { coins: 0 }, afterCommand: (world) => world.state.coins++ }),
    mapWith(),
    /5,000 states \(MAX_EXPORT_STATES\).* state\.coins/,
  ],
  [
    'turns without end',
    gameWith({ onTurnEnd: (world) => world.turn.round }),
    mapWith(),
    /MAX_EXPORT_STATES.* read the turn/,
  ],
])('%s is refused by name', (_name, game, map, message) => {
  expect(() => compile(game, map)).toThrow(message);
});

function pageOf(title, triggers) {
  const game = gameWith();
  const graph = explore(game, mapWith({ triggers, areas: [{ name: title, x: 0, y: 0, width: 2, height: 1 }] }), 1);
  return renderPage({ title, start: graph.viewOf(0), frames: framesOf(game, graph), pictures: new Pictures(game) });
}

test("a map's text stays text", () => {
  const text = '</style><script>"&x';
  const page = pageOf(text, [{ when: { enter: { x: 2, y: 0 } }, do: [{ say: text }] }]);
  expect(page).not.toContain('<script');
  expect(page.split('</style>')).toHaveLength(2);
  expect(page).toContain('>&#60;/style&#62;&#60;script&#62;&#34;&#38;x</p>');
});
