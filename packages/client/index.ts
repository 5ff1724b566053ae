import type { Pieces } from 'tilewright/engine';
import type { MountedBoard, MountOptions } from './mount/options.js';
import { checkLook } from './scene/check-look.js';
import { isCover } from './scene/cover.js';
import type { AppOptions } from './screens/app-context.js';

export { Api, ServerError, type MyMatch, type NewMatch, type Ticket } from './session/api.js';
export { connect } from './session/connect.js';
export { HotSeatSession, type HotSeatOptions } from './session/hot-seat.js';
export { hostLocalMatches } from './session/local-host.js';
export { LocalSession, type LocalOptions } from './session/local-session.js';
export type { ConnectOptions, RemoteSession } from './session/remote-session.js';
export { ReplaySession } from './session/replay-session.js';
export { TickReplaySession } from './session/tick-replay-session.js';
export type { SendResult, Session, Update } from './session/session.js';

export { defineLook, type CommandLook, type HelpSection, type Look, type Narrator } from './scene/look.js';
export * from './actions/index.js';
export * from './sound/index.js';
export type { Cover, MapCover } from './scene/cover.js';
export type { HeroLook, ItemLook } from './scene/hero.js';
export type { Bookend, Show, Stagecraft } from './scene/stagecraft.js';
export type { Art, Figurine, Picture, Token } from './scene/art.js';
export { pictureList } from './scene/picture-lists.js';
export { autotile, scatter, tileHash } from './scene/ground-art.js';
export { capitalised } from './scene/words.js';
export { spotOf } from './scene/effects.js';
export type { Effect } from './scene/scene.js';
export type {
  /** The games that `startApp` offers, and the server and worker that it uses. */
  AppOptions,
  MountedBoard,
  MountOptions,
};

/** Shows the whole app (home, lobby, matches, replays) in an element. Resolves to a function that removes it. */
export async function startApp(host: HTMLElement, options: AppOptions): Promise<() => void> {
  if (!Array.isArray(options?.looks)) throw new Error('startApp needs a list of looks, as in { looks: [{ game }] }.');
  for (const look of options.looks as AppOptions['looks']) if (!isCover(look)) checkLook(look);
  const { renderApp } = await import('./screens/app.js');
  return renderApp(host, options);
}

/** Adds one playable board to an element of any page, which needs `tilewright/client/styles.css`. Its code loads on first use. */
export async function mountBoard<D extends Pieces = Pieces, L extends Pieces = D>(
  host: HTMLElement,
  options: MountOptions<D, L>,
): Promise<MountedBoard<D>> {
  const { mount } = await import('./mount/mount.js');
  // The board checks that the look, the match and the session are of one game.
  return (await mount(host, options as unknown as MountOptions)) as unknown as MountedBoard<D>;
}
