import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  anyTile,
  applyPatch,
  command,
  createGrid,
  createMatch,
  createRandom,
  defineGame,
  initiative,
  knownActor,
  loadMatch,
  orderGroup,
  ownActor,
  ownActors,
  Perspective,
  realTime,
  roundRobin,
  tileInRange,
  tileInReach,
} from '../index.js';
import { GRID_SPECS } from '../playground/grids.fixture.js';

const SIGHT = { scout: 3, mole: 1, hut: 2 };

function fogGame(turns = roundRobin(), overrides = {}) {
  const near = tileInRange('who', { range: 3 });
  const walk = turns.realTime
    ? command({
        choose: { who: ownActors(['scout', 'mole']), to: anyTile() },
        run: (world, { who, to }) => orderGroup(world, who, to),
      })
    : command({
        choose: { who: ownActor(['scout', 'mole']), to: tileInReach('who') },
        run: (world, { who, to }) => void world.walk(who, to),
      });
  return defineGame({
    name: 'fog',
    seats: { min: 2, max: 3 },
    turns,
    terrain: { grass: {}, wood: { opaque: true }, rock: { blocks: true, opaque: true } },
    actors: {
      scout: { pace: 7, speed: 8, sight: SIGHT.scout },
      mole: { pace: 3, speed: 4, sight: SIGHT.mole },
      hut: { sight: SIGHT.hut, remembered: true, speed: 0, fields: { floors: 1 } },
    },
    layers: { paint: 0 },
    commands: {
      walk,
      plant: command({
        choose: { who: ownActor(), at: near },
        run(world, { at }) {
          if (!world.actorsAt(at).length)
            world.setTerrain(at, { grass: 'wood', wood: 'rock', rock: 'grass' }[world.terrainAt(at)]);
        },
      }),
      paint: command({
        choose: { who: ownActor(), at: near },
        run: (world, { at }) => world.layers.paint.set(at, world.layers.paint.get(at) + 1),
      }),
      add: command({
        choose: { who: ownActor('scout'), at: near },
        run: (world, { at }) => void (world.fits('hut', at) && world.spawn(at.x % 2 ? 'hut' : 'mole', at)),
      }),
      raise: command({ choose: { hut: ownActor('hut') }, run: (_world, { hut }) => void hut.floors++ }),
      raze: command({
        choose: { target: knownActor({ kinds: ['hut', 'mole'] }) },
        run: (world, { target }) => void (world.actor(target.id) && world.remove(world.actor(target.id))),
      }),
      pass: command({ run: (world) => turns.realTime || world.endTurn() }),
    },
    ...overrides,
  });
}

const mapOf = (terrain, actors, grid = 'square8') => ({
  format: 1,
  grid,
  legend: { '.': 'grass', T: 'wood', '#': 'rock' },
  terrain,
  actors: actors.map(([kind, seat, x, y]) => ({ kind, seat, x, y })),
});
const start = (terrain, actors, options = {}) =>
  createMatch({ game: fogGame(), map: mapOf(terrain, actors), seats: 2, ...options });
const picture = ({ fog }) => fog.map((row) => row.map((sighting) => ' .o'[sighting]).join(''));
const find = (match, seat, kind) => match.view(seat).actors.find((actor) => actor.seat === seat && actor.kind === kind);
const seen = (match, seat) =>
  match
    .view(seat)
    .actors.map(({ kind, x, remembered }) => `${kind} ${x}${remembered ? ' remembered' : ''}`)
    .sort();

function play(match, seat, type, kind, choices = {}) {
  const chooser = kind && (type === 'raise' ? 'hut' : 'who');
  const result = match.submit(seat, { type, ...(chooser && { [chooser]: find(match, seat, kind).id }), ...choices });
  expect(result).toEqual({ ok: true });
}

