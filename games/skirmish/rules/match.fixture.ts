import { botCommands, createMatch, createRandom, REPLAY_FORMAT } from 'tilewright/engine';
import { skirmish } from './index.js';

const KINDS = {
  w: 'worker',
  s: 'soldier',
  a: 'archer',
  c: 'catapult',
  k: 'keep',
  f: 'farm',
  b: 'barracks',
  o: 'tower',
};
const LEGEND = { '.': 'grass', '=': 'road', ',': 'marsh', T: 'forest', '~': 'water', '#': 'rock' };

/** Terrain and actors in one picture: a letter is an actor's top left tile, small for seat 0 and capital for seat 1; $ is a mine. */
export function pictureMap(rows, extra = {}) {
  const actors = rows.flatMap((row, y) =>
    [...row].flatMap((symbol, x) => {
      const kind = symbol === '$' ? 'mine' : KINDS[symbol.toLowerCase()];
      return kind ? [{ kind, x, y, ...(symbol !== '$' && { seat: Number(symbol < 'a') }) }] : [];
    }),
  );
  const terrain = rows.map((row) => [...row].map((symbol) => (symbol in LEGEND ? symbol : '.')).join(''));
  return { format: 1, game: 'skirmish', seats: 2, grid: 'square8', legend: LEGEND, terrain, actors, ...extra };
}

/** Bots play a match to its end, or for 45 minutes. */
export function playOut(map, { seed = 1, teams } = {}) {
  const match = createMatch({ game: skirmish, map, seed, teams });
  const random = createRandom(seed);
  const commands = [];
  const keyframes = [{ seq: 0, save: match.save() }];
  const refused = [];
  match.record(({ seat, command }) => commands.push({ tick: match.tick, seat, command }));
  while (!match.outcome && match.tick < 45 * 1200) {
    const { failures } = match.step();
    if (failures) throw failures[0];
    if (match.outcome || match.tick % 4000 === 0) keyframes.push({ seq: commands.length, save: match.save() });
    for (const seat of match.activeSeats) {
      for (const command of botCommands(match, seat, random))
        if (!match.submit(seat, command).ok) refused.push(command);
    }
  }
  const replay = { replay: REPLAY_FORMAT, game: 'skirmish', names: [], keyframes, commands, hash: match.hash() };
  return { replay, refused, outcome: match.outcome };
}
