// One battle, in a process of its own so that its memory is its own too. Prints a `Fight` as JSON.
import { createMatch, type Change } from 'tilewright/engine';
import { skirmish } from 'tilewright/games';
import { Codec, FrameWriter, wordsOf } from '../internals.js';
import { mean, sum, timed } from '../measure.js';
import { army, COMPANY, landscape, skirmishMap } from './field.js';

export interface Fight {
  readonly meanMs: number;
  readonly slowestHundredthMs: number;
  readonly worstMs: number;
  readonly peakMegabytes: number;
  readonly fallen: number;
  /** For each visible unit that moved: before the first blow, and from then on. */
  readonly marchBytes: number;
  readonly fightBytes: number;
}

/** After a warm-up; the same, with both seats' frames made; or with no other battle in its process. */
export type Mode = 'warm' | 'frames' | 'cold';

const SIDE = 256;
/** A minute: about half of it marching, and then the thick of the fight. */
const TICKS = 1200;
const WARM_UP_UNITS = 500;

function fight(units: number, sendsFrames: boolean): Fight {
  const armies = [0, 1].flatMap((seat) => army(seat, units / 2, SIDE));
  const match = createMatch({ game: skirmish, map: skirmishMap(landscape(SIDE, 60), armies), seed: 1 });
  const codec = new Codec(wordsOf(skirmish));
  const sent = { march: { bytes: 0, moves: 0 }, fight: { bytes: 0, moves: 0 } };
  const frames: [Pick<Change, 'patch' | 'events'>, number][] = [];
  for (const seat of [0, 1]) {
    const own = match
      .view(seat)
      .actors.filter((actor) => actor.seat === seat && actor.kind !== 'keep')
      .sort((a, b) => a.y - b.y);
    for (let first = 0; first < own.length; first += COMPANY) {
      const company = own.slice(first, first + COMPANY);
      const to = { x: seat === 0 ? SIDE - 30 : 30, y: company[COMPANY >> 1].y };
      const result = match.submit(seat, { type: 'attackMove', actors: company.map(({ id }) => id), to });
      if (!result.ok) throw new Error(result.reason);
    }
  }
  for (const seat of sendsFrames ? [0, 1] : []) {
    const writer = new FrameWriter(codec, match.view(seat));
    match.watch(seat, (change) => frames.push([change, writer.write(0, change).length]));
  }

  const times: number[] = [];
  for (let tick = 0; tick < TICKS; tick++) {
    const [{ failures }, ms] = timed(() => match.step());
    if (failures) throw failures[0];
    times.push(ms);
    for (const [{ patch, events }, bytes] of frames.splice(0)) {
      const phase = sent.fight.bytes > 0 || events.length > 0 ? sent.fight : sent.march;
      phase.bytes += bytes;
      phase.moves += Math.max(
        ...['actor.cx', 'actor.cy'].map((field) => sum(patch.map(([name]) => Number(name === field)))),
      );
    }
  }
  const peakMegabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
  const left = match.view('observer').actors.filter(({ kind }) => ['soldier', 'archer', 'catapult'].includes(kind));
  const sorted = times.toSorted((a, b) => b - a);
  return {
    meanMs: mean(times),
    slowestHundredthMs: mean(sorted.slice(0, TICKS / 100)),
    worstMs: sorted[0],
    peakMegabytes,
    fallen: units - left.length,
    marchBytes: sent.march.bytes / sent.march.moves,
    fightBytes: sent.fight.bytes / sent.fight.moves,
  };
}

const mode = process.argv[3] as Mode;
// A small battle first, as a server has run others: otherwise the slowest ticks are those in which V8 compiles.
if (mode !== 'cold') fight(WARM_UP_UNITS, mode === 'frames');
console.log(JSON.stringify(fight(Number(process.argv[2]), mode === 'frames')));
