import { createMatch, type Match, type Tile } from 'tilewright/engine';
import { skirmish } from 'tilewright/games';
import { median, sum, timed } from '../measure.js';
import { Peer } from '../paths/peer.js';
import { landscape, skirmishMap } from './field.js';

const SIDE = 512;
const UNITS = 500;
/** The first orders warm the compiler up, and are not counted; nor are as many of the peer's searches, to each. */
const WARM_UPS = 3;
const GOALS: readonly Tile[] = [30, 400, 180, 500, 60, 256].map((y) => ({ x: SIDE - 12, y }));
/** In a save, the `wayX` of a unit whose field is not ready. */
const WAITING = -2;

/** From the command until every unit has its way, ticks and all. */
function order(
  match: Pick<Match, 'submit' | 'step' | 'save'>,
  ids: readonly number[],
  to: Tile,
): { ms: number; ticks: number } {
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
  const match = createMatch({ game: skirmish, map: skirmishMap(rows, soldiers), seed: 1 });
  const peer = new Peer(rows.map((row) => row.replace(/[T~#]/g, '@').replace(/[=,]/g, '.')));
  const orders = GOALS.map((to) => {
    const units = match.view(0).actors.filter(({ kind }) => kind === 'soldier');
    return {
      to,
      units,
      ...order(
        match,
        units.map(({ id }) => id),
        to,
      ),
    };
  });
  const runs = orders
    .map(({ to, units, ms, ticks }, run) => {
      const searches = units.slice(0, run < WARM_UPS ? WARM_UPS : UNITS).map((from) => {
        peer.reset();
        const [path, searchMs] = timed(() => peer.search({ from, to, cost: 0 }));
        if (path.length === 0) throw new Error('The peer found no path.');
        return searchMs;
      });
      return { ms, ticks, peerMs: sum(searches) };
    })
    .slice(WARM_UPS);
  const ratio = median(runs.map(({ ms, peerMs }) => peerMs / ms));
  const [middle] = runs.filter(({ ms, peerMs }) => peerMs / ms === ratio);
  return { oursMs: middle.ms, peerMs: middle.peerMs, ticks: middle.ticks };
}
