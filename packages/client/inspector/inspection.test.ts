import { command, createMatch, defineGame, event, loadMatch, realTime, verifyReplay } from 'tilewright/engine';
import { Recording } from '#engine';
import { expect, onTestFinished, test, vi } from 'vitest';
import { rowsMap, terrain } from '../../engine/match/games.fixture.js';
import { Faults } from '../session/faults.js';
import { LocalSession } from '../session/local-session.js';
import { InspectedSession } from './inspected-session.js';
import { Inspection } from './inspection.js';

const game = defineGame({
  name: 'belfry',
  seats: { min: 1, max: 1 },
  turns: realTime({ ticksPerSecond: 60 }),
  terrain,
  actors: { bell: {} },
  state: { rings: 0 },
  events: { chimed: event('everyone') },
  commands: { ring: command({ run: (world) => void world.state.rings++ }) },
  onTick(world) {
    if (world.turn.tick === 2) world.emit('chimed', {});
    if (world.turn.tick === 4) throw new Error('The rope snaps.');
  },
});

test('what a host ran in real time can be read, rewound, and played on from', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const match = createMatch({ game, map: rowsMap(['..'], [['bell', 0, 0, 0]]) });
  const [recording, faults] = [Recording.of(match), new Faults()];
  const host = await LocalSession.open(game, match.save(), { recording, onFault: (fault) => faults.add(fault) });
  await host.setPace({ paused: false });
  await vi.waitUntil(() => host.view.turn.tick > 5, { timeout: 20_000 });
  await host.send({ type: 'ring' });
  await host.setPace({ paused: true });
  const save = await host.save();
  host.close();

  const inspection = new Inspection(loadMatch(game, save), { recording, faults, seat: 0 });
  onTestFinished(() => inspection.close());
  const session = Object.assign(new InspectedSession(inspection, 0), { takesCommands: true });
  const log = () => inspection.chronicle.list(faults.all).map(({ moment, type }) => [type, moment]);
  await vi.waitUntil(() => !inspection.chronicle.isReading, { timeout: 20_000 });
  expect(log()).toEqual([
    ['chimed', 2],
    ['threw', 4],
    ['ring', expect.any(Number)],
  ]);

  inspection.seek(3);
  expect([session.view.turn.tick, session.view.state.rings]).toEqual([3, 0]);
  expect(await session.send({ type: 'ring' })).toMatchObject({ ok: false, code: 'unavailable' });
  inspection.setPace({ paused: false });
  await vi.waitUntil(() => !inspection.isPlaying, { timeout: 20_000 });
  expect([session.view.turn.tick, session.view.state.rings]).toEqual([save.turn.tick, 1]);

  inspection.seek(3);
  inspection.playOnFromHere();
  await session.send({ type: 'ring' });
  inspection.step();
  expect(log()).toEqual([
    ['chimed', 2],
    ['ring', 3],
    ['threw', 4],
  ]);
  expect(verifyReplay(game, recording.toReplay(inspection.match.save()))).toMatchObject({ ok: true });
});
