import { OBSERVER, Perspective, viewReplay, type AnyReplay, type View } from 'tilewright/engine';
import { tickOf } from '#engine';
import type { Look, Standing } from '../../scene/look.js';
import { ReplaySession } from '../../session/replay-session.js';
import { TickReplaySession } from '../../session/tick-replay-session.js';

const MOST_SAMPLES = 60;
/** A match in real time with so many keyframes is sampled at those, which takes no rules to be run. */
const ENOUGH_KEYFRAMES = 16;
const SLICE_MS = 8;

/** How the seats stood at one moment: a turn's number, or a tick. */
export interface Sample {
  readonly at: number;
  readonly round: number;
  readonly standings: readonly (readonly Standing[])[];
}

function spread<T>(all: readonly T[]): T[] {
  const last = Math.min(all.length, MOST_SAMPLES) - 1;
  return Array.from(
    { length: last + 1 },
    (_, place) => all[last === 0 ? 0 : Math.round((place * (all.length - 1)) / last)],
  );
}

function* viewsOf({ game }: Look, replay: AnyReplay): Generator<View> {
  if ('keyframes' in replay) {
    const session = new TickReplaySession(game, replay, OBSERVER);
    const everyTick = (): number[] =>
      Array.from({ length: session.end - session.start + 1 }, (_, tick) => session.start + tick);
    for (const tick of spread(
      replay.keyframes.length >= ENOUGH_KEYFRAMES ? replay.keyframes.map(tickOf) : everyTick(),
    )) {
      session.seek(tick);
      yield session.view;
    }
    return;
  }
  const session = new ReplaySession('hash' in replay ? viewReplay(game, replay, OBSERVER) : replay);
  const views = Array.from({ length: session.end + 1 }, (_, position) => (session.seek(position), session.view));
  yield* spread(
    views.filter((view, place) => place === session.end || view.turn.number !== views[place - 1]?.turn.number),
  );
}

/** A game that names no figures is charted by each seat's actors. */
function standingsIn(look: Look, view: View): Sample['standings'] {
  const count = (seat: number): Standing[] => [
    { name: 'forces', value: view.actors.filter((actor) => actor.seat === seat).length },
  ];
  return look.standings?.(new Perspective(look.game, view).board, view) ?? view.seats.map((_, seat) => count(seat));
}

/** The standings from a match's start to its end. It works in slices, since it may have to run the match again. */
export async function historyOf(look: Look, replay: AnyReplay): Promise<Sample[]> {
  const samples: Sample[] = [];
  let sliceEnd = performance.now() + SLICE_MS;
  for (const view of viewsOf(look, replay)) {
    const { tick, number, round } = view.turn;
    // The last turn is sampled at its start and at its end.
    const at = tick ?? Math.max(number, (samples.at(-1)?.at ?? 0) + 1);
    samples.push({ at, round, standings: standingsIn(look, view) });
    if (performance.now() < sliceEnd) continue;
    await new Promise((resolve) => setTimeout(resolve));
    sliceEnd = performance.now() + SLICE_MS;
  }
  return samples;
}
