import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { AnyReplay } from 'tilewright/engine';
import type { Cover } from '../scene/cover.js';
import type { Look } from '../scene/look.js';
import type { Api } from '../session/api.js';

export interface AppOptions {
  /** The games, in the order of the home screen. */
  readonly looks: readonly (Look | Cover)[];
  /** The server's address. Default: where the page came from. False leaves out all that needs one. */
  readonly server?: string | false;
  /** Makes a worker whose script calls `hostLocalMatches`, for bots and for local matches in real time. */
  readonly worker?: () => Worker;
}

export interface App {
  readonly covers: readonly Cover[];
  readonly api: Api;
  /** Without one, nothing may use `api`. */
  readonly hasServer: boolean;
  readonly worker: AppOptions['worker'];
  /** All, or the one of this game if it is here. */
  readonly loadLooks: (game?: string) => Promise<Look[]>;
  openReplay(replay: AnyReplay): void;
}

export const AppContext = createContext<App | undefined>(undefined);

export function useApp(): App {
  const app = useContext(AppContext);
  if (!app) throw new Error('A screen is shown outside the app.');
  return app;
}
