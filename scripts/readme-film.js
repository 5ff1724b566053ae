// Makes docs/battle.gif: bots play Skirmish, and their fiercest seconds are filmed.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { botCommands, createMatch, createRandom, OBSERVER } from 'tilewright/engine';
import { Recording } from '#engine';
import { skirmish } from 'tilewright/games';

const [SEED, MOST_TICKS, FILMED_TICKS] = [2, 14_000, 80];

const match = createMatch({ game: skirmish, seats: 2, seed: SEED });
const [recording, random] = [Recording.of(match), createRandom(SEED)];
/** @type {{ x: number; y: number; tick: number }[]} */
const fights = [];
recording.follow(match);
match.watch(OBSERVER, ({ events }) => {
  const struck = events.flatMap((event) => (event.type === 'damaged' ? event.actor : []));
  const actors = struck.length > 0 ? match.view(OBSERVER).actors.filter(({ id }) => struck.includes(id)) : [];
  const units = actors.filter(({ kind }) => 'speed' in skirmish.pieces.actors[kind]);
  fights.push(...units.map(({ x, y }) => ({ x, y, tick: match.tick })));
});
while (!match.outcome && match.tick < MOST_TICKS) {
  for (const seat of match.activeSeats)
    for (const command of botCommands(match, seat, random)) match.submit(seat, command);
  match.step();
}

const spans = fights.map(({ tick: start }) =>
  fights.filter(({ tick }) => tick >= start && tick < start + FILMED_TICKS),
);
const fiercest = spans.reduce((most, each) => (each.length > most.length ? each : most));
const [x, y] = [fiercest.map((blow) => blow.x), fiercest.map((blow) => blow.y)].map(
  (all) => all.sort((a, b) => a - b)[fiercest.length >> 1],
);
const from = fiercest[0].tick + 10;

const folder = mkdtempSync(join(tmpdir(), 'tilewright-'));
try {
  writeFileSync(join(folder, 'battle.json'), JSON.stringify(recording.toReplay(match.save(), ['Bot', 'Bot'])));
  const flags = `-o docs/battle.gif --size 560x260 --fps 12.5 --from ${from} --to ${from + FILMED_TICKS} --camera ${x},${y},8`;
  const command = ['dist/packages/cli/main.js', 'replay', 'film', join(folder, 'battle.json'), ...flags.split(' ')];
  execFileSync(process.execPath, command, { stdio: 'inherit' });
} finally {
  rmSync(folder, { recursive: true });
}
