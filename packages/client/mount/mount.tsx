import { render } from 'preact';
import { createMatch } from 'tilewright/engine';
import { checkKeys, checkName, chooseMap } from '#engine';
import { MOST_GRID_TILES } from '../renderers/create-renderer.js';
import { lookOnMap } from '../renderers/map-art/with-map-art.js';
import { checkLook } from '../scene/check-look.js';
import type { Look } from '../scene/look.js';
import { titleOf } from '../scene/words.js';
import { HotSeatSession } from '../session/hot-seat.js';
import { LocalSession } from '../session/local-session.js';
import type { Session } from '../session/session.js';
import { HeroTable } from '../table/hero-table.js';
import { openHotSeatTable } from '../table/hot-seat-table.js';
import { openTable } from '../table/open-table.js';
import type { Table } from '../table/table.js';
import { borrow } from './borrow.js';
import { MountedMatch } from './mounted-match.js';
import type { MountedBoard, MountOptions } from './options.js';

function lookOf(options: MountOptions): Look {
  checkKeys(options, "mountBoard's options", [
    'look',
    'game',
    'match',
    'session',
    'map',
    'renderer',
    'seats',
    'bots',
    'seat',
    'worker',
  ]);
  checkName(options.renderer, 'renderer', 'renderer', ['dom', 'canvas']);
  const { match, session, map, game = match?.game } = options;
  const look = options.look ?? (game && { game });
  if (!look) throw new Error('mountBoard needs a look, a game or a match.');
  checkLook(look);
  if (match && session) throw new Error('mountBoard takes a match or a session, not both.');
  if (session && typeof session.subscribe !== 'function')
    throw new Error('session is no session. Is an await missing?');
  const played = match?.game.name ?? session?.view.game ?? look.game.name;
  if (played !== look.game.name) throw new Error(`The match is one of "${played}", not of "${look.game.name}".`);
  return map === undefined && (match || session) ? look : lookOnMap(look, chooseMap(look.game, map, options.seats).map);
}

async function openSession({ game }: Look, options: MountOptions): Promise<Session> {
  const { map, seats, bots, seat, worker, match = createMatch({ game, map, seats, seed: Math.random() }) } = options;
  if (!game.turns.realTime) return new HotSeatSession(match, { bots, seat, worker });
  if (bots) throw new Error("bots is for a game in turns. In real time, the game's own bot plays the other seats.");
  const session = await LocalSession.open(game, match.save(), { seat, worker });
  await session.setPace({ paused: false });
  return session;
}

function tableFor(session: Session, look: Look): Table {
  return session instanceof HotSeatSession
    ? openHotSeatTable(session as HotSeatSession, look)
    : openTable(session, look);
}

export async function mount(host: HTMLElement, options: MountOptions): Promise<MountedBoard> {
  if (!(host instanceof HTMLElement)) throw new Error(`mountBoard needs an element, not ${String(host)}.`);
  const look = lookOf(options);
  const session = options.session ?? (await openSession(look, options));
  const table = tableFor(options.session ? borrow(session) : session, look);
  table.withCutscenes().programme.open();
  const { width, height } = table.view.map;
  const { renderer = look.game.turns.realTime || width * height > MOST_GRID_TILES ? 'canvas' : 'dom' } = options;

  // An element of its own, so that the host's children and attributes stay as they are.
  const root = host.appendChild(document.createElement('div'));
  Object.assign(root, { className: 'tw-app tw-mount', tabIndex: -1, role: 'group', ariaLabel: titleOf(look) });
  root.dataset.game = look.game.name;
  if (table instanceof HeroTable) table.actions.scope = root;
  render(<MountedMatch {...{ table, root, renderer }} />, root);
  return {
    session,
    remove() {
      render(null, root);
      root.remove();
      table.close();
    },
  };
}