/** From the whole state alone, by drawing every line. */
function fogAfresh(save, seat, isRound) {
  const grid = createGrid(isRound ? 'square8' : save.map.grid);
  const isOpaque = ({ x, y }) => ['wood', 'rock'].includes(save.terrain[y]?.[x]);
  const eyes = save.actors.filter((actor) => save.seats[actor.seat].team === save.seats[seat].team);
  return save.terrain.map((row, y) =>
    row.map((_, x) =>
      eyes.some((eye) => {
        const range = SIGHT[eye.kind];
        const isNear = isRound
          ? (x - eye.x) ** 2 + (y - eye.y) ** 2 <= range * (range + 1)
          : grid.distance(eye, { x, y }) <= range;
        return (
          isNear &&
          [grid.line(eye, { x, y }), grid.line({ x, y }, eye)].some((line) => !line.slice(1, -1).some(isOpaque))
        );
      }),
    ),
  );
}

describe.each([...GRID_SPECS.map((grid) => [grid, 'turns']), ['square8', 'real time'], ['square4', 'real time']])(
  'on %j in %s',
  (grid, scheduler) => {
    test('fog equals fog computed afresh, patches give the view, and what is unseen does not change', () => {
      const isRealTime = scheduler === 'real time';
      const game = fogGame(isRealTime ? realTime() : roundRobin());
      let remembered = 0;
      fc.assert(
        fc.property(fc.nat(), (seed) => {
          const random = createRandom(seed);
          const actors = [
            ['scout', 0, 8, 8],
            ['hut', 0, 1, 1],
            ['scout', 1, 2, 1],
            ['hut', 1, 9, 8],
            ['scout', 2, 1, 9],
          ];
          const terrain = Array.from({ length: 11 }, (_, y) =>
            Array.from({ length: 11 }, (_, x) =>
              actors.some((actor) => actor[2] === x && actor[3] === y) ? '.' : random.pick([...'........T#']),
            ).join(''),
          );
          let match = createMatch({ game, map: mapOf(terrain, actors, grid), teams: [0, 1, 0], seed });
          const viewers = [0, 1, 2, null, 'observer'];
          const views = viewers.map((eyes) => match.view(eyes));
          const watch = () =>
            viewers.forEach((eyes, index) =>
              match.watch(eyes, ({ patch }) => (views[index] = applyPatch(views[index], patch))),
            );
          watch();
          const chooseFor = (seat) => {
            const drawn = [0, 1].map(() => match.sampleCommand(seat, random));
            return drawn.find(({ type }) => type === 'walk') ?? drawn[0];
          };

          for (let round = 0; round < 40; round++) {
            const before = [...views];
            const seat = random.pick(match.activeSeats);
            const takesBack = match.turn.undoable > 0 && random.chance(0.3);
            const ticks = isRealTime && random.chance(0.6);
            if (round === 20) {
              const hash = match.hash();
              match = loadMatch(game, JSON.parse(JSON.stringify(match.save())));
              expect(match.hash()).toBe(hash);
              watch();
            }
            if (ticks) for (let tick = 0; tick < 4; tick++) expect(match.step()).toEqual({});
            else expect(match.submit(seat, takesBack ? { type: 'undo' } : chooseFor(seat))).toEqual({ ok: true });

            const save = match.save();
            viewers.forEach((eyes, index) => expect(views[index]).toEqual(match.view(eyes)));
            expect([views[3].actors, views[3].terrain]).toEqual([[], before[3].terrain]);
            expect(views[4].actors).toHaveLength(save.actors.length);
            for (const [viewer, view] of views.slice(0, 3).entries()) {
              const lit = fogAfresh(save, viewer, isRealTime);
              expect(view.fog.map((row) => row.map((sighting) => sighting === 2))).toEqual(lit);
              expect(view.actors.filter((actor) => !actor.remembered).map(({ id }) => id)).toEqual(
                save.actors.filter(({ x, y }) => lit[y][x]).map(({ id }) => id),
              );
              const wrong = lit.flatMap((row, y) =>
                row.filter((isLit, x) => {
                  const isUntouched =
                    !isLit &&
                    !ticks &&
                    !takesBack &&
                    save.seats[seat].team !== save.seats[viewer].team &&
                    before[viewer].fog[y][x] < 2;
                  const source = isLit ? save : isUntouched ? before[viewer] : view;
                  const isForgotten = before[viewer].fog[y][x] > 0 && view.fog[y][x] === 0 && !takesBack;
                  return (
                    isForgotten ||
                    view.terrain[y][x] !== source.terrain[y][x] ||
                    view.layers.paint[y][x] !== source.layers.paint[y][x]
                  );
                }),
              );
              expect(wrong).toEqual([]);
              const ghosts = view.actors.filter((actor) => actor.remembered);
              expect(ghosts.filter(({ x, y }) => lit[y][x])).toEqual([]);
              remembered += ghosts.length;
            }
          }
        }),
        { seed: 5, numRuns: 3 },
      );
      expect(remembered).toBeGreaterThan(0);
    });
  },
);

