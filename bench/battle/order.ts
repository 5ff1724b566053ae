import { createMatch, type Match, type Tile } from 'tilewright/engine';
import { skirmish } from 'tilewright/games';
import { median, sum, timed } from '../measure.js';
import { Peer } from '../paths/peer.js';
import { landscape, skirmishMap } from './field.js';

const SIDE = 512;
const UNITS = 500;
/** The first warms both up, and is not counted. */
const GOALS: readonly Tile[] = [30, 500, 60, 256].map((y) => ({ x: SIDE - 12, y }));
/** In a save, the `wayX` of a unit whose field is not ready. */
const WAITING = -2;

/** From the command until every unit has its way, ticks and all. */
function order(match: Match, ids: readonly number[], to: Tile): { ms: number; ticks: number } {
  const [result, submitMs] = timed(() => match.submit(0, { type: 'move', actors: [...ids], to: { ...to } }));
  if (!result.ok) throw new Error(result.reason);
  const ticks: number[] = [];
  do ticks.push(timed(() => match.step())[1]);
  while (match.save().actors.some(({ wayX }) => wayX === WAITING));
  return { ms: submitMs + sum(ticks), ticks: ticks.length };
}

/** The median order, beside the peer's 500 searches from the same tiles to the same goal. */
export function orderAcross(): { oursMs: number; peerMs: number; ticks: number } {
  const rows = landscape(SIDE, 30);
  const soldiers = Array.from({ length: UNITS }, (_, index) => ({
    kind: 'soldier',
    seat: 0,
    x: 4 + (index % 20),
    y: 100 + Math.floor(index / 20),
  }));
  const match = createMatch({ game: skirmish, map: skirmishMap(rows, soldiers), seed: 1 }) as unknown as Match;
  const peer = new Peer(rows.map((row) => row.replace(/[T~#]/g, '@').replace(/[=,]/g, '.')));
  const runs = GOALS.map((to, run) => {
    const units = match.view(0).actors.filter(({ kind }) => kind === 'soldier');
    const searches = units.slice(0, run === 0 ? 20 : UNITS).map((from) => {
      peer.reset();
      const [path, ms] = timed(() => peer.search({ from, to, cost: 0 }));
      if (path.length === 0) throw new Error('The peer found no path.');
      return ms;
    });
    globalThis.gc?.();
    return {
      ...order(
        match,
        units.map(({ id }) => id),
        to,
      ),
      peerMs: sum(searches),
    };
  }).slice(1);
  const ratio = median(runs.map(({ ms, peerMs }) => peerMs / ms));
  const [middle] = runs.filter(({ ms, peerMs }) => peerMs / ms === ratio);
  return { oursMs: middle.ms, peerMs: middle.peerMs, ticks: middle.ticks };
}
