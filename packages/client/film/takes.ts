// What is in front of the camera, frame by frame: a cutscene, a replay in real time or one in turns.
import { createMatch, loadMatch, viewReplay, type AnyReplay, type GameMap } from 'tilewright/engine';
import { Projector } from '../cutscene/projector.js';
import { renderers } from '../renderers/create-renderer.js';
import { lookOnMap } from '../renderers/map-art/with-map-art.js';
import type { Look } from '../scene/look.js';
import { ReplaySession } from '../session/replay-session.js';
import { TickReplaySession } from '../session/tick-replay-session.js';
import { HeroTable } from '../table/hero-table.js';
import { openTickTable } from '../table/open-table.js';
import type { Table } from '../table/table.js';
import { TurnTable } from '../table/turn-table.js';
import type { FilmRequest } from './request.js';

/** In turns: the rest before the first command, after each, and at the end. */
const [LEAD_IN_MS, REST_MS, LEAD_OUT_MS] = [500, 300, 1200];

export interface Take {
  readonly total: number;
  readonly unit: string;
  /** Sets the scene for a time of the film, which only rises. Gives how much is done, or null past the end. */
  at(ms: number): number | null;
}

/** @param perSecond Left out where seconds mean nothing. */
function rangeOf(
  { from, to }: FilmRequest,
  [least, most]: [number, number],
  unit: string,
  perSecond?: number,
): [number, number] {
  const [first = least, last = most] = [from, to].map((end) => {
    if (end?.isSeconds && !perSecond)
      throw new Error('A replay in turns has no seconds. Give --from and --to in commands.');
    return end && Math.round(end.amount * (end.isSeconds ? (perSecond ?? 1) : 1));
  });
  if (first < least || first > Math.min(last, most))
    throw new Error(`There is nothing to film from ${first} to ${last}; it has ${unit} ${least} to ${most}.`);
  return [first, Math.min(last, most)];
}

/** A take of something that has so many steps in a second. */
function steady(
  { fps, speed }: FilmRequest,
  [first, last]: [number, number],
  perSecond: number,
  show: (step: number) => void,
): Take {
  // Sums of frame times fall a hair short of whole steps.
  const whole = (number: number): number => Math.floor(number + 1e-6);
  const total = Math.ceil(((last - first + 1) * fps) / (perSecond * speed) - 1e-6);
  return {
    total,
    unit: 'frames',
    at(ms) {
      const frame = whole((ms * fps) / 1000);
      if (frame >= total) return null;
      show(Math.min(last, first + whole((ms * perSecond * speed) / 1000)));
      return frame + 1;
    },
  };
}

export async function cutsceneTake(
  host: HTMLElement,
  look: Look,
  request: FilmRequest,
  map: GameMap,
  name: string,
): Promise<Take> {
  const { eyes } = request;
  const match = createMatch({ game: look.game, map });
  checkEyes(request, match.seatCount);
  const options = { look: lookOnMap(look, map), view: match.view(eyes), signal: new AbortController().signal };
  const projector = await Projector.open(host, { ...options, renderer: 'canvas' });
  const reel = projector.load({ cutscene: map.cutscenes?.[name] ?? { scenes: [] }, hero: null }, false);
  const range = rangeOf(request, [0, reel.length - 1], 'frames', reel.fps);
  return steady(request, range, reel.fps, (frame) => projector.show(reel.frameAt(frame), reel.fps));
}

function checkEyes({ eyes }: FilmRequest, seats: number): void {
  if (typeof eyes === 'number' && eyes >= seats)
    throw new Error(`There is no seat ${eyes}; the match has ${seats}, counted from 0.`);
}

async function showBoard(host: HTMLElement, table: Table, { camera }: FilmRequest): Promise<void> {
  const { game, art } = table.look;
  const zoom = camera && Math.min(host.clientWidth, host.clientHeight) / camera.tiles;
  const framing = zoom
    ? { outlook: { centre: { x: camera.x + 0.5, y: camera.y + 0.5 }, zoom } }
    : table instanceof HeroTable && table.inputs;
  table.showOn(await renderers.canvas(host, table.view, { kinds: game.pieces.actors, art, ...framing }));
}

export async function replayTake(
  host: HTMLElement,
  plain: Look,
  request: FilmRequest,
  replay: AnyReplay,
): Promise<Take> {
  const { eyes, speed } = request;
  const look = { ...lookOnMap(plain, replay.art), music: undefined, musicOf: undefined };
  // A replay need not have its players' names.
  if ('hash' in replay) {
    const first = 'keyframes' in replay ? replay.keyframes[0].save : replay.parts[0].start;
    checkEyes(request, loadMatch(look.game, first).seatCount);
  }
  if ('keyframes' in replay) {
    const session = new TickReplaySession(look.game, replay, eyes);
    const perSecond = look.game.turns.realTime?.ticksPerSecond ?? 1;
    const range = rangeOf(request, [session.start, session.end], 'ticks', perSecond);
    session.seek(range[0]);
    await showBoard(host, Object.assign(openTickTable(session, look), { speed }), request);
    return steady(request, range, perSecond, (tick) => session.seek(tick));
  }
  const session = new ReplaySession('hash' in replay ? viewReplay(look.game, replay, eyes) : replay);
  const [first, last] = rangeOf(request, [0, session.end], 'commands');
  session.seek(first);
  const table = new TurnTable(session, look);
  table.director.speed = speed;
  await showBoard(host, table, request);
  let restsUntil = LEAD_IN_MS;
  return {
    total: last - first + 1,
    unit: 'positions',
    at(ms) {
      const isLast = session.position === last;
      if (!table.isBusy && ms >= restsUntil && isLast) return null;
      const isDue = !table.isBusy && ms >= restsUntil;
      if (isDue) session.seek(session.position + 1);
      if (isDue || table.isBusy) restsUntil = ms + (session.position === last ? LEAD_OUT_MS : REST_MS / speed);
      return session.position - first;
    },
  };
}