describe('in turns', () => {
  const FIELD = ['................'];

  test('opaque terrain is seen but not seen past, and what was seen stays explored', () => {
    const match = start(
      ['.......', '..T....', '.......'],
      [
        ['scout', 0, 0, 1],
        ['mole', 1, 6, 1],
      ],
    );
    expect(picture(match.view(0))).toEqual(['oooo   ', 'ooo    ', 'oooo   ']);
    const far = start(FIELD, [
      ['scout', 0, 0, 0],
      ['mole', 1, 15, 0],
    ]);
    play(far, 0, 'walk', 'scout', { to: { x: 7, y: 0 } });
    expect(picture(far.view(0))).toEqual(['....ooooooo     ']);
    expect(far.undo(0).ok).toBe(false);
  });

  test('a building is remembered as it was last seen, until its place is seen again', () => {
    const match = start(FIELD, [
      ['scout', 0, 6, 0],
      ['hut', 1, 9, 0],
      ['mole', 1, 8, 0],
    ]);
    play(match, 0, 'walk', 'scout', { to: { x: 0, y: 0 } });
    play(match, 0, 'pass');
    const { actors } = match.view(0);
    expect(seen(match, 0)).toEqual(['hut 9 remembered', 'scout 0']);
    play(match, 1, 'raise', 'hut');
    play(match, 1, 'raze', undefined, { target: find(match, 1, 'hut').id });
    play(match, 1, 'pass');
    expect(match.view(0).actors).toEqual(actors);
    play(match, 0, 'walk', 'scout', { to: { x: 6, y: 0 } });
    expect(seen(match, 0)).toEqual(['mole 8', 'scout 6']);
  });

  test('a building that is passed on the way is remembered too', () => {
    const match = start(
      ['........', 'TTT.TTTT', '........', '........'],
      [
        ['scout', 0, 0, 0],
        ['hut', 1, 3, 3],
      ],
    );
    expect(seen(match, 0)).toEqual(['scout 0']);
    play(match, 0, 'walk', 'scout', { to: { x: 7, y: 0 } });
    expect(seen(match, 0)).toEqual(['hut 3 remembered', 'scout 7']);
  });

  test.each([
    ['a hidden actor', (match) => play(match, 1, 'walk', 'mole', { to: { x: 5, y: 0 } })],
    [
      'a rock that was not there',
      (match) => (
        play(match, 1, 'plant', 'mole', { at: { x: 5, y: 0 } }),
        play(match, 1, 'plant', 'mole', { at: { x: 5, y: 0 } })
      ),
    ],
  ])('a walk that meets %s is accepted, and stops there', (_, hinder) => {
    const match = start(FIELD, [
      ['scout', 0, 0, 0],
      ['mole', 1, 8, 0],
    ]);
    play(match, 0, 'pass');
    hinder(match);
    play(match, 1, 'pass');
    const walk = { type: 'walk', who: find(match, 0, 'scout').id, to: { x: 7, y: 0 } };
    expect(new Perspective(match.game, match.view(0)).path(walk)).toHaveLength(8);
    expect(match.submit(0, walk)).toEqual({ ok: true });
    expect(find(match, 0, 'scout').x).toBe(4);
  });

  test('others are told only of the stretch of a walk that they see', () => {
    const match = start(
      ['.........', '.........'],
      [
        ['scout', 0, 0, 0],
        ['mole', 1, 4, 1],
      ],
    );
    const told = [0, 1, null].map((eyes) => {
      const paths = [];
      match.watch(eyes, ({ events }) => paths.push(...events.map(({ path }) => path.map(({ x }) => x).join(''))));
      return paths;
    });
    play(match, 0, 'walk', 'scout', { to: { x: 7, y: 0 } });
    expect(told).toEqual([['01234567'], ['345'], []]);
  });

  test('under initiative, an unseen actor’s turn does not name it', () => {
    const match = start(
      FIELD,
      [
        ['mole', 0, 0, 0],
        ['scout', 1, 15, 0],
      ],
      { game: fogGame(initiative()) },
    );
    let view = match.view(0);
    match.watch(0, ({ patch }) => (view = applyPatch(view, patch)));
    expect([view.turn.actor, match.view(1).turn.actor]).toEqual([null, find(match, 1, 'scout').id]);
    play(match, 1, 'pass');
    expect(view.turn.actor).toBe(find(match, 0, 'mole').id);
    play(match, 0, 'pass');
    expect(view.turn.actor).toBeNull();
  });

  test('fog: false leaves sight to the rules', () => {
    const match = start(
      FIELD,
      [
        ['mole', 0, 0, 0],
        ['scout', 1, 15, 0],
      ],
      { game: fogGame(roundRobin(), { fog: false }) },
    );
    expect(match.view(0)).not.toHaveProperty('fog');
    expect(match.view(null).actors.map(({ id }) => id)).toEqual([1, 2]);
  });
});

