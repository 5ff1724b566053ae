import fc from 'fast-check';
import {
  applyPatch,
  createMatch,
  createRandom,
  initiative,
  loadMatch,
  Perspective,
  roundRobin,
  simultaneous,
} from 'tilewright/engine';
import { druids } from 'tilewright/games';
import { describe, expect, test } from 'vitest';
import { randomPlayer, spyGame, spyMap, viaJson } from '../packages/engine/match/games.fixture.js';
import { HAS_LONG_FORM, runsOf } from './support/forms.js';

const setups = {
  'Druids for two': { game: druids, map: 'stepping-stones' },
  'Druids for four': { game: druids, map: 'old-grove' },
  'secrets, round robin': { game: spyGame(roundRobin({ points: 4 })), map: spyMap, teams: [0, 1, 0] },
  'secrets, initiative': { game: spyGame(initiative({ points: 3, phases: ['early', 'late'] })), map: spyMap },
  'secrets, simultaneous': { game: spyGame(simultaneous({ points: 2 })), map: spyMap },
};

const COMMANDS = 120;
const forSeeds = (check, runs = 12) => fc.assert(fc.property(fc.nat(), check), { seed: 2026, numRuns: runsOf(runs) });
const viewers = (match) => [null, ...Array.from({ length: match.seatCount }, (_, seat) => seat)];

function play(match, seed, { before = () => {}, after = () => {} }, commands = COMMANDS) {
  const next = randomPlayer(seed);
  for (let count = 0; count < commands && !match.outcome; count++) {
    const move = next(match);
    before(move);
    expect(match.submit(move.seat, move.command)).toEqual({ ok: true });
    after(move, count);
  }
}

describe.each(Object.entries(setups))('%s', HAS_LONG_FORM, (_name, setup) => {
  if (!setup.game.turns.sealed) {
    test('undo and restart-turn restore the hash', () => {
      let undone = 0;
      forSeeds((seed) => {
        const match = createMatch({ ...setup, seed });
        let hashes = [match.hash()];
        play(match, seed, {
          after({ command }) {
            const { undoable } = match.view(null).turn;
            if (command.type === 'undo' || command.type === 'restartTurn') {
              expect(undoable).toBe(command.type === 'undo' ? hashes.length - 2 : 0);
              expect(match.hash()).toBe(hashes[undoable]);
              undone++;
            }
            hashes = [...hashes.slice(0, undoable), match.hash()];
          },
        });
      });
      expect(undone).toBeGreaterThan(runsOf(50));
    });
  }

  test('saving, loading and going on equals never stopping', () =>
    forSeeds((seed) => {
      const match = createMatch({ ...setup, seed });
      let resumed = loadMatch(setup.game, viaJson(match.save()));
      play(match, seed, {
        after({ seat, command }, count) {
          expect(resumed.submit(seat, command)).toEqual({ ok: true });
          expect(resumed.hash()).toBe(match.hash());
          if (count % 3 === 0) resumed = loadMatch(setup.game, viaJson(resumed.save()));
        },
      });
    }));

  test('recorded steps rebuild the match without its rules, undo included', () =>
    forSeeds((seed) => {
      const match = createMatch({ ...setup, seed });
      let copy = loadMatch(setup.game, viaJson(match.save()));
      let step;
      match.record((recorded) => (step = viaJson(recorded)));
      play(match, seed, {
        after({ seat, command }, count) {
          // Undo runs on the copy's own history, which only redone steps have made.
          if (command.type === 'undo') copy.submit(seat, command);
          else copy.redo(step);
          expect(copy.hash()).toBe(match.hash());
          if (count % 7 === 0) copy = loadMatch(setup.game, viaJson(copy.save()));
        },
      });
    }));

  test('patches applied to a view equal a fresh view', () =>
    forSeeds((seed) => {
      const match = createMatch({ ...setup, seed });
      const views = new Map(viewers(match).map((seat) => [seat, viaJson(match.view(seat))]));
      for (const seat of views.keys()) {
        match.watch(seat, ({ patch }) => views.set(seat, applyPatch(views.get(seat), viaJson(patch))));
      }
      play(match, seed, { after: () => views.forEach((view, seat) => expect(view).toStrictEqual(match.view(seat))) });
    }, 6));

  test('a view alone gives the legal commands, and each of them is accepted', () =>
    forSeeds((seed) => {
      const match = createMatch({ ...setup, seed });
      const random = createRandom(seed);
      const perspectives = viewers(match).map((seat) => {
        const perspective = new Perspective(setup.game, viaJson(match.view(seat)));
        match.watch(seat, ({ patch }) => perspective.apply(patch));
        return perspective;
      });
      const before = ({ seat, command }) => {
        const legal = [...match.legalCommands(seat)];
        expect(perspectives[seat + 1].legalCommands()).toEqual(legal);
        expect(perspectives[0].legalCommands()).toEqual([]);
        if (!['undo', 'restartTurn', 'instruct'].includes(command.type)) expect(legal).toContainEqual(command);
        for (const candidate of legal) expect(perspectives[seat + 1].whyNot(candidate)).toBeUndefined();
        expect(loadMatch(setup.game, match.save()).submit(seat, random.pick(legal))).toEqual({ ok: true });
      };
      play(match, seed, { before }, 60);
    }, 4));

  test('a command that is not listed is refused, and changes nothing', () =>
    forSeeds((seed) => {
      const match = createMatch({ ...setup, seed });
      const random = createRandom(seed);
      const before = ({ seat, command }) => {
        const key = Object.keys(command).find((name) => command[name]?.x !== undefined);
        if (!key) return;
        const hash = match.hash();
        const legal = new Set([...match.legalCommands(seat)].map((each) => JSON.stringify(each)));
        for (let tries = 0; tries < 10; tries++) {
          const changed = { ...command, [key]: { x: random.int(-1, 8), y: random.int(-1, 12) } };
          if (!legal.has(JSON.stringify(changed)))
            expect(match.submit(seat, changed).code).toMatch(/illegal|malformed/);
        }
        expect(match.hash()).toBe(hash);
      };
      play(match, seed, { before }, 60);
    }, 4));
});
