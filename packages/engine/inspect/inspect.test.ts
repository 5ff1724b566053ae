import { describe, expect, test } from 'vitest';
import { applyPatch } from '../match/apply-patch.js';
import { createMatch } from '../match/create-match.js';
import { randomPlayer, rowsMap, spyGame, spyMap } from '../match/games.fixture.js';
import { Perspective } from '../match/perspective.js';
import { createRandom } from '../match/random.js';
import { circle } from '../actors/hitbox.js';
import { botCommands } from '../realtime/bots.js';
import { moveOrder } from '../realtime/basic-orders.js';
import { realTime } from '../realtime/real-time.js';
import { readReplay } from '../replay/read-replay.js';
import { MAX_RECORDED_COMMANDS, Recording } from '../replay/recording.js';
import { verifyReplay } from '../replay/verify-replay.js';
import { ownActor } from '../rules/actor-choices.js';
import { command } from '../rules/command.js';
import { defineGame } from '../rules/define-game.js';
import { anyTile } from '../rules/tile-choices.js';
import { roundRobin } from '../turns/turn-order.js';
import { Probe } from './probe.js';

const maze = defineGame({
  name: 'maze',
  seats: { min: 2, max: 2 },
  terrain: { floor: {}, wall: { blocks: true, opaque: true } },
  actors: { rat: { speed: 4, sight: 4, hitbox: circle(0.25) } },
  turns: realTime({ ticksPerSecond: 20 }),
  commands: {
    go: command({
      choose: { actor: ownActor(), to: anyTile() },
      run: (world, { actor, to }) => world.order(actor, moveOrder({ to })),
    }),
  },
});
const mazeMap = rowsMap(
  ['...#......', '...#......', '...#......', '...#......', '..........'],
  [
    ['rat', 0, 1, 0],
    ['rat', 1, 9, 4],
  ],
  { legend: { '.': 'floor', '#': 'wall' }, grid: 'square8' },
);

/** Each gives a match, and a function that takes it to its next moment. */
const PLAYS = {
  'in turns'() {
    const match = createMatch({ game: spyGame(roundRobin({ points: 4 })), map: spyMap, seed: 3 });
    const next = randomPlayer(3);
    return [match, () => ((move) => match.submit(move.seat, move.command).ok)(next(match))];
  },
  'in real time'() {
    const [match, random] = [createMatch({ game: maze, map: mazeMap }), createRandom(1)];
    const give = (seat) => botCommands(match, seat, random).forEach((each) => match.submit(seat, each));
    return [match, () => (match.step(), match.activeSeats.forEach(give), true)];
  },
};

describe.each(Object.keys(PLAYS))('%s', (mode) => {
  test('a recording goes back to every moment, and can be cut and played on', () => {
    const [match, advance] = PLAYS[mode]();
    const recording = Recording.of(match);
    recording.follow(match);
    const hashes = [match.hash()];
    while (hashes.length < 330 && !match.outcome) {
      if (!advance()) continue;
      recording.reach(hashes.length, () => match.save());
      hashes.push(match.hash());
    }
    expect(recording.last).toBeGreaterThan(20);
    const replay = readReplay(JSON.stringify(recording.toReplay(match.save())));
    expect(verifyReplay(match.game, replay)).toMatchObject({ ok: true });
    for (const each of [recording, Recording.from(match.game, replay)]) {
      for (let moment = each.last; moment >= 0; moment -= 37)
        expect(each.playheadAt(moment).match.hash()).toBe(hashes[moment]);
    }

    const earlier = recording.playheadAt(15).match;
    recording.cutAfter(15);
    recording.follow(earlier);
    const [seat] = earlier.activeSeats;
    expect(earlier.submit(seat, earlier.sampleCommand(seat, createRandom(9))).ok).toBe(true);
    expect(verifyReplay(match.game, recording.toReplay(earlier.save()))).toMatchObject({ ok: true });
  });

  test('a probe follows the view of everything, and leaves the match as it would have been', () => {
    const [[match, advance], [twin, advanceTwin]] = [PLAYS[mode](), PLAYS[mode]()];
    const probe = new Probe(match);
    let view = probe.view('all');
    const perspective = new Perspective(match.game, view);
    probe.watch('all', ({ patch }) => ((view = applyPatch(view, patch)), perspective.apply(patch)));
    for (let count = 0; count < 120 && !match.outcome; count++) {
      advance();
      advanceTwin();
      probe.ways();
      probe.flows().forEach((flow) => flow.at({ x: 0, y: 0 }));
      view.actors.forEach(({ id }) => probe.sightOf(id));
    }
    expect(view).toEqual(probe.view('all'));
    expect(view.actors).toHaveLength(match.save().actors.length);
    expect(match.hash()).toBe(twin.hash());
  });
});

test('a probe gives the way round a wall, its flow field, the hitbox and the sight', () => {
  const match = createMatch({ game: maze, map: mazeMap });
  const [{ id }] = match.view(0).actors;
  const probe = new Probe(match);
  expect(probe.hitboxOf(id)).toEqual([{ x: 1.5, y: 0.5, halfWidth: 0, halfHeight: 0, radius: 0.25 }]);
  const inSight = match.view(0).fog.flatMap((row, y) => row.flatMap((fog, x) => (fog === 2 ? [{ x, y }] : [])));
  expect(new Set(probe.sightOf(id))).toEqual(new Set(inSight));
  expect([probe.seatsSeeing({ x: 2, y: 0 }), probe.seatsSeeing({ x: 4, y: 0 })]).toEqual([1, 0]);

  match.submit(0, { type: 'go', actor: id, to: { x: 5, y: 0 } });
  match.step();
  const [[way], [flow]] = [probe.ways(), probe.flows()];
  expect(way).toMatchObject({ actor: id, goal: { x: 5.5, y: 0.5 }, flow: flow.key });
  expect(way.onward).toContainEqual({ x: 3.5, y: 4.5 });
  expect(flow.at({ x: 5, y: 2 })).toEqual({ cost: 2, next: { x: 5, y: 1 } });
  expect(flow.at({ x: 3, y: 0 })).toBeUndefined();
});

test('a long recording lets go of its oldest part', () => {
  const match = createMatch({ game: maze, map: mazeMap });
  const [recording, save] = [Recording.of(match), match.save()];
  for (let tick = 1; tick <= 3 * MAX_RECORDED_COMMANDS; tick++) {
    recording.add({ tick, seat: 0, command: { type: 'go' } });
    recording.reach(tick, () => ({ ...save, turn: { ...save.turn, tick } }));
  }
  const { keyframes, commands } = recording.toReplay(save);
  expect(keyframes.length).toBeLessThanOrEqual(41);
  expect(commands.length).toBeLessThanOrEqual(MAX_RECORDED_COMMANDS);
  expect(commands.length).toBeGreaterThan(MAX_RECORDED_COMMANDS / 2);
  expect(commands[0].tick).toBe(recording.first + 1);
});