test.each([
  ['turns', roundRobin()],
  ['real time', realTime()],
])('in %s, nothing that a seat gets depends on what it cannot see', (_, turns) => {
  const game = fogGame(turns);
  const rows = Array.from({ length: 7 }, () => `${'.'.repeat(10)}###${'.'.repeat(10)}`);
  const transcript = (foes, foeSeed) => {
    const match = createMatch({ game, map: mapOf(rows, [['scout', 1, 21, 1], ...foes, ['scout', 0, 1, 1]]), seed: 3 });
    const [own, other] = [createRandom(1), createRandom(foeSeed)];
    const told = [match.view(0)];
    match.watch(
      0,
      ({ patch, events }) =>
        patch.length + events.length > 0 &&
        told.push(
          patch.filter(([name]) => name !== 'turn.undoable'),
          events,
        ),
    );
    const staysHome = ({ at, to }) =>
      Math.abs((at ?? to ?? { x: 0 }).x - 11) > 5 || (at === undefined && to === undefined);
    for (let round = 0; round < 25; round++) {
      for (const [seat, random] of [own, other].entries()) {
        for (let count = 0; count < 3; count++) {
          const chosen = match.sampleCommand(seat, random);
          if (chosen.type !== 'pass' && staysHome(chosen) && (chosen.to?.x ?? seat * 22) > 11 === (seat === 1))
            match.submit(seat, chosen);
        }
        const foeId = match.view(1).actors[0].id;
        if (seat === 0) told.push(match.submit(0, { type: 'raze', target: foeId }), [...match.legalCommands(0)].length);
        match.submit(seat, { type: 'pass' });
      }
      if (turns.realTime) match.step();
    }
    return { told: JSON.stringify(told.filter((entry) => entry.length !== 0)), hash: match.hash() };
  };
  const [few, many] = [
    transcript([], 1),
    transcript(
      [
        ['hut', 1, 19, 5],
        ['mole', 1, 22, 6],
      ],
      2,
    ),
  ];
  expect(few.hash).not.toBe(many.hash);
  expect(few.told).toContain('spawned');
  expect(many.told).toBe(few.told);
});

test('ids are all different, in no order, and follow from the seed', () => {
  const actors = Array.from({ length: 400 }, (_, index) => ['mole', index % 2, index % 20, Math.floor(index / 20)]);
  const idsOf = (seed) =>
    start(
      Array.from({ length: 20 }, () => '.'.repeat(20)),
      actors,
      { seed },
    ).save().actors;
  const ids = idsOf(1).map(({ id }) => id);
  expect(new Set(ids).size).toBe(400);
  expect(ids.filter((id, index) => ids[index + 1] - id < 100).length).toBeLessThan(3);
  expect(
    idsOf(1)
      .slice(0, 20)
      .map(({ y }) => y),
  ).not.toEqual(
    idsOf(1)
      .slice(0, 20)
      .map(({ y }) => y)
      .sort((a, b) => a - b),
  );
  expect(idsOf(2).filter(({ id }) => ids.includes(id))).toEqual([]);
});
